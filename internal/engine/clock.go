package engine

import (
	"crypto/rand"
	"sync"
	"time"
)

// longestStep is the longest leap forward that is taken for a clock being set.
// After a longer one the machine has probably been asleep, and time has passed.
const longestStep = 65 * time.Minute

// Clock is an engine's time. While a cascade is live it runs evenly, whatever is
// done to the host's clock: a step back would stall every timer, and a step
// forward would fire them all. Otherwise it reads as the host's.
type Clock struct {
	mu sync.Mutex
	// An accelerated clock read origin at started. The host's has no speed.
	origin, started time.Time
	speed           float64

	stepped time.Duration // see Step
	even    bool
	offset  time.Duration // from the wall clock
	// The last reading, and the wall clock then.
	read, wallThen time.Time
}

// HostClock returns a clock that follows the host's.
func HostClock() *Clock { return &Clock{} }

// Accelerated returns a clock that reads origin now, and runs speed times as fast as the host's.
func Accelerated(origin time.Time, speed float64) *Clock {
	return &Clock{origin: origin, started: time.Now(), speed: speed}
}

// Step moves the wall clock as an administrator might, for this process alone.
func (c *Clock) Step(by time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stepped += by
}

func (c *Clock) wallAt(host time.Time) time.Time {
	if c.speed == 0 {
		return host.Round(0).Add(c.stepped)
	}
	return c.origin.Add(time.Duration(float64(host.Sub(c.started)) * c.speed))
}

// wall returns the time by which the shift and the rota go.
func (c *Clock) wall() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.wallAt(time.Now())
}

// Now returns the time.
func (c *Clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	host := time.Now()
	wall := c.wallAt(host)
	if step := wall.Sub(c.wallThen) - host.Sub(c.read); c.even && c.speed == 0 && step.Abs() > time.Second && step <= longestStep {
		c.offset -= step
	}
	c.read, c.wallThen = host, wall
	return wall.Add(c.offset)
}

// keepEven holds the clock to its pace, and no earlier than latest: that is the
// last event of any live cascade, which a restart or another node may have put
// ahead of us. With no such time it goes back to the wall clock.
func (c *Clock) keepEven(latest time.Time) {
	now := c.Now()
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.even = !latest.IsZero(); !c.even {
		c.offset = 0
	} else if latest.After(now) {
		c.offset += latest.Sub(now)
	}
}

// Speed returns how many times faster than the host's it runs.
func (c *Clock) Speed() float64 {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.speed == 0 {
		return 1
	}
	return c.speed
}

// SetSpeed changes the speed of an accelerated clock from now on.
func (c *Clock) SetSpeed(speed float64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	host := time.Now()
	c.origin, c.started, c.speed = c.wallAt(host), host, speed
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
