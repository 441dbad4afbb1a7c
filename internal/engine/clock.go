package engine

import (
	"crypto/rand"
	"sync"
	"time"
)

// Clock is an engine's time. A nil Clock is the host's.
type Clock struct {
	mu      sync.Mutex
	origin  time.Time // what it read at started
	started time.Time
	speed   float64
}

// Accelerated returns a clock that reads origin now, and runs speed times as fast as the host's.
func Accelerated(origin time.Time, speed float64) *Clock {
	return &Clock{origin: origin, started: time.Now(), speed: speed}
}

// Now returns the time.
func (c *Clock) Now() time.Time {
	if c == nil {
		return time.Now().Round(0)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.read()
}

func (c *Clock) read() time.Time {
	return c.origin.Add(time.Duration(float64(time.Since(c.started)) * c.speed))
}

// Speed returns how many times faster than the host's it runs.
func (c *Clock) Speed() float64 {
	if c == nil {
		return 1
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.speed
}

// SetSpeed changes the speed of an accelerated clock from now on.
func (c *Clock) SetSpeed(speed float64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.origin, c.started, c.speed = c.read(), time.Now(), speed
}

// Until returns how long the host must sleep for the clock to reach t.
func (c *Clock) Until(t time.Time) time.Duration {
	return time.Duration(float64(t.Sub(c.Now())) / c.Speed())
}

// seed makes codes and links unpredictable.
func seed() (s [32]byte) {
	rand.Read(s[:])
	return s
}
