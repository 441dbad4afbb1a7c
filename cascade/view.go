package cascade

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/cascata/cascata/contacts"
)

// State is where a cascade stands.
type State string

// The states of a cascade.
const (
	StateCalling   State = "calling"
	StateCovered   State = "covered"
	StateShort     State = "short" // no post is still calling, and some are uncovered
	StateHeld      State = "held"  // it waits for an operator to resume or clear it
	StateConfirmed State = "confirmed"
	StateCleared   State = "cleared"
	StateRetracted State = "retracted"
)

// Summary is a cascade in a few fields. Times are in the site's zone.
type Summary struct {
	ID        string    `json:"id"`
	Alarm     string    `json:"alarm"`
	Title     string    `json:"title"`
	Series    string    `json:"series,omitempty"`
	Level     int       `json:"level,omitempty"`
	Mode      Mode      `json:"mode"`
	Shift     string    `json:"shift"`
	State     State     `json:"state"`
	StartedAt time.Time `json:"started_at"`
	StartedBy string    `json:"started_by"`
	// Deadline and CoveredAt are those of the present alarm: a move starts both afresh.
	Deadline       time.Time `json:"deadline,omitzero"`
	DeadlineMissed bool      `json:"deadline_missed"`
	CoveredAt      time.Time `json:"covered_at,omitzero"`
	PostsTotal     int       `json:"posts_total"`
	PostsCovered   int       `json:"posts_covered"`
	PostsUncovered int       `json:"posts_uncovered"`
	UpdateDue      time.Time `json:"update_due,omitzero"`
	Quiet          bool      `json:"quiet,omitempty"` // a reachability test
	Confirmed      *Record   `json:"confirmed,omitempty"`
	Closed         *Record   `json:"closed,omitempty"`
	SupersededBy   string    `json:"superseded_by,omitempty"`
	// JoinedTo is the cascade that carries this one on, and Joined those that this one carries on.
	JoinedTo string   `json:"joined_to,omitempty"`
	Joined   []string `json:"joined,omitempty"`
	Erased   bool     `json:"erased,omitempty"` // its personal data is gone
}

// View is a cascade in full, as the API returns it. It shares nothing that
// later events change, and holds no contact's code or link.
type View struct {
	Summary
	Site     string            `json:"site"`
	Revision int               `json:"revision"`
	Fields   map[string]string `json:"fields"`
	// Unmatched holds the names in a do-not-contact field that are no contact's.
	Unmatched  []string      `json:"unmatched,omitempty"`
	Levels     []LevelView   `json:"levels"`
	Updates    []Record      `json:"updates"`
	Closing    *ClosingView  `json:"closing,omitempty"`
	StandDowns []StandDown   `json:"stand_downs,omitempty"`
	Totals     []Total       `json:"totals,omitempty"`
	Tasks      []Task        `json:"tasks"`
	Posts      []PostView    `json:"posts"`
	Contacts   []ContactView `json:"contacts"`
}

// LevelView is the trigger, or one move.
type LevelView struct {
	Record
	Alarm          string    `json:"alarm"`
	Title          string    `json:"title"`
	Level          int       `json:"level,omitempty"`
	Deadline       time.Time `json:"deadline,omitzero"`
	DeadlineMissed bool      `json:"deadline_missed,omitempty"`
	CoveredAt      time.Time `json:"covered_at,omitzero"`
}

// StandDown is the operator telling a contact that they are no longer needed.
type StandDown struct {
	Record
	Contact string `json:"contact"`
}

// Total adds up the numbers given to all the posts that ask one question.
type Total struct {
	Question string `json:"question"`
	Sum      int    `json:"sum"`
	Posts    int    `json:"posts"`
	Answered int    `json:"answered"` // of those, the ones that have given a number
}

// ClosingView is how far the all-clear or the retraction has got.
type ClosingView struct {
	Need   int               `json:"need"` // contacts to tell
	Have   int               `json:"have"` // those who said that they know
	Held   bool              `json:"held,omitempty"`
	Fields map[string]string `json:"fields"`
}

// PostView is one post of the alarm.
type PostView struct {
	ID       string    `json:"id"`
	Title    string    `json:"title"`
	Ask      Ask       `json:"ask"`
	Priority int       `json:"priority"`
	After    string    `json:"after,omitempty"`
	Need     int       `json:"need"`
	Have     int       `json:"have"`
	State    PostState `json:"state"`
	Since    time.Time `json:"since"`
	// StartsAt is set while a delayed post waits, and counts in none of the cascade's totals.
	StartsAt time.Time `json:"starts_at,omitzero"`
	// Sum adds up the numbers given to a post that asks for one.
	Sum        *int     `json:"sum,omitempty"`
	Candidates []string `json:"candidates"` // in calling order
	Asked      int      `json:"asked"`      // how many of them have had their turn
	CoveredBy  []string `json:"covered_by"`
	Gaps       []string `json:"gaps,omitempty"` // duties that nobody holds
}

// ContactView is one contact: what they said, and every attempt to reach them.
type ContactView struct {
	ID   string        `json:"id"`
	Name string        `json:"name"`
	Kind contacts.Kind `json:"kind"`
	Position
	// ClosingAnswer is their answer to the all-clear or the retraction.
	ClosingAnswer *Answer `json:"closing_answer,omitempty"`
	// Disposition is what the closing form makes of their part.
	Disposition  string        `json:"disposition,omitempty"`
	DoNotContact bool          `json:"do_not_contact,omitempty"`
	Attempts     []AttemptView `json:"attempts"`
}

// Position is a contact's answer to the alarm, and what follows from it.
type Position struct {
	Answer     *Answer   `json:"answer"` // nil also when a move asks them again
	Standing   Standing  `json:"standing,omitempty"`
	AnsweredAt time.Time `json:"answered_at,omitzero"`
	Via        Via       `json:"via,omitempty"`
	RecordedBy string    `json:"recorded_by,omitempty"`
	SpokeTo    string    `json:"spoke_to,omitempty"`
	Minutes    *int      `json:"minutes,omitempty"`
	Number     *int      `json:"number,omitempty"`
	// ArrivesAt is by their Minutes, or else by how long they usually take.
	ArrivesAt time.Time `json:"arrives_at,omitzero"`
	Excused   bool      `json:"excused,omitempty"`
}

// AttemptView is one call, text or mail.
type AttemptView struct {
	ID       string    `json:"id"`
	At       time.Time `json:"at"`
	Purpose  Purpose   `json:"purpose"`
	Channel  Channel   `json:"channel"`
	Provider string    `json:"provider"`
	To       string    `json:"to"`
	Outcome  Outcome   `json:"outcome"`
	Reason   string    `json:"reason,omitempty"`
	Detail   string    `json:"detail,omitempty"`
	Incoming bool      `json:"incoming,omitempty"` // they rang us, from To
}

func (c *Cascade) state() State {
	states := c.alarm.states
	switch {
	case c.retracted:
		return StateRetracted
	case !c.Open():
		return StateCleared
	case c.confirmed != nil:
		return StateConfirmed
	case c.held:
		return StateHeld
	case states[PostCalling]+states[PostWaiting] > 0:
		return StateCalling
	case states[PostUncovered] > 0, len(c.alarm.posts) == 0:
		return StateShort
	}
	return StateCovered
}

// local moves a time to the site's zone, leaving the zero time as it is.
func (c *Cascade) local(t time.Time) time.Time {
	if t.IsZero() {
		return t
	}
	return t.In(c.zone)
}

// Tree returns the tree of the present alarm. The caller must not change it.
func (c *Cascade) Tree() *Tree { return c.alarm.tree }

// Changes returns the changes of the alarm's posts, oldest first. Later calls
// return the same ones and more. The caller must not change them.
func (c *Cascade) Changes() []Change { return slices.Clip(c.changes) }

// Summary costs the same whatever the size of the cascade.
func (c *Cascade) Summary() Summary {
	w, tree := c.alarm, c.alarm.tree
	s := Summary{
		ID: c.id, Alarm: tree.Alarm, Title: tree.Title, Series: tree.Series, Level: tree.Level,
		Mode: c.mode, Shift: tree.Shift, State: c.state(), StartedAt: c.waves[0].At, StartedBy: c.waves[0].By,
		UpdateDue: c.local(c.reminder.due), Quiet: tree.Quiet, DeadlineMissed: w.late, CoveredAt: c.local(w.coveredAt),
		PostsTotal: len(w.posts), PostsCovered: w.states[PostCovered], PostsUncovered: w.states[PostUncovered],
		Confirmed: c.confirmed, Closed: c.closed, SupersededBy: c.successor, Joined: slices.Clip(c.joinedBy), Erased: c.erased,
	}
	if c.joined {
		s.JoinedTo = c.successor
	}
	s.Deadline = w.deadline()
	return s
}

// View returns the whole state of the cascade.
func (c *Cascade) View() *View {
	v := &View{
		Summary: c.Summary(), Site: c.alarm.tree.Site, Revision: c.Revision(), Fields: maps.Clone(c.fields),
		Updates: append([]Record{}, c.updates...), Tasks: c.tasks(), StandDowns: slices.Clone(c.standDowns), Totals: c.totals(),
		Posts:    make([]PostView, len(c.alarm.posts)),
		Contacts: make([]ContactView, len(c.people)),
	}
	v.Unmatched = c.alarm.tree.Unmatched(c.fields)
	for _, w := range c.waves {
		if w.purpose == ForAlarm {
			v.Levels = append(v.Levels, LevelView{w.Record, w.tree.Alarm, w.tree.Title, w.tree.Level, w.deadline(), w.late, c.local(w.coveredAt)})
			continue
		}
		v.Closing = &ClosingView{Held: c.held, Fields: maps.Clone(c.closingFields)}
		for _, p := range w.posts {
			v.Closing.Need += p.need
			v.Closing.Have += min(p.sum.have, p.need)
		}
	}
	for i, p := range c.alarm.posts {
		v.Posts[i] = c.postView(p)
	}
	for _, d := range c.alarm.later {
		waiting := c.postView(&post{Post: d.Post, need: d.Need, state: PostWaiting, since: c.alarm.At})
		for _, candidate := range d.Candidates {
			waiting.Candidates = append(waiting.Candidates, candidate.Contact)
		}
		waiting.StartsAt = c.local(d.at)
		v.Posts = append(v.Posts, waiting)
	}
	dispositions := c.dispositions()
	for i, p := range c.people {
		v.Contacts[i] = c.contactView(p)
		v.Contacts[i].Disposition = dispositions[p]
	}
	return v
}

func (c *Cascade) postView(p *post) PostView {
	v := PostView{
		ID: p.ID, Title: p.Title, Ask: p.Ask, Priority: p.Priority, After: p.After,
		Need: p.need, Have: p.sum.have, State: p.state, Since: c.local(p.since), Asked: p.next,
		Candidates: make([]string, len(p.seats)), CoveredBy: []string{}, Gaps: p.Gaps,
	}
	for i, s := range p.seats {
		v.Candidates[i] = s.person.contact.ID
		if s.tally.have > 0 {
			v.CoveredBy = append(v.CoveredBy, s.person.contact.ID)
		}
	}
	for _, who := range p.numbered() {
		v.Sum = new(*cmp.Or(v.Sum, new(0)) + *who.number)
	}
	return v
}

func (c *Cascade) contactView(p *person) ContactView {
	v := ContactView{
		ID: p.contact.ID, Name: p.contact.Name, Kind: p.contact.Kind, Position: p.atClosing, DoNotContact: p.shielded,
		Attempts: make([]AttemptView, len(p.attempts)),
	}
	if c.Open() {
		v.Position = c.position(p)
	}
	if p.saidToClosing != nil {
		v.ClosingAnswer = &p.saidToClosing.Answer
	}
	for i, a := range p.attempts {
		v.Attempts[i] = c.attemptView(a)
	}
	return v
}

// Attempt returns one attempt, and the contact to whom it went.
func (c *Cascade) Attempt(id string) (v AttemptView, to *contacts.Contact) {
	if a := c.attempts[id]; a != nil {
		return c.attemptView(a), a.errand.person.contact
	}
	return v, nil
}

func (c *Cascade) attemptView(a *attempt) AttemptView {
	return AttemptView{
		ID: a.id, At: c.local(a.at), Purpose: a.errand.purpose, Channel: a.channel, Provider: a.provider,
		To: a.to, Outcome: a.shown(), Reason: a.reason, Detail: a.detail, Incoming: a.outcome == CalledBack,
	}
}

func (c *Cascade) position(p *person) Position {
	v := Position{Standing: p.standing(), Excused: p.excused}
	if v.Standing == "" {
		return v
	}
	said := p.said
	v.Answer, v.AnsweredAt, v.Via, v.RecordedBy, v.SpokeTo = &said.Answer, c.local(said.At), said.Via, said.By, said.SpokeTo
	v.Minutes, v.Number = p.minutes, p.number
	if at, ok := p.arrival(); ok {
		v.ArrivesAt = c.local(at)
	}
	return v
}
