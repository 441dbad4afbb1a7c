package cascade_test

import (
	"regexp"
	"testing"

	"pgregory.net/rapid"

	"github.com/cascata/cascata/cascade"
)

func TestErasingKeepsTheCourseAndNothingPersonal(t *testing.T) {
	personal := regexp.MustCompile(`(?i)neri|gallo|kova|chief|clerk|\+3[89]\d|@|8101|"code"|esercitazione`)
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.live(func() {})
		before := toJSON(t, w.events)
		erased := cascade.Erase(w.events)
		if found := personal.FindString(toJSON(t, erased)); found != "" || toJSON(t, w.events) != before {
			t.Fatalf("%q is left, or the events given were changed", found)
		}
		course := func(c *cascade.Cascade) string {
			s := c.Summary()
			return toJSON(t, []any{s.State, s.CoveredAt, s.DeadlineMissed, c.Changes()})
		}
		if c := cascade.Fold(erased); course(c) != course(w.cascade()) || !c.Summary().Erased {
			t.Fatalf("it was %s, and is %s", course(w.cascade()), course(c))
		}
	})
}
