package cascade_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cascata/cascata/cascade"
)

func TestErasingKeepsTheCourseAndNothingPersonal(t *testing.T) {
	personal := strings.Fields(`neri gallo kova chief clerk +38 +39 @ 8101 "code" esercitazione`)
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.live(func() {})
		before := toJSON(t, w.events)
		erased := cascade.Erase(w.events)
		left := strings.ToLower(toJSON(t, erased))
		for _, word := range personal {
			if strings.Contains(left, word) {
				t.Fatalf("%q is left", word)
			}
		}
		if toJSON(t, w.events) != before {
			t.Fatal("the events given were changed")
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
