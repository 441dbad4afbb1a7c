//go:build steppable

package main

import (
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/cascata/cascata/internal/engine"
)

// hostClock, in the build that tests run, steps an hour on at SIGUSR1 and an hour
// back at SIGUSR2, since a test cannot set the machine's.
func hostClock() *engine.Clock {
	clock, signals := engine.HostClock(), make(chan os.Signal, 4)
	signal.Notify(signals, syscall.SIGUSR1, syscall.SIGUSR2)
	go func() {
		for s := range signals {
			clock.Step(map[os.Signal]time.Duration{syscall.SIGUSR1: time.Hour, syscall.SIGUSR2: -time.Hour}[s])
		}
	}()
	return clock
}
