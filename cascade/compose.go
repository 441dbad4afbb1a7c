package cascade

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// Dispatch is all that a provider needs to make an attempt.
type Dispatch struct {
	Message Message
	Ring    time.Duration
	Link    string // see Pass
}

// Dispatch returns what an attempt should say now. Once the cascade has moved
// or closed, that is the news and no longer what the attempt was made for.
func (c *Cascade) Dispatch(attempt string) (Dispatch, bool) {
	a := c.attempts[attempt]
	if a == nil {
		return Dispatch{}, false
	}
	e := a.errand
	d := Dispatch{Ring: e.timing.Ring, Link: e.person.pass.Link}
	if e.wave == c.wave().number && c.successor == "" {
		d.Message = c.compose(e, a.ask)
	} else {
		d.Message = c.current(e.person)
	}
	return d, true
}

// Message returns what a contact should be told now, by whoever reaches them.
func (c *Cascade) Message(contact string) (Message, bool) {
	p := c.byID[contact]
	if p == nil {
		return Message{}, false
	}
	return c.current(p), true
}

func (c *Cascade) current(p *person) Message {
	e := &errand{person: p, purpose: c.wave().purpose}
	switch {
	case c.successor != "" && e.purpose == ForAlarm:
		e.purpose = ForClear
	case p.recalled:
		e.purpose, e.at = ForNeeded, p.setOut
	}
	return c.compose(e, c.asked(p))
}

// asked is the question to which an answer that names no attempt replies: what
// the contact was last asked, unless they are now wanted to come.
func (c *Cascade) asked(p *person) Ask {
	ask := p.ask()
	if !c.Open() || ask == AskCome || ask == AskNumber && p.willCome {
		return ask
	}
	if a := p.lastQuestion(); p.willCome || a != nil && a.ask == AskCome ||
		len(p.seats) > 0 && !slices.ContainsFunc(p.seats, func(s *seat) bool { return s.post.Ask != AskCome }) {
		return AskCome
	}
	return ask
}

// lastQuestion returns the newest attempt of the latest wave that asked the contact for an answer.
func (p *person) lastQuestion() (last *attempt) {
	for _, a := range p.attempts {
		if a.errand.purpose.Asks() && a.mayHaveLeft() && (last == nil || a.errand.wave >= last.errand.wave) {
			last = a
		}
	}
	return last
}

// Announcement returns the alarm's message as it would go to nobody in particular.
func (t *Tree) Announcement(mode Mode, at time.Time) Message {
	return Message{
		Purpose: ForAlarm, Mode: mode, Ask: AskAck, Language: t.Language, SiteLanguage: t.Language,
		Site: t.Site, Title: t.Title, Level: t.Level, Wording: t.Wording, At: at,
	}
}

// Display returns the values of the alarm's form as people read them.
func (t *Tree) Display(fields map[string]string) map[string]string {
	return t.display(fields, t.Language)
}

func (t *Tree) display(fields map[string]string, language string) map[string]string {
	if len(fields) == 0 {
		return nil
	}
	shown := make(map[string]string, len(fields))
	for _, f := range t.Form {
		if value, ok := fields[f.ID]; ok {
			shown[f.ID] = f.display(value, t.Translations[language])
		}
	}
	return shown
}

func (c *Cascade) compose(e *errand, ask Ask) Message {
	p, tree := e.person, c.alarm.tree
	m := tree.Announcement(c.mode, c.alarm.At)
	m.Purpose, m.Ask, m.Language = e.purpose, ask, cmp.Or(p.contact.Language, tree.Language)
	m.Name, m.Code, m.Standing = p.contact.Name, p.pass.Code, p.standing()
	m.Fields = tree.display(c.fields, m.Language)
	switch e.purpose {
	case ForClear, ForRetract:
		m.At = c.closed.At
	case ForWarning:
		m.At, m.Late = e.at.In(c.zone), c.alarm.late
		for _, post := range c.alarm.posts {
			if post.state == PostUncovered || m.Late && post.state != PostCovered {
				m.Posts = append(m.Posts, post.Title)
			}
		}
	case ForUpdate:
		if e.update > 0 && e.update <= len(c.updates) {
			m.At, m.Text = c.updates[e.update-1].At, c.updates[e.update-1].Text
		}
	default:
		describeSeats(&m, p)
	}
	tree.translate(&m)
	return m
}

// translate puts the plan's texts into the contact's language where it can, and fills in the cards.
func (t *Tree) translate(m *Message) {
	translations := t.Translations[m.Language]
	put := func(text *string, fill bool) {
		translated, known := translations[*text]
		if *text = cmp.Or(translated, *text); fill && strings.Contains(*text, "{") {
			var pairs []string
			for _, f := range t.Form {
				pairs = append(pairs, "{"+f.ID+"}", cmp.Or(m.Fields[f.ID], "?"))
			}
			*text = strings.NewReplacer(pairs...).Replace(*text)
		}
		if known {
			m.Translated = append(m.Translated, *text)
		}
	}
	put(&m.Title, false)
	put(&m.Question, false)
	for i := range m.Posts {
		put(&m.Posts[i], false)
	}
	for i := range m.Cards {
		put(&m.Cards[i], true)
	}
}

// describeSeats names the posts that a message is about, and their instructions.
func describeSeats(m *Message, p *person) {
	for _, s := range p.seats {
		post := s.post
		about := s.asked || p.heard
		if post.Ask == AskCome {
			about = p.placed == s || p.placed == nil && m.Ask == AskCome && (!post.covered() || s.asked && p.ask() != AskCome)
		}
		if !about {
			continue
		}
		if m.Ask != AskCome || post.Ask == AskCome {
			m.Posts = append(m.Posts, post.Title)
		}
		if post.Card != "" && !slices.Contains(m.Cards, post.Card) && (post.Ask != AskCome || !p.benched) {
			m.Cards = append(m.Cards, post.Card)
		}
		if post.Ask == AskNumber && m.Question == "" {
			m.Question = cmp.Or(post.Question, post.Title)
		}
	}
}

// TaskMessage returns what the operator should tell the contact of a task.
func (c *Cascade) TaskMessage(t Task) (Message, bool) {
	p := c.byID[t.Contact]
	if p == nil || t.Kind != TaskTell {
		return c.Message(t.Contact)
	}
	m := c.compose(&errand{person: p, purpose: t.Purpose, at: t.Since}, c.asked(p))
	if t.Purpose == ForUpdate {
		m.At, m.Text = t.Since, t.Text
	}
	return m, true
}
