package readiness

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// Kind says what a finding is about.
type Kind string

// The kinds of finding, and what the Subject of each is.
const (
	MissingMonth Kind = "missing-month" // a month without a rota file, as 2006-01
	RotaGap      Kind = "rota-gap"      // a duty that nobody holds during a turn
	EmptyPost    Kind = "empty-post"    // a post without a candidate
	EmptyShift   Kind = "empty-shift"   // a shift in which alarms have no post
)

// Finding is one reason for which a site is not ready.
type Finding struct {
	Kind    Kind      `json:"kind"`
	Subject string    `json:"subject"`
	Alarms  []string  `json:"alarms,omitempty"`
	When    []Stretch `json:"when,omitempty"` // in order, none touching another
	Cause   string    `json:"cause"`
	Remedy  string    `json:"remedy"`
}

// Stretch includes From and not To. Both are in the site's zone.
type Stretch struct {
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
}

// String formats f as "cause; remedy".
func (f *Finding) String() string { return f.Cause + "; " + f.Remedy }

// during adds s, which starts no earlier than any stretch before it.
func (f *Finding) during(s Stretch) {
	if last := len(f.When) - 1; last >= 0 && !f.When[last].To.Before(s.From) {
		f.When[last].To = s.To
		return
	}
	f.When = append(f.When, s)
}

func (f *Finding) reaches(s Stretch) bool { return f.When[len(f.When)-1].To.Equal(s.To) }

func (f *Finding) affects(alarm string) {
	if !slices.Contains(f.Alarms, alarm) {
		f.Alarms = append(f.Alarms, alarm)
	}
}

func (f *Finding) word() {
	alarms := strings.Join(f.Alarms, ", ")
	switch f.Kind {
	case MissingMonth:
		f.Cause = fmt.Sprintf("there is no rota for %s, which is needed from %s", f.Subject, f.When[0].From.Format(timeLayout))
		f.Remedy = fmt.Sprintf("add rota/%s.yaml", f.Subject)
	case RotaGap:
		f.Cause = fmt.Sprintf("nobody holds the duty %s %s", f.Subject, f.times())
		f.Remedy = "name a holder who is not away in the rota, or add a swap"
	case EmptyPost:
		f.Cause = fmt.Sprintf("the post %s (%s) has nobody to call %s", f.Subject, alarms, f.times())
		f.Remedy = "fill the rota, add a fallback to its try, or narrow its shifts"
	case EmptyShift:
		f.Cause = fmt.Sprintf("in the shift %s, no post is called by %s", f.Subject, alarms)
		f.Remedy = "call at least one post in every shift"
	}
}

const timeLayout = "Mon 2006-01-02 15:04"

// times spells out the first few stretches and counts the rest.
func (f *Finding) times() string {
	const shown = 3
	var parts []string
	for _, s := range f.When[:min(len(f.When), shown)] {
		parts = append(parts, fmt.Sprintf("from %s to %s", s.From.Format(timeLayout), s.To.Format(timeLayout)))
	}
	if more := len(f.When) - shown; more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(parts, ", ")
}
