// Package cascade holds the rules of a call cascade: events and an instant go
// in, decisions come out. It has no I/O, clock, goroutine or global state, so
// real alarms, drills and simulations all run exactly the same code.
package cascade

import "time"

// MaxTalk is the longest that a call may last once picked up.
const MaxTalk = 3 * time.Minute
