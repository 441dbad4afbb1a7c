package cascade

import "cmp"

// answered applies what a person said (rule 1).
func (c *Cascade) answered(e *Event) {
	p := c.byID[e.Contact]
	if p == nil || e.Wave >= len(c.waves) {
		return
	}
	if a := c.attempts[e.Attempt]; a != nil && e.Via == ViaKey {
		c.keyed(a)
		if !a.errand.purpose.Asks() {
			return // they only said that they heard a notice
		}
	}
	w := &wave{purpose: ForAlarm}
	if e.Wave >= 0 {
		w = c.waves[e.Wave]
	}
	latest := &p.said
	if w.purpose != ForAlarm {
		latest = &p.saidToClosing
	}
	if *latest != nil && e.At.Before((*latest).At) {
		return
	}
	c.unclaim(p)
	said := *e
	*latest = &said
	c.noteAnswer(p, e, w)
	if e.Minutes != nil {
		p.minutes, p.setOut = e.Minutes, e.At
	}
	p.number = cmp.Or(e.Number, p.number)
	if c.successor != "" || w.purpose != c.wave().purpose {
		return // too late to change anything
	}
	if e.Answer == Yes {
		p.quizzed = p.quizzed || w == c.wave() && (e.Ask == AskNumber || e.Number != nil)
		c.accept(p, e.Ask, w == c.wave())
		c.catchUp(p)
	} else {
		c.withdraw(p)
		p.declined = true
	}
	c.recountPerson(p)
}

// noteAnswer keeps an answer for the record. The figure that follows a yes is part of it.
func (c *Cascade) noteAnswer(p *person, e *Event, w *wave) {
	a := AnswerView{At: c.local(e.At), Purpose: w.purpose, Answer: e.Answer, Via: e.Via, RecordedBy: e.By, SpokeTo: e.SpokeTo, wave: e.Wave}
	if w.tree != nil {
		a.Alarm = w.tree.Alarm
	}
	if n := len(p.answers); n == 0 || !p.answers[n-1].sameAs(a) {
		p.answers = append(p.answers, a)
	}
	last := &p.answers[len(p.answers)-1]
	last.Minutes, last.Number = cmp.Or(e.Minutes, last.Minutes), cmp.Or(e.Number, last.Number)
}

func (a AnswerView) sameAs(b AnswerView) bool {
	return a.wave == b.wave && a.Answer == b.Answer && a.Via == b.Via && a.RecordedBy == b.RecordedBy
}

// accept takes a yes. One to an earlier level still means coming, but not
// knowing of the new level (rule 10).
func (c *Cascade) accept(p *person, ask Ask, current bool) {
	p.declined, p.outdated = false, !current && !p.heard
	if current {
		p.heard, p.recalled = true, false
		c.stopAsking(p)
	}
	if ask != AskCome || p.willCome || p.excused {
		return
	}
	p.willCome, p.summoned = true, false
	c.endNotices(p)
	switch s := p.hardestSeat(); {
	case s == nil:
		p.benched = true
		c.tell(p, ForReserve, false)
	case current:
		c.seatComer(s)
	default:
		c.seatComer(s)
		c.tell(p, ForMoved, true)
	}
}

func (c *Cascade) withdraw(p *person) {
	p.heard, p.summoned, p.willCome, p.benched, p.recalled = false, false, false, false, false
	p.quizzed, p.outdated = false, false
	p.placed, p.minutes, p.number = nil, nil, nil
	c.stopAsking(p)
	c.endNotices(p)
}

// hardestSeat picks the open come post with the fewest other people to spare (rule 6).
func (p *person) hardestSeat() (hardest *seat) {
	spare := func(s *seat) int {
		return s.post.sum.possible - s.tally.possible - (s.post.need - s.post.sum.have)
	}
	for _, s := range p.seats {
		if s.post.Ask != AskCome || s.post.covered() {
			continue
		}
		if hardest == nil ||
			cmp.Or(cmp.Compare(spare(s), spare(hardest)), cmp.Compare(s.post.Priority, hardest.post.Priority)) < 0 {
			hardest = s
		}
	}
	return hardest
}

// seatComer counts a willing person in a post. One who was told to stay at home
// is rung to confirm, and stops counting if they have not within the post's wait.
func (c *Cascade) seatComer(s *seat) {
	p := s.person
	p.placed, p.setOut = s, c.now
	if p.benched {
		p.benched, p.recalled = false, true
		c.stopAsking(p)
	}
	c.recountPerson(p)
}

// excuse leaves a contact alone from now on, until the next wave.
func (c *Cascade) excuse(e *Event) {
	p := c.byID[e.Contact]
	if p == nil || c.successor != "" {
		return
	}
	if e.Reason == reasonShielded {
		c.hush(p)
		return
	}
	if s := p.placed; s != nil && e.Reason == NotReplaced {
		s.givenUp = s.post.need - max(s.post.need-s.places, min(s.post.need, s.post.sum.have-s.places))
		s.post.need -= s.givenUp
		c.touchPost(s.post)
	}
	for _, s := range p.seats {
		if s.givenUp > 0 && e.Reason != NotReplaced { // they are to be replaced after all
			s.post.need, s.givenUp = s.post.need+s.givenUp, 0
			c.touchPost(s.post)
		}
	}
	if p.excused && c.Open() {
		return
	}
	p.excused = true
	if c.Open() {
		c.standDowns = append(c.standDowns, StandDown{c.record(e), p.contact.ID})
		expected := p.summoned || p.placed != nil
		c.withdraw(p)
		if expected {
			c.tell(p, ForNotNeeded, true)
		}
	} else {
		for _, a := range p.attempts {
			c.hangUp(a, evenIfHeard)
		}
		for _, s := range p.seats {
			s.post.need = 0
			c.touchPost(s.post)
		}
	}
	c.recountPerson(p)
}
