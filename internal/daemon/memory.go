package daemon

import (
	"context"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/cascata/cascata/config"
)

// roomyHeap is how far the heap may grow between collections while a cascade is at
// work. From the few megabytes of an idle node, the collector would take a fifth of
// the processor during the first seconds.
const roomyHeap = 40 << 20

// makeRoom lets the heap grow to roomyHeap, until the node next rests.
func (d *Daemon) makeRoom() {
	if os.Getenv("GOGC") == "" && d.roomy.CompareAndSwap(false, true) {
		d.pace()
	}
}

// pace sets the collector's goal, and runs again after the next collection.
func (d *Daemon) pace() {
	percent := 100
	if d.roomy.Load() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if size := live[0].Value.Uint64(); size < 2*roomyHeap { // a larger heap needs the processor more than the memory
			percent = min(max(60, int(100*roomyHeap/(size+1))-100), 400)
		}
		runtime.AddCleanup(new([64]byte), (*Daemon).pace, d)
	}
	debug.SetGCPercent(percent)
}

// giveMemoryBack returns what a cascade, or loading the site's files, took. The
// runtime would keep it for the years that a node is idle.
func (d *Daemon) giveMemoryBack(ctx context.Context) {
	var loaded *config.Site
	repeat(ctx, 2*time.Second, 5*time.Second, func() {
		if site := d.Store.State().Site; d.Engine.Resting() && (d.roomy.Swap(false) || site != loaded) {
			loaded = site
			debug.FreeOSMemory()
			unmapProgram()
		}
	})
}
