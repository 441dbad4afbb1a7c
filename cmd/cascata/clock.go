//go:build !steppable

package main

import "github.com/cascata/cascata/internal/engine"

func hostClock() *engine.Clock { return engine.HostClock() }
