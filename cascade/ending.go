package cascade

// update sends the operator's news to everyone who may know of the alarm. Those
// who said yes are rung if they cannot be written to.
func (c *Cascade) update(e *Event) {
	if !c.Open() {
		return
	}
	c.amend(e)
	c.updates = append(c.updates, c.record(e))
	c.expectUpdate()
	for _, p := range c.people {
		if p.told() && !p.excused {
			c.tell(p, ForUpdate, p.heard || p.willCome || p.said != nil && p.said.Answer == Yes)
		}
	}
}

// confirm ends the calling (rule 12). Answers are still taken.
func (c *Cascade) confirm(e *Event) {
	if !c.Open() || c.confirmed != nil {
		return
	}
	c.confirmed, c.held = new(c.record(e)), false
	c.timers.remove(&c.alarm.timer)
	c.dropWarnings(c.alarm)
	for _, p := range c.alarm.posts {
		p.late = false
		c.timers.remove(&p.timer)
		c.touchPost(p)
	}
	for _, p := range c.people {
		c.touchPerson(p)
	}
}

// close clears or retracts: everyone who may know of the alarm becomes a post
// of one last wave, which runs by the same rules (rule 13).
func (c *Cascade) close(e *Event) {
	if !c.Open() {
		return
	}
	tree := &Tree{}
	for _, p := range c.people {
		if !p.told() || p.shielded || c.alarm.tree.Quiet {
			continue
		}
		terms := Terms{ID: p.contact.ID, Title: p.contact.Name, Ask: AskAck, Priority: noticePriority, Timing: DefaultTiming()}
		if s := p.lead(func(*seat) bool { return true }); s != nil {
			terms.Priority, terms.Timing = s.post.Priority, s.post.Timing
		}
		self := Candidate{Contact: p.contact.ID, From: Source{Kind: FromContact, ID: p.contact.ID}}
		tree.Posts = append(tree.Posts, Post{Terms: terms, Need: 1, Candidates: []Candidate{self}})
	}
	c.end(e)
	c.amend(&Event{Purpose: ForClear, Fields: e.Fields})
	purpose := ForClear
	if c.retracted = e.Kind == EventRetracted; c.retracted {
		purpose = ForRetract
	}
	c.newWave(e, purpose, tree)
	for _, p := range c.wave().posts {
		c.start(p)
	}
}

// supersede ends a cascade in silence, because another takes its place: a real
// alarm that of a drill (rule 14), or a new one that of a stale one (rule 18).
func (c *Cascade) supersede(e *Event) {
	if c.successor == "" {
		c.end(e)
		c.successor, c.joined = e.Successor, e.Reason == reasonJoined
	}
}

// end freezes what everyone had said to the alarm, and silences it.
func (c *Cascade) end(e *Event) {
	if c.Open() {
		c.closed = new(c.record(e))
		for _, p := range c.people {
			p.atClosing = c.position(p)
			p.summoned, p.willCome, p.benched, p.recalled, p.placed = false, false, false, false, nil
		}
	}
	c.silence()
	c.expectUpdate()
}

// hold stops a cascade that nothing has run for too long (rule 18). Its calls
// are long over, and must not keep their numbers busy.
func (c *Cascade) hold() {
	for _, p := range c.people {
		c.unclaim(p)
		for _, a := range p.attempts {
			if a.outcome == Sending {
				c.reach(a, Unknown)
			} else if a.underWay() {
				c.reach(a, TimedOut)
			}
		}
	}
	c.held = true
}
