package engine

import (
	"crypto/rand"
	"time"
)

// Clock is an engine's time. The zero Clock is the host's.
type Clock struct {
	origin  time.Time // what it read at started
	started time.Time
	speed   float64
}

// Accelerated returns a clock that reads origin now, and runs speed times as fast as the host's.
func Accelerated(origin time.Time, speed float64) Clock {
	return Clock{origin: origin, started: time.Now(), speed: speed}
}

// Now returns the time.
func (c Clock) Now() time.Time {
	if c.speed == 0 {
		return time.Now().Round(0)
	}
	return c.origin.Add(time.Duration(float64(time.Since(c.started)) * c.speed))
}

// Until returns how long the host must sleep for the clock to reach t.
func (c Clock) Until(t time.Time) time.Duration {
	if c.speed == 0 {
		return t.Sub(c.Now())
	}
	return time.Duration(float64(t.Sub(c.Now())) / c.speed)
}

// seed makes codes and links unpredictable.
func seed() (s [32]byte) {
	rand.Read(s[:])
	return s
}
