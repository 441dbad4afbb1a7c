package cascade

import (
	"maps"
	"slices"
	"time"

	"github.com/cascata/cascata/contacts"
)

// comingTurn is how soon a turn must start to stand in for an empty duty (rule 11).
const comingTurn = time.Hour

// Tree is an alarm resolved at one instant. It holds all that a cascade needs,
// so that the cascade reads the same after the site's files change.
type Tree struct {
	Site         string        `json:"site"`
	Zone         string        `json:"zone"`
	Language     string        `json:"language"`
	Example      bool          `json:"example,omitempty"`
	Alarm        string        `json:"alarm"`
	Title        string        `json:"title"`
	Series       string        `json:"series,omitempty"`
	Level        int           `json:"level,omitempty"`
	Includes     []string      `json:"includes,omitempty"`
	Shift        string        `json:"shift"`
	Wording      Wording       `json:"wording"`
	Deadline     time.Duration `json:"deadline,omitempty"`
	UpdateEvery  time.Duration `json:"update_every,omitempty"`
	Lasts        time.Duration `json:"lasts,omitempty"` // see Order
	Remind       string        `json:"remind,omitempty"`
	ReportNote   string        `json:"report_note,omitempty"`
	Quiet        bool          `json:"quiet,omitempty"`
	Translations Translations  `json:"translations,omitempty"`
	Warn         []string      `json:"warn,omitempty"`
	Form         []Field       `json:"form,omitempty"`
	ClosingForm  []Field       `json:"closing_form,omitempty"`
	Posts        []Post        `json:"posts"`
	// Dormant holds the posts that the form does not call, as it stands.
	Dormant  []Post              `json:"dormant,omitempty"`
	Contacts []*contacts.Contact `json:"contacts"` // every candidate and everyone to warn, once
}

// Post is something that must be covered, with its candidates.
type Post struct {
	Terms
	Need       int         `json:"need"` // at least 1
	All        bool        `json:"all,omitempty"`
	Candidates []Candidate `json:"candidates"` // in calling order, each once
	// Gaps are the duties that somebody should hold, and nobody does.
	Gaps []string `json:"gaps,omitempty"`
}

// Candidate is a contact who can cover a post.
type Candidate struct {
	Contact string `json:"contact"`
	From    Source `json:"from"`
}

// Resolve returns the tree that a trigger of alarm at t would call, with its form empty.
func (p *Plan) Resolve(alarm string, t time.Time) (*Tree, error) { return p.ResolveWith(alarm, t, nil) }

// ResolveWith is Resolve with values in the alarm's form. Its error is a *Refusal.
func (p *Plan) ResolveWith(alarm string, t time.Time, fields map[string]string) (*Tree, error) {
	a := p.Alarm(alarm)
	if a == nil {
		return nil, refuse(UnknownAlarm, "the plan has no alarm %q; %s", alarm,
			listed(p.Alarms, func(a *Alarm) string { return a.ID }))
	}
	fields, err := checkFields(a.Form, fields)
	if err != nil {
		return nil, err
	}
	r := resolver{directory: p.Directory, at: t, listedIn: make(map[string]int, 2*len(a.Posts)), minutes: map[string]int{}}
	for _, f := range a.Form {
		if fields[f.ID] != "" {
			maps.Copy(r.minutes, f.Minutes(fields[f.ID]))
		}
	}
	tree := &Tree{
		Site: p.Site, Zone: p.Directory.Calendar.Zone().String(), Language: p.Language, Example: p.Example,
		Alarm: a.ID, Title: a.Title, Series: a.Series, Level: a.Level, Includes: a.Includes, Shift: p.ShiftAt(t),
		Wording: a.Wording, Deadline: a.Deadline, Form: a.Form, ClosingForm: a.ClosingForm,
		UpdateEvery: a.UpdateEvery, Remind: a.Remind, ReportNote: a.ReportNote, Quiet: a.Quiet, Translations: p.Translations,
	}
	tree.Posts = slices.Grow(tree.Posts, len(a.Posts))
	for i := range a.Posts {
		planned := &a.Posts[i]
		staffing, ok := planned.Shifts[tree.Shift]
		if !ok {
			continue
		}
		post := Post{Terms: planned.Terms, Need: staffing.Need, All: staffing.All}
		post.After = nearestCalled(a, planned.After, tree.Shift)
		post.Candidates, post.Gaps = r.candidates(staffing.Try)
		if post.All {
			post.Need = len(post.Candidates)
		}
		post.Need = max(post.Need, 1)
		if post.called(fields) {
			tree.Posts = append(tree.Posts, post)
		} else {
			tree.Dormant = append(tree.Dormant, post)
		}
	}
	warn, _ := r.candidates(a.Warn)
	for _, c := range warn {
		tree.Warn = append(tree.Warn, c.Contact)
	}
	tree.Contacts = r.contacts
	return tree, nil
}

// nearestCalled follows after upwards to a post that is called in this shift,
// so that a post left out does not cut its branch (rule 7).
func nearestCalled(a *Alarm, id, shift string) string {
	for tries := len(a.Posts); tries > 0 && id != ""; tries-- {
		i := slices.IndexFunc(a.Posts, func(p PostPlan) bool { return p.ID == id })
		if i < 0 {
			break
		}
		if _, called := a.Posts[i].Shifts[shift]; called {
			return id
		}
		id = a.Posts[i].After
	}
	return ""
}

type resolver struct {
	directory *contacts.Directory
	at        time.Time
	contacts  []*contacts.Contact
	lists     int
	minutes   map[string]int // given at the trigger
	listedIn  map[string]int // the last list in which a contact appeared
}

func (r *resolver) candidates(try []Source) (candidates []Candidate, gaps []string) {
	r.lists++
	candidates = slices.Grow(candidates, len(try))
	for _, source := range try {
		found, gap := r.expand(source)
		if gap {
			gaps = append(gaps, source.ID)
		}
		for _, c := range found {
			last := r.listedIn[c.ID]
			if last == 0 {
				r.contacts = append(r.contacts, c)
			}
			if last != r.lists {
				r.listedIn[c.ID] = r.lists
				candidates = append(candidates, Candidate{Contact: c.ID, From: source})
			}
		}
	}
	return candidates, gaps
}

func (r *resolver) expand(source Source) (found []*contacts.Contact, gap bool) {
	d := r.directory
	switch source.Kind {
	case FromGroup:
		return d.GroupAt(source.ID, r.at, r.minutes), false
	case FromDuty, FromNext:
		if duty := d.Duty(source.ID); duty != nil {
			return r.holders(duty, source.Kind)
		}
	case FromContact:
		if c := d.Contact(source.ID); c != nil && !d.Away(c.ID, d.Calendar.Date(r.at)) {
			return []*contacts.Contact{c}, false
		}
	}
	return nil, false
}

func (r *resolver) holders(duty *contacts.Duty, kind SourceKind) (found []*contacts.Contact, gap bool) {
	due := false
	if kind == FromDuty {
		if found, due = r.directory.Holders(duty, r.at); len(found) > 0 {
			return found, false
		}
	}
	next, coming := r.directory.NextTurn(duty, r.at)
	if next.From.IsZero() || kind == FromDuty && next.From.Sub(r.at) > comingTurn {
		return nil, due
	}
	return coming, due || len(coming) == 0
}

// People counts the contacts who may be called: every candidate, once.
func (t *Tree) People() int {
	seen := make(map[string]bool, len(t.Contacts))
	for _, p := range t.Posts {
		for _, c := range p.Candidates {
			seen[c.Contact] = true
		}
	}
	return len(seen)
}
