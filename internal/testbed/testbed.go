// Package testbed sets up what tests and benchmarks run against: a real Redis, a
// fake Twilio, a site on disk, and the built program. Everything stays on loopback.
package testbed

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"sync"
	"testing"
	"time"
)

// patience is how long a test waits for something that must happen. It is no
// measure of speed, only a bound on a test that has failed.
const patience = 60 * time.Second

// Need returns the path of a program that the Debian package pkg provides.
// Without it the test is skipped, or in CI fails.
func Need(t testing.TB, program, pkg string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		lacks(t, program, pkg)
	}
	return path
}

func lacks(t testing.TB, what, pkg string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("%s is missing; install the package %s", what, pkg)
	}
	t.Skipf("%s is missing; install the package %s", what, pkg)
}

// Eventually waits until ok holds.
func Eventually(t testing.TB, what string, ok func() bool) {
	t.Helper()
	within(t, patience, what, ok)
}

// OnSchedule is Eventually for what is scheduled every minute, and so may be a whole minute from starting.
func OnSchedule(t testing.TB, what string, ok func() bool) {
	t.Helper()
	within(t, time.Minute+patience, what, ok)
}

// within asks less and less often, since asking takes the processor from what it waits for.
func within(t testing.TB, limit time.Duration, what string, ok func() bool) {
	t.Helper()
	for began := time.Now(); !ok(); time.Sleep(min(5*time.Millisecond+time.Since(began)/8, 200*time.Millisecond)) {
		if time.Since(began) > limit {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

var ports struct {
	sync.Mutex
	next  int
	claim []net.Listener
}

// FreeAddress returns a loopback address that nothing else will take, nor the three
// ports after it. They lie below those that the system hands out, in a block that
// this process claims by holding its first port.
func FreeAddress(t testing.TB) string {
	t.Helper()
	const first, end, block, step = 12000, 32000, 200, 4
	address := func() string { return fmt.Sprint("127.0.0.1:", ports.next) }
	ports.Lock()
	defer ports.Unlock()
	for ports.next = max(ports.next+step, first); ports.next < end; ports.next += step {
		if ports.next%block == 0 {
			if l, err := net.Listen("tcp", address()); err == nil {
				ports.claim = append(ports.claim, l)
			} else {
				ports.next += block - step
			}
			continue
		}
		// Listening to find out would lend the port, for a moment, to any child being forked.
		c, err := net.Dial("tcp", address())
		if err != nil {
			return address()
		}
		Must(t, c.Close())
	}
	t.Fatal("no port is free")
	return ""
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Root returns the top folder of the checkout.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// Equal fails the test unless got is want.
func Equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// UntilTheSecond sleeps into the next second, for what is dated in whole seconds.
func UntilTheSecond() { time.Sleep(time.Until(time.Now().Truncate(time.Second).Add(time.Second))) }
