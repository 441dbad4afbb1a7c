package cascade

import (
	"slices"
	"strings"
	"time"
)

// Why a contact is excused.
const (
	reasonShielded = "do-not-contact"
	// NotReplaced is the Reason of an EventExcused that also gives up the contact's places.
	NotReplaced = "not-replaced"
)

// shield keeps every phone and mailbox of the contacts named in a do-not-contact
// field silent for the rest of the cascade, whoever else it belongs to.
func (c *Cascade) shield() {
	for _, f := range c.alarm.tree.Form {
		for _, o := range f.Options {
			if f.Type == FieldDoNotContact && slices.Contains(strings.Split(c.fields[f.ID], ","), o.ID) {
				for _, to := range o.Addresses {
					c.shielded[to] = true
				}
			}
		}
	}
	if len(c.shielded) == 0 {
		return
	}
	for _, p := range c.people {
		if !p.shielded && c.shields(p) {
			c.hush(p)
		}
	}
}

func (c *Cascade) shields(p *person) bool {
	return slices.ContainsFunc(p.contact.Addresses(), func(to string) bool { return c.shielded[to] })
}

// hush stops all that is queued or ringing for a contact, and tells them nothing.
func (c *Cascade) hush(p *person) {
	p.shielded, p.excused, p.summoned, p.asking = true, true, false, nil
	c.endErrands(p, func(*errand) bool { return true })
	for _, a := range p.attempts {
		c.hangUp(a, evenIfHeard)
	}
	for _, s := range p.seats {
		if (s.post.All || !c.Open()) && !s.filled() {
			s.post.need = max(s.post.need-1, 0)
			c.touchPost(s.post)
		}
	}
	c.recountPerson(p)
}

// spreadShields hushes, in every cascade that may still ring them or give the
// operator their number, the contacts whom an open real alarm forbids contacting.
func (s *Switchboard) spreadShields(now time.Time) (events []Event) {
	for _, from := range s.cascades {
		if len(from.shielded) == 0 || !from.Open() || from.mode != Real {
			continue
		}
		for _, c := range s.cascades {
			state := [2]int{len(from.shielded), len(c.waves) + len(c.people)}
			if c.spread[from.id] == state || c.successor != "" || !c.Open() && c.Idle() && now.Sub(c.closed.At) > time.Hour {
				continue
			}
			for _, p := range c.people {
				if !p.shielded && from.shields(p) {
					events = append(events, s.stamp(c, Event{Kind: EventExcused, Contact: p.contact.ID, Reason: reasonShielded}, now))
				}
			}
			if len(events) > 0 {
				return events
			} else if c.spread == nil {
				c.spread = map[string][2]int{}
			}
			c.spread[from.id] = state
		}
	}
	return nil
}
