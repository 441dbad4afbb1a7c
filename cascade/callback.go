package cascade

import (
	"slices"
	"time"
)

// CallBack returns the attempt that stands for a call from a contact, who is
// known by code or, without one, by the number or extension that they ring from.
// It returns none unless a cascade has a message for them.
func (s *Switchboard) CallBack(from, code, provider string, now time.Time) []Event {
	c, p := s.byCode(code)
	if code == "" {
		c, p = s.caller(from, now)
	}
	if p == nil || !c.hasNewsFor(p, now) {
		return nil
	}
	m := c.current(p)
	return []Event{s.stamp(c, Event{
		Kind: EventAttempted, Outcome: CalledBack, Contact: p.contact.ID, Purpose: m.Purpose, Wave: c.wave().number,
		Ask: m.Ask, Channel: Voice, Provider: provider, To: from,
	}, now)}
}

// hasNewsFor reports whether the contact was asked something that still stands.
func (c *Cascade) hasNewsFor(p *person, now time.Time) bool {
	return c.successor == "" && !c.held && !c.linksExpired(now) && !p.excused && (p.asking != nil || p.lastQuestion() != nil)
}

// caller picks, among the contacts with that number, one who is being waited for,
// and then the one of the most urgent and newest cascade.
func (s *Switchboard) caller(from string, now time.Time) (best *Cascade, who *person) {
	rank := func(c *Cascade, p *person) int {
		if p.asking != nil {
			return c.urgency()
		}
		return c.urgency() + 10
	}
	for _, c := range slices.Backward(s.cascades) {
		for _, p := range c.people {
			if p.has(from) && c.hasNewsFor(p, now) && (who == nil || rank(c, p) < rank(best, who)) {
				best, who = c, p
			}
		}
	}
	return best, who
}

func (p *person) has(number string) bool {
	for _, phone := range p.contact.Phones {
		if phone.Number == number {
			return true
		}
	}
	return number != "" && number == p.contact.Extension
}
