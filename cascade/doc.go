// Package cascade holds the rules of a call cascade: events and an instant go
// in, decisions come out. It has no I/O, clock, goroutine or global state, so
// real alarms, drills and simulations all run exactly the same code.
//
// A [Cascade] is a fold of its [Event]s. A [Switchboard] holds the cascades that
// share a site's lines, and is driven by one loop:
//
//  1. Turn what happened into events, with [Switchboard.Trigger],
//     [Switchboard.Admit] and [Switchboard.Receive].
//  2. Ask [Switchboard.Next] what is due.
//  3. Store the events of both, then pass them to [Switchboard.Apply] in stored order.
//  4. Send each attempt that is still [Cascade.Wanted], and hang up what was listed.
//  5. Go round again at once if there were events; else sleep until something
//     happens or [Decisions.Wake] comes.
//
// Comments cite the rules by their numbers in docs/rules.md.
package cascade
