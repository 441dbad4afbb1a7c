package channel

import (
	"regexp"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/contacts"
)

// Cause is one way in which an attempt fails.
type Cause struct {
	outcome        cascade.Outcome
	reason, detail string
	partial        bool
}

// NewCause returns a cause with a stable reason, and its meaning and remedy in detail.
func NewCause(outcome cascade.Outcome, reason, detail string) Cause {
	return Cause{outcome: outcome, reason: reason, detail: detail}
}

// Partial returns c as a fault of the provider that only some addresses meet.
func (c Cause) Partial() Cause {
	c.partial = true
	return c
}

// Result returns the result of an attempt that failed so.
func (c Cause) Result() Result {
	return Result{Outcome: c.outcome, Reason: c.reason, Detail: c.detail, Partial: c.partial}
}

// With is Result with what the provider or the network said.
func (c Cause) With(said string) Result {
	r := c.Result()
	r.Detail += " (" + Masked(said) + ")"
	return r
}

var address = regexp.MustCompile(`[^\s<>@]+@[^\s<>@]+|\+?\d(?:[ ()-]*\d){5,}`)

// Masked takes phone numbers and mail addresses out of what others said.
func Masked(text string) string { return address.ReplaceAllStringFunc(text, contacts.Mask) }
