package contacts

import "time"

// Date is a day of the calendar, in no time zone: days since 1 January 1970.
// Dates compare with < and move with + and -.
type Date int32

const secondsPerDay = 24 * 60 * 60

// NewDate returns that day. Like time.Date, it carries an overflow into the next month.
func NewDate(year int, month time.Month, day int) Date {
	return Date(time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// UTC returns the start of d in UTC, from which its parts can be read.
func (d Date) UTC() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

// String formats d as 2006-01-02.
func (d Date) String() string { return d.UTC().Format(time.DateOnly) }

// Clock is a reading of the wall clock, in minutes after midnight.
type Clock int

// String formats c as 15:04.
func (c Clock) String() string { return time.Unix(int64(c)*60, 0).UTC().Format("15:04") }
