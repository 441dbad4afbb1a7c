package cascade_test

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/templates"
)

func toJSON(t *rapid.T, v any) string {
	data, err := json.MarshalIndent(v, "", " ")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestTheSameEventsGiveTheSameState(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.live(func() {})
		var stored []cascade.Event
		if err := json.Unmarshal([]byte(toJSON(t, w.events)), &stored); err != nil {
			t.Fatal(err)
		}
		// Appending any of them again changes nothing.
		stored = append(stored, rapid.SliceOfN(rapid.SampledFrom(stored), 0, 10).Draw(t, "repeats")...)
		if live, replayed := toJSON(t, w.cascade().View()), toJSON(t, cascade.Fold(stored).View()); live != replayed {
			t.Fatalf("live:\n%s\nreplayed:\n%s", live, replayed)
		}
	})
}

func TestCallbacksInAnyOrderOrRepeatedAgree(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.trigger("l1")
		w.run(5 * time.Second)
		var callbacks []cascade.Event
		for _, a := range w.attempts {
			course := []cascade.Outcome{cascade.Sent, rapid.SampledFrom([]cascade.Outcome{cascade.Delivered, cascade.Failed}).Draw(t, "end")}
			if a.Channel.IsCall() {
				course = rapid.SampledFrom([][]cascade.Outcome{
					{cascade.Sent, cascade.Ringing},
					{cascade.Sent, cascade.Ringing, cascade.NoAnswer},
					{cascade.Unknown, cascade.Ringing, cascade.Busy},
					{cascade.Sent, cascade.Ringing, cascade.PickedUp, cascade.Voicemail, cascade.NoKey},
					{cascade.Sent, cascade.BadAddress},
				}).Draw(t, "course")
			}
			for _, outcome := range course {
				callbacks = append(callbacks, cascade.Event{Kind: cascade.EventReported, Attempt: a.ID, Ref: a.ID, Outcome: outcome})
			}
		}
		if len(callbacks) == 0 {
			return
		}
		before, at := slices.Clone(w.events), w.now
		// What follows must agree too, so each order is run to its end.
		endOf := func(order []cascade.Event) string {
			w.board, w.now = cascade.NewSwitchboard(rand.NewPCG(3, 4), paced), at
			w.board.Put(cascade.Fold(before))
			for _, e := range order {
				w.admit(e)
			}
			v := w.cascade().View()
			v.Revision = 0
			state := toJSON(t, v)
			w.run(time.Hour)
			for _, p := range w.cascade().View().Posts {
				state += toJSON(t, []any{p.ID, p.State, p.Asked})
			}
			return state
		}
		shuffled := rapid.Permutation(slices.Concat(callbacks, rapid.SliceOfN(rapid.SampledFrom(callbacks), 0, 8).Draw(t, "repeats"))).Draw(t, "order")
		if ordered, other := endOf(callbacks), endOf(shuffled); ordered != other {
			t.Fatalf("in order:\n%s\nshuffled:\n%s", ordered, other)
		}
	})
}

func TestNoPostIsCoveredWithoutAYes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.live(func() {
			if w.cascade().Open() {
				checkCover(w)
			}
		})
	})
}

func checkCover(w *world) {
	said := map[string]cascade.Answer{}
	for _, e := range w.events {
		if a, _ := w.cascade().Attempt(e.Attempt); e.Kind == cascade.EventAnswered && (e.Attempt == "" || a.Purpose.Asks()) {
			said[e.Contact] = e.Answer
		}
	}
	comes := map[string]bool{}
	for _, p := range w.cascade().View().Posts {
		if (p.State == cascade.PostCovered) != (p.Have >= p.Need) || p.Have > 0 && len(p.CoveredBy) == 0 {
			w.t.Fatalf("post %+v", p)
		}
		for _, id := range p.CoveredBy {
			if said[id] != cascade.Yes {
				w.t.Fatalf("%s counts for %s, and last said %q", id, p.ID, said[id])
			}
			if p.Ask == cascade.AskCome && comes[id] {
				w.t.Fatalf("%s is coming for two posts", id)
			}
			comes[id] = comes[id] || p.Ask == cascade.AskCome
		}
	}
}

func TestNoNumberIsRungTwiceAtOnceAndNoneThatMustNotBe(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.onAttempt = func(e cascade.Event) {
			if e.Contact == "police" || e.Contact == "prefect" {
				t.Fatalf("%s was dialled", e.Contact)
			}
			for _, earlier := range w.attempts {
				a, _ := w.cascade().Attempt(earlier.ID)
				live := slices.Contains([]cascade.Outcome{cascade.Sending, cascade.Sent, cascade.Ringing, cascade.PickedUp}, a.Outcome)
				if live && e.Channel.IsCall() && a.Channel.IsCall() && a.To == e.To {
					t.Fatalf("%s is rung during %+v", e.To, a)
				}
			}
		}
		w.live(func() {})
	})
}

func TestNoDrillMessageHoldsTheRealSentence(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Drill)
		checked := 0
		w.live(func() {
			for _, a := range w.attempts[checked:] {
				d, _ := w.cascade().Dispatch(a.ID)
				for _, words := range []string{templates.Text(d.Message, ""), templates.Spoken(d.Message).String()} {
					plain := strings.NewReplacer("e'", "è").Replace(strings.ToLower(words))
					if strings.Contains(plain, "non è una esercitazione") || !strings.Contains(plain, "esercitazione") && !strings.Contains(plain, "vaja") {
						t.Fatalf("a drill says %q", words)
					}
				}
			}
			checked = len(w.attempts)
		})
	})
}

func TestEveryCascadeEnds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := newWorld(t, cascade.Real)
		w.live(func() {})
		// From here no provider ever replies, which is the slowest way to end.
		if w.run(12*time.Hour) || !w.cascade().Idle() {
			t.Fatal("something is still due after twelve hours")
		}
		if v := w.cascade().View(); v.State == cascade.StateCalling {
			t.Fatalf("nothing is due, yet it is calling:\n%s", toJSON(t, v.Posts))
		}
	})
}

func TestALateReportDoesNotSkipAPhone(t *testing.T) {
	w := oneAlarm(t, "{head: {rounds: 1, try: [chief]}}")
	w.attempts = slices.DeleteFunc(w.attempts, func(a cascade.Event) bool { return !a.Channel.IsCall() })
	report := func(i int, outcome cascade.Outcome) {
		w.admit(cascade.Event{Kind: cascade.EventReported, Attempt: w.attempts[i].ID, Outcome: outcome})
		w.run(3 * time.Second)
	}
	report(0, cascade.Unknown)
	report(0, cascade.Failed)
	report(1, cascade.BadAddress)
	report(2, cascade.NoAnswer)
	var dialled []string
	for _, a := range w.attempts {
		dialled = append(dialled, a.To)
	}
	if want := []string{"8101", "8101", "+390746000401", "+393330000101"}; !slices.Equal(dialled, want) {
		t.Errorf("dialled %v, want %v", dialled, want)
	}
}
