package testbed

import (
	"encoding/json"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/redis/go-redis/v9"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/journal"
)

// Redis is a real redis-server that syncs every write.
type Redis struct {
	*Process
	Address string
	Client  redis.UniversalClient

	t    testing.TB
	dir  string
	args []string
}

// StartRedis starts a server on a free port. args override its settings.
func StartRedis(t testing.TB, args ...string) *Redis {
	t.Helper()
	r := &Redis{t: t, Address: FreeAddress(t), dir: t.TempDir(), args: args}
	var err error
	r.Client, err = journal.ConnectTo(r.URL())
	Must(t, err)
	t.Cleanup(func() { _ = r.Client.Close() })
	r.Restart()
	return r
}

// URL returns the server's address as redis.url takes it.
func (r *Redis) URL() string { return "redis://" + r.Address }

// Restart starts the server again, on the same port and files, once it has been ended.
func (r *Redis) Restart() {
	r.t.Helper()
	host, port, _ := net.SplitHostPort(r.Address)
	args := []string{"--bind", host, "--port", port, "--dir", r.dir, "--save", "", "--appendonly", "yes", "--appendfsync", "always"}
	r.Process = Start(r.t, exec.Command(Need(r.t, "redis-server", "redis-server"), append(args, r.args...)...))
	Eventually(r.t, "Redis answers", func() bool { return r.Client.Ping(r.t.Context()).Err() == nil })
}

// RestartEmpty kills the server, and starts it without its data.
func (r *Redis) RestartEmpty() {
	r.t.Helper()
	r.Kill()
	Must(r.t, os.RemoveAll(r.dir))
	Must(r.t, os.Mkdir(r.dir, 0o700))
	r.Restart()
}

// SetFull makes it refuse writes for want of memory, or take them again.
func (r *Redis) SetFull(full bool) {
	r.t.Helper()
	Must(r.t, r.Client.ConfigSet(r.t.Context(), "maxmemory", map[bool]string{true: "1", false: "0"}[full]).Err())
}

// Fold returns a cascade as Redis alone has it, or nil.
func (r *Redis) Fold(id string) *cascade.Cascade {
	var events []cascade.Event
	for _, entry := range r.Client.XRange(r.t.Context(), "cascata:events:"+id, "-", "+").Val() {
		for line := range strings.Lines(entry.Values["events"].(string)) {
			var e cascade.Event
			Must(r.t, json.Unmarshal([]byte(line), &e))
			events = append(events, e)
		}
	}
	return cascade.Fold(events)
}

// StartSentinels starts three that watch a master, and returns the settings for them.
func StartSentinels(t testing.TB, master *Redis) string {
	t.Helper()
	var addresses []string
	for range 3 {
		dir, address := t.TempDir(), FreeAddress(t)
		Must(t, os.WriteFile(filepath.Join(dir, "sentinel.conf"), fmt.Appendf(nil,
			"bind 127.0.0.1\nport %s\ndir %s\nrequirepass sentinella\nsentinel monitor cascata 127.0.0.1 %s 2\n"+
				"sentinel down-after-milliseconds cascata 1000\nsentinel failover-timeout cascata 3000\n", Port(address), dir, Port(master.Address)), 0o600))
		sentinel := Start(t, exec.Command("redis-server", filepath.Join(dir, "sentinel.conf"), "--sentinel"))
		defer Eventually(t, "the sentinels have met", func() bool {
			return strings.Count(sentinel.Output(), "+sentinel ") >= 2 && strings.Contains(sentinel.Output(), "+slave ")
		})
		addresses = append(addresses, strconv.Quote(address))
	}
	return "redis: {sentinel: {master: cascata, password: sentinella, addresses: [" + strings.Join(addresses, ", ") + "]}}"
}
