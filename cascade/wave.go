package cascade

import (
	"cmp"
	"slices"
	"time"
)

// wave is one announcement, with the posts that it must cover: the trigger, a
// move to another alarm, or the closing.
type wave struct {
	Record
	number  int
	purpose Purpose
	tree    *Tree
	posts   []*post
	later   []*delayed
	dormant []*Post
	states  map[PostState]int // how many posts are in each
	// coveredAt is when every post was first covered.
	coveredAt time.Time
	late      bool
	timer     timer
}

// calling reports whether posts still look for people.
func (c *Cascade) calling() bool {
	return c.successor == "" && (c.confirmed == nil || !c.Open())
}

// calls reports whether one post does.
func (c *Cascade) calls(p *post) bool { return c.calling() || p.late && c.successor == "" }

// silence stops all that is queued or ringing, and detaches everyone from the
// wave that ends, whose posts stay as they are.
func (c *Cascade) silence() {
	if len(c.waves) == 0 {
		return
	}
	w := c.wave()
	c.timers.remove(&w.timer)
	c.timers.remove(&c.expiry.timer)
	for _, d := range w.later {
		c.timers.remove(&d.timer)
	}
	w.later = nil
	for _, post := range w.posts {
		c.timers.remove(&post.timer)
	}
	for _, p := range c.people {
		for _, s := range p.seats {
			c.timers.remove(&s.timer)
		}
		c.endErrands(p, func(*errand) bool { return true })
		for _, a := range p.attempts {
			c.hangUp(a, evenIfHeard)
		}
		c.unclaim(p)
		p.asking, p.seats, p.triedByHand = nil, nil, nil
		p.heard, p.quizzed, p.declined, p.outdated, p.excused = false, false, false, false, p.shielded
	}
	c.held = false
}

// newWave sets up the posts of a wave, without starting any.
func (c *Cascade) newWave(e *Event, purpose Purpose, tree *Tree) map[string]*post {
	w := &wave{Record: c.record(e), number: len(c.waves), purpose: purpose, tree: tree, states: map[PostState]int{}}
	c.waves = append(c.waves, w)
	byID := make(map[string]*post, len(tree.Posts))
	for i := range tree.Posts {
		if post := &tree.Posts[i]; post.Delay == 0 || !c.delay(w, post) {
			byID[post.ID] = c.addPost(w, post)
		}
	}
	for i := range tree.Dormant {
		w.dormant = append(w.dormant, &tree.Dormant[i])
	}
	for _, p := range w.posts {
		if parent := byID[p.After]; parent != nil {
			parent.children = append(parent.children, p)
		}
	}
	return byID
}

func (c *Cascade) addPost(w *wave, planned *Post) *post {
	p := &post{Post: planned, wave: w, need: planned.Need}
	for _, candidate := range p.Candidates {
		if who := c.byID[candidate.Contact]; who != nil && !who.shielded {
			c.recount(p.addSeat(who, candidate.From))
		} else if p.All {
			p.need--
		}
	}
	w.posts = append(w.posts, p)
	c.touchPost(p)
	return p
}

// move starts the alarm, or takes it to another one of its series (rule 10).
func (c *Cascade) move(e *Event) {
	if e.Tree == nil || !c.Open() {
		return
	}
	// Another node may have moved it meanwhile. Its level is never lowered unseen,
	// but is announced again, since this node's calls spoke of another.
	if crossed := e.Wave > 0 && e.Wave < len(c.waves); crossed && e.Tree.Alarm == c.alarm.tree.Alarm {
		c.takePasses(e)
		return
	} else if crossed && e.Tree.Level < c.alarm.tree.Level {
		c.enrol(e)
		again := *e
		again.Tree = c.alarm.tree
		e = &again
	}
	c.channels = e.Channels
	started := map[string]bool{}
	if c.alarm != nil {
		for _, p := range c.alarm.posts {
			started[p.ID] = p.started
		}
	}
	saidYes := slices.DeleteFunc(slices.Clone(c.people), func(p *person) bool { return !p.heard && !p.willCome && !p.outdated })
	c.silence()
	c.enrol(e)
	posts := c.newWave(e, ForAlarm, e.Tree)
	c.alarm, c.confirmed = c.wave(), nil
	planned := c.alarm.posts
	c.amend(e)
	c.expectUpdate()
	for _, p := range c.alarm.posts[len(planned):] { // called by what the form already held
		posts[p.ID] = p
	}
	c.carryOver(posts)
	for _, p := range planned {
		if posts[p.After] == nil || started[p.ID] {
			c.start(p)
		}
	}
	if e.Tree.Lasts > 0 {
		c.sleep(&c.expiry.timer, &c.expiry, c.now.Add(e.Tree.Lasts))
	}
	if e.Tree.Deadline > 0 {
		c.sleep(&c.alarm.timer, c.alarm, c.now.Add(e.Tree.Deadline))
	}
	c.settle()
	// Whoever acts on the old level, and is not being asked again, is told.
	for _, p := range saidYes {
		if p.outdated = true; p.asking == nil || p.benched {
			c.tell(p, p.news(), true)
		}
		if p.asking == nil && p.news() == ForMoved {
			c.catchUp(p)
		}
	}
}

// enrol adds the contacts of a tree, or brings their details up to date.
func (c *Cascade) enrol(e *Event) {
	for _, contact := range e.Tree.Contacts {
		p := c.byID[contact.ID]
		if p == nil {
			p = &person{}
			c.people, c.byID[contact.ID] = append(c.people, p), p
		}
		p.setContact(contact, e.Channels)
	}
	c.takePasses(e)
}

// takePasses adds to the passes that work. Nodes that were cut off from each other may each have given a contact one.
func (c *Cascade) takePasses(e *Event) {
	for id, pass := range e.Passes {
		if p := c.byID[id]; p != nil && pass.Code != "" {
			p.pass, c.byCode[pass.Code], c.byLink[pass.Link] = cmp.Or(p.pass, pass), p, p
		}
	}
}

// carryOver keeps people who are coming in their posts, even if the rota has
// moved on, then offers the others and the reserves to the new posts.
func (c *Cascade) carryOver(posts map[string]*post) {
	for _, p := range c.people {
		c.touchPerson(p)
		old := p.placed
		if old == nil {
			continue
		}
		p.placed = nil
		next := posts[old.post.ID]
		if next == nil || next.Ask != AskCome {
			continue
		}
		if p.placed = p.lead(func(s *seat) bool { return s.post == next }); p.placed == nil {
			p.placed = next.addSeat(p, old.from)
			if next.All {
				next.need++
			}
		}
		c.recountPerson(p)
	}
	for _, p := range c.people {
		if !p.willCome || p.placed != nil {
			continue
		}
		if s := p.hardestSeat(); s != nil {
			c.seatComer(s)
		} else {
			p.benched, p.recalled = true, false
		}
	}
}

// reviewWave follows a change in the state of one of its posts.
func (c *Cascade) reviewWave(w *wave, uncovered bool) {
	switch {
	case w.states[PostCovered] == len(w.posts):
		w.coveredAt = earlier(w.coveredAt, c.now)
		c.dropWarnings(w)
	case uncovered && (c.confirmed == nil || c.now.After(c.confirmed.At)):
		c.warn(w)
	case w.states[PostUncovered] == 0 && !w.late:
		c.dropWarnings(w)
	}
}

// wake is the deadline passing with a post not covered.
func (w *wave) wake(c *Cascade) {
	if w.states[PostCovered] < len(w.posts) {
		w.late = true
		c.warn(w)
	}
}

// warn tells the alarm's warn contacts what is not covered (rule 8).
func (c *Cascade) warn(w *wave) {
	for _, id := range w.tree.Warn {
		if p := c.byID[id]; p != nil {
			c.tell(p, ForWarning, true)
		}
	}
}

func (c *Cascade) dropWarnings(w *wave) {
	for _, id := range w.tree.Warn {
		if p := c.byID[id]; p != nil {
			c.endErrands(p, func(e *errand) bool { return e.purpose == ForWarning })
		}
	}
}

// deadline is zero for an alarm that has none.
func (w *wave) deadline() time.Time {
	if w.tree.Deadline == 0 {
		return time.Time{}
	}
	return w.At.Add(w.tree.Deadline)
}
