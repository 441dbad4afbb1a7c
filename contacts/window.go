package contacts

import "time"

// Days is a set of kinds of day. The empty set means every day.
type Days uint16

// The kinds of day.
const (
	Sunday Days = 1 << iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
	Holidays // national and local ones
	Eves     // the day before a Sunday or a holiday
	Workdays // neither Sunday nor holiday
)

// Window is a recurring stretch of the wall clock. It includes From and not To,
// and belongs to the day on which it starts. Equal ends mean 24 hours, so the
// zero Window is always open.
type Window struct {
	Days     Days
	From, To Clock
}

// Span is a stretch of time that includes From and not To.
type Span struct{ From, To time.Time }

// Contains reports whether t is within s.
func (s Span) Contains(t time.Time) bool { return !t.Before(s.From) && t.Before(s.To) }

// Span returns the occurrence of w that starts on d, if there is one.
func (c *Calendar) Span(w Window, d Date) (Span, bool) {
	if w.Days != 0 && w.Days&c.Days(d) == 0 {
		return Span{}, false
	}
	last := d
	if w.To <= w.From {
		last++
	}
	return Span{c.At(d, w.From), c.At(last, w.To)}, true
}

// Open reports whether t is within w.
func (c *Calendar) Open(w Window, t time.Time) bool {
	today := c.Date(t)
	for d := today - 1; d <= today; d++ {
		if s, ok := c.Span(w, d); ok && s.Contains(t) {
			return true
		}
	}
	return false
}
