package testbed

import (
	"net"
	"os"
	"os/exec"
	"testing"

	"github.com/redis/go-redis/v9"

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
