package cascade

import (
	"cmp"
	"slices"
	"time"
)

const (
	reasonWrongCode = "wrong-code"
	// maxWrongCodes is how many wrong codes one number may send before its codes are ignored.
	maxWrongCodes = 5
	// maxStrangerRemarks keeps a flood of texts from burying the manual list.
	maxStrangerRemarks = 200
)

// Receive turns an incoming text into an answer, or into a remark for the
// operator (rule 16). id recognises a repeat. It returns no event for a text
// that concerns no cascade.
func (s *Switchboard) Receive(id, from string, r Reply, now time.Time) []Event {
	if slices.ContainsFunc(s.cascades, func(c *Cascade) bool { return id != "" && c.Has(id) }) {
		return nil
	}
	e := Event{ID: id, Kind: EventRemarked, From: from, Text: truncate(r.Text)}
	c, last := s.newestTo(from, r.At)
	var p *person
	if last != nil {
		p = last.errand.person
	}
	if r.Code != "" {
		if owner, holder := s.byCode(r.Code); holder != nil && s.wrongCodes(from) < maxWrongCodes {
			c, p, last = owner, holder, nil
		} else {
			r.Answer, e.Reason = "", reasonWrongCode
		}
	}
	if p == nil {
		if c = s.newestOpen(); c == nil || len(c.remarks) >= maxStrangerRemarks || !r.At.IsZero() && r.At.Before(c.waves[0].At) {
			return nil
		}
		return []Event{s.stamp(c, e, now)}
	}
	e.Contact = p.contact.ID
	if question := p.questionFor(last, r); question != nil {
		e.Kind, e.Via, e.Answer = EventAnswered, ViaText, r.Answer
		e.Attempt, e.Wave, e.Ask = question.id, question.errand.wave, question.ask
		if e.Figure = r.Figure; r.Timed {
			e.Figure, e.Minutes = nil, r.Figure
		}
		e.placeFigure()
	}
	return []Event{s.stamp(c, e, now)}
}

// Expects reports whether a text comes from a number that was written to or rung, or holds a known code.
func (s *Switchboard) Expects(from string, r Reply) bool {
	_, last := s.newestTo(from, r.At)
	_, holder := s.byCode(r.Code)
	return last != nil || holder != nil
}

// questionFor returns the attempt that a reply answers, or nil if it answers
// none. last is the newest message to the sender's number, or nil for a reply
// with a code.
func (p *person) questionFor(last *attempt, r Reply) *attempt {
	// A text that was found late must not undo what they have said since.
	if said := cmp.Or(p.saidToClosing, p.said); r.Answer == "" || said != nil && !r.At.IsZero() && said.Via != ViaText && said.At.Truncate(time.Second).After(r.At) {
		return nil
	}
	if last != nil && last.errand.purpose.Asks() {
		return last
	}
	// After a notice, "ok" may only mean that it was read: that is no offer to
	// come. Nor does any yes then take back a no.
	question := p.lastQuestion()
	if last != nil && question != nil && r.Answer == Yes && (p.declined || r.Vague && question.ask == AskCome && !p.willCome) {
		return nil
	}
	return question
}

// newestTo finds the newest text that may have reached a number or, if there is
// none, the newest call. What was sent after before, unless that is zero, does not count.
func (s *Switchboard) newestTo(number string, before time.Time) (owner *Cascade, newest *attempt) {
	for _, c := range s.cascades {
		for _, a := range c.sentTo[number] {
			if !before.IsZero() && a.at.Truncate(time.Second).After(before) {
				continue
			}
			if a.mayHaveLeft() && (newest == nil || newest.channel.IsCall() && !a.channel.IsCall() ||
				newest.channel.IsCall() == a.channel.IsCall() && !a.at.Before(newest.at)) {
				owner, newest = c, a
			}
		}
	}
	return owner, newest
}

func (s *Switchboard) newestOpen() *Cascade {
	for _, c := range slices.Backward(s.cascades) {
		if c.Open() && !c.alarm.tree.Quiet {
			return c
		}
	}
	return nil
}

func (s *Switchboard) wrongCodes(from string) (n int) {
	for _, c := range s.cascades {
		n += c.wrongCodes[from]
	}
	return n
}

func truncate(text string) string {
	if runes := []rune(text); len(runes) > maxText {
		return string(runes[:maxText-1]) + "…"
	}
	return text
}
