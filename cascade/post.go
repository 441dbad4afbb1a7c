package cascade

import "time"

// PostState is where a post stands.
type PostState string

// The states of a post.
const (
	PostWaiting   PostState = "waiting" // for the post that it comes after
	PostCalling   PostState = "calling"
	PostCovered   PostState = "covered"
	PostUncovered PostState = "uncovered"
)

// Change is a post of the alarm passing into a state.
type Change struct {
	At    time.Time `json:"at"`
	Wave  int       `json:"wave"`
	Post  string    `json:"post"`
	Title string    `json:"title"`
	State PostState `json:"state"`
}

// post is a Post being called.
type post struct {
	*Post
	wave     *wave
	need     int
	seats    []*seat
	next     int // the first seat not yet asked
	children []*post
	sum      tally
	started  bool
	late     bool // it was added after the confirmation
	state    PostState
	since    time.Time
	stale    bool
	timer    timer // until it starts at the latest
}

// seat is one contact's candidacy for one post.
type seat struct {
	post    *post
	person  *person
	from    Source
	places  int
	givenUp int // what a stand-down took off the post's need
	asked   bool
	askedAt time.Time
	waited  bool // its wait has passed, or in a covered post its first round
	tally   tally
	timer   timer
}

// tally is what a seat adds to its post, in places unless said otherwise.
type tally struct {
	have     int
	inTurn   int // the part of have that comes from seats already asked
	possible int // could still say yes
	hopeful  int // seats asked whose wait has not passed
	named    int // contacts and duty holders who keep the next candidate waiting
	grouped  int // members of groups who do
}

func (t *tally) add(o tally, sign int) {
	t.have += sign * o.have
	t.inTurn += sign * o.inTurn
	t.possible += sign * o.possible
	t.hopeful += sign * o.hopeful
	t.named += sign * o.named
	t.grouped += sign * o.grouped
}

func (p *post) covered() bool { return p.sum.have >= p.need }

func (p *post) addSeat(who *person, from Source) *seat {
	s := &seat{post: p, person: who, from: from, places: who.contact.Places()}
	if p.All || p.Ask != AskCome {
		s.places = 1
	}
	p.seats = append(p.seats, s)
	who.seats = append(who.seats, s)
	return s
}

// filled reports whether the contact's yes counts for this seat.
func (s *seat) filled() bool {
	if s.post.Ask == AskCome {
		return s.person.placed == s
	}
	return s.person.heard && s.post.started && (s.post.Ask != AskNumber || s.person.quizzed)
}

// open reports whether a yes from the contact would fill this seat.
func (s *seat) open() bool {
	p := s.person
	return !s.filled() && !p.declined && !p.excused && (s.post.Ask != AskCome || p.placed == nil)
}

// wants reports whether the contact should be rung for this seat.
func (s *seat) wants() bool {
	if !s.asked || !s.open() {
		return false
	}
	if p := s.post; p.covered() {
		// A fallback who said yes for another post covers this one too (rule 6),
		// but the ward ahead of them in the list still gets its first call.
		return p.Ask != AskCome && p.sum.inTurn < p.need && !s.waited
	}
	return true
}

func (s *seat) count() (t tally) {
	switch {
	case s.filled():
		t.have = s.places
		if s.asked {
			t.inTurn = s.places
		}
	case s.open() && !s.person.unreachable():
		t.possible = s.places
		if !s.asked || s.waited {
			break
		}
		t.hopeful = 1
		if s.person.passed() {
			break
		}
		if s.from.Kind == FromGroup {
			t.grouped = s.places
		} else {
			t.named = s.places
		}
	}
	return t
}

// recount brings a post's sums up to date with one of its seats.
func (c *Cascade) recount(s *seat) {
	if s.asked && s.post.covered() && s.person.passed() {
		s.waited = true
	}
	t := s.count()
	if s.person.recalled && s.filled() {
		c.sleep(&s.timer, s, s.person.setOut.Add(s.post.Timing.Wait))
	} else if t.hopeful == 0 || s.post.covered() {
		c.timers.remove(&s.timer)
	} else if from := s.waitsFrom(); !from.IsZero() {
		c.sleep(&s.timer, s, from.Add(s.post.Timing.Wait))
	}
	if t != s.tally {
		s.post.sum.add(s.tally, -1)
		s.post.sum.add(t, 1)
		s.tally = t
		c.touchPost(s.post)
	}
}

// waitsFrom is zero while the first call is still queued (rule 4).
func (s *seat) waitsFrom() time.Time {
	if s.person.manual() {
		return s.askedAt
	}
	if e := s.person.asking; e != nil {
		return e.leftAt()
	}
	return time.Time{}
}

func (s *seat) wake(c *Cascade) {
	if p := s.person; p.recalled && s.filled() {
		// A reserve who does not confirm may never have heard that they are needed.
		p.placed, p.willCome, p.recalled, p.summoned = nil, false, false, true
		c.recountPerson(p)
		return
	}
	s.waited = true
	c.recount(s)
}

func (c *Cascade) touchPost(p *post) {
	if !p.stale {
		p.stale = true
		c.stalePosts = append(c.stalePosts, p)
	}
}

func (p *post) wake(c *Cascade) { c.start(p) }

// start begins calling a post, and bounds the wait of those after it (rule 7).
func (c *Cascade) start(p *post) {
	if p.started {
		return
	}
	p.started = true
	c.timers.remove(&p.timer)
	for _, s := range p.seats {
		c.recount(s)
	}
	if p.Ask != AskCome {
		c.escalate(p, &p.sum.inTurn)
	}
	for _, child := range p.children {
		if !child.started {
			c.sleep(&child.timer, child, c.now.Add(child.Timing.Wait))
		}
	}
	c.touchPost(p)
}

// escalate asks candidates until enough are being tried for the places that
// *have leaves missing (rule 4).
func (c *Cascade) escalate(p *post, have *int) {
	for ; p.next < len(p.seats) && *have < p.need; p.next++ {
		s, missing, overcall := p.seats[p.next], p.need-*have, 1
		if s.from.Kind == FromGroup {
			overcall = max(p.Timing.Overcall, 1)
		}
		if !p.All && p.sum.named*overcall+p.sum.grouped >= missing*overcall {
			return
		}
		s.asked, s.askedAt = true, c.now
		c.recount(s)
		c.touchPerson(s.person)
	}
}

// review escalates a post and works out its state.
func (c *Cascade) review(p *post) {
	if p.state == PostCovered && !p.covered() {
		c.reopen(p)
	}
	calling := c.calls(p)
	if p.started && calling {
		c.escalate(p, &p.sum.have)
	}
	state := PostUncovered
	switch {
	case p.covered():
		state = PostCovered
	case !calling:
	case !p.started:
		state = PostWaiting
	case p.sum.hopeful > 0:
		state = PostCalling
	}
	if state != p.state {
		c.enter(p, state)
	}
}

// reopen follows a withdrawn yes (rule 1): reserves step in, and if that is not
// enough the list is tried again from the top.
func (c *Cascade) reopen(p *post) {
	if p.Ask == AskCome {
		for _, s := range p.seats {
			if !p.covered() && s.person.willCome && s.open() {
				c.seatComer(s)
			}
		}
	}
	if p.covered() {
		return
	}
	p.next = 0
	for _, s := range p.seats {
		if s.open() {
			s.asked, s.waited = false, false
			c.recount(s)
			c.touchPerson(s.person)
		}
	}
}

func (c *Cascade) enter(p *post, state PostState) {
	w := p.wave
	w.states[p.state]--
	w.states[state]++
	p.state, p.since = state, c.now
	if w == c.alarm {
		c.changes = append(c.changes, Change{At: c.now.In(c.zone), Wave: w.number, Post: p.ID, Title: p.Title, State: state})
	}
	if state == PostCovered {
		for _, s := range p.seats {
			c.recount(s)
			c.touchPerson(s.person)
		}
	}
	if c.calls(p) && (state == PostCovered || state == PostUncovered) {
		c.start(p)
		for _, child := range p.children {
			c.start(child)
		}
	}
	c.reviewWave(w, state == PostUncovered)
}
