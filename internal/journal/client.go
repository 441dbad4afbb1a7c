package journal

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/redis/go-redis/v9"
	"github.com/redis/go-redis/v9/logging"
)

// The client would print each failed dial; the journal reports an outage once.
func init() { logging.Disable() }

// Connect returns a client for a redis://, rediss:// or unix:// URL. It does not
// wait for the server.
func Connect(url string) (redis.UniversalClient, error) {
	o, err := redis.ParseURL(url)
	if err != nil {
		// The library's error would quote the URL, password and all.
		return nil, errors.New("redis.url cannot be read; write it as redis://HOST:6379/0")
	}
	// The journal decides when to try again, and how long to wait.
	o.MaxRetries, o.DialerRetries, o.DialTimeout, o.ContextTimeoutEnabled = -1, 1, patience, true
	return redis.NewClient(o), nil
}

// ErrNotDurable marks settings with which Redis could lose an acknowledged event.
var ErrNotDurable = errors.New("a restart of Redis could lose answers")

// CheckDurability returns an error unless Redis is known to sync every write.
func CheckDurability(ctx context.Context, client redis.UniversalClient) error {
	var wrong []string
	for _, want := range [][2]string{{"appendonly", "yes"}, {"appendfsync", "always"}, {"maxmemory-policy", "noeviction"}} {
		got, err := client.ConfigGet(ctx, want[0]).Result()
		if err != nil {
			return fmt.Errorf("cannot read the settings of Redis, so its durability is unknown: %w", err)
		}
		if got[want[0]] != want[1] {
			wrong = append(wrong, fmt.Sprintf("%q", want[0]+" "+want[1]))
		}
	}
	if len(wrong) > 0 {
		return fmt.Errorf("%w; put %s in redis.conf", ErrNotDurable, strings.Join(wrong, ", "))
	}
	return nil
}
