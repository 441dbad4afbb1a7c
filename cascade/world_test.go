package cascade_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/cascata/cascata/cascade"
)

func TestMain(m *testing.M) {
	// Seeded unless the command line says otherwise.
	for name, value := range map[string]string{"rapid.seed": "20261218", "rapid.checks": "200", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var sources = []string{
	"ward", "lab", "xray", "xray-too", "police", "prefect", "chief", "clerk", "neri", "gallo", "kovac",
	"duty: anestesisti", "duty: scoperta", "next: anestesisti", "group: techs", "group: crews",
}

// drawAlarms makes two levels of one series, with any mix of posts.
func drawAlarms(t *rapid.T) []byte {
	var b strings.Builder
	b.WriteString("alarms:\n")
	for level := 1; level <= 2; level++ {
		fmt.Fprintf(&b, "  l%d:\n    message: maxiemergenza\n    series: s\n    level: %d\n    deadline: 4m\n    warn: [gallo, lab]\n    posts:\n", level, level)
		for i := range rapid.IntRange(1, 4).Draw(t, "posts") {
			after := ""
			if i > 0 && rapid.Bool().Draw(t, "after") {
				after = fmt.Sprintf("after: p%d, ", rapid.IntRange(0, i-1).Draw(t, "parent"))
			}
			fmt.Fprintf(&b, "      p%d: {%sask: %s, need: %s, priority: %d, rounds: %d, try: [%s]}\n", i, after,
				rapid.SampledFrom([]string{"ack", "come"}).Draw(t, "ask"),
				rapid.SampledFrom([]string{"1", "1", "2", "3", "all"}).Draw(t, "need"),
				rapid.IntRange(1, 5).Draw(t, "priority"), rapid.IntRange(1, 3).Draw(t, "rounds"),
				strings.Join(rapid.SliceOfNDistinct(rapid.SampledFrom(sources), 1, 4, rapid.ID).Draw(t, "try"), ", "))
		}
	}
	return []byte(b.String())
}

// world drives a switchboard as the engine does, with people and providers who do anything at all.
type world struct {
	t        *rapid.T
	plan     *cascade.Plan
	mode     cascade.Mode
	board    *cascade.Switchboard
	id       string
	now      time.Time
	events   []cascade.Event
	attempts []cascade.Event
	// onAttempt sees each attempt before it is applied.
	onAttempt func(cascade.Event)
}

var paced = []cascade.Lane{
	{Provider: "phone", Channels: []cascade.Channel{cascade.Voice, cascade.Extension}, PerSecond: 1, Lines: 4},
	{Provider: "post", Channels: []cascade.Channel{cascade.SMS, cascade.Mail}, PerSecond: 10},
}

// plans holds those already loaded: every property draws the same ones, and none changes them.
var plans = map[string]*cascade.Plan{}

func newWorld(t *rapid.T, mode cascade.Mode) *world {
	alarms := drawAlarms(t)
	if plans[string(alarms)] == nil {
		plans[string(alarms)] = loadPlan(t, alarms)
	}
	return &world{
		t: t, plan: plans[string(alarms)], mode: mode, now: time.Date(2026, 12, 18, 2, 0, 0, 0, time.UTC),
		board: cascade.NewSwitchboard(rand.NewPCG(1, 2), paced), onAttempt: func(cascade.Event) {},
	}
}

func (w *world) cascade() *cascade.Cascade { return w.board.Cascade(w.id) }

func (w *world) apply(events []cascade.Event) {
	for _, e := range events {
		if e.Kind == cascade.EventAttempted {
			w.onAttempt(e)
			w.attempts = append(w.attempts, e)
		}
		w.board.Apply(&e)
		w.events = append(w.events, e)
	}
}

// admit ignores refusals: a refused request changes nothing.
func (w *world) admit(e cascade.Event) {
	e.Cascade = w.id
	events, _ := w.board.Admit(e, w.now)
	w.apply(events)
}

func (w *world) trigger(alarm string) {
	if w.id != "" && !w.cascade().Open() {
		return
	}
	r, err := w.board.Trigger(w.plan, cascade.Order{Alarm: alarm, Mode: w.mode, Lower: true}, w.now)
	if err != nil {
		w.t.Fatal(err)
	}
	w.id = r.Cascade
	w.apply(r.Events)
}

// run lets d pass, and reports whether anything is still due after it.
func (w *world) run(d time.Duration) bool {
	end := w.now.Add(d)
	for steps := 0; ; steps++ {
		if steps > 100_000 {
			w.t.Fatal("the cascade does not come to rest")
		}
		next := w.board.Next(w.now)
		w.apply(next.Events)
		switch {
		case len(next.Events) > 0:
		case next.Wake.IsZero() || next.Wake.After(end):
			w.now = end
			return !next.Wake.IsZero()
		default:
			w.now = next.Wake
		}
	}
}

var reports = []cascade.Outcome{
	cascade.Sent, cascade.Sent, cascade.Sent, cascade.Ringing, cascade.PickedUp, cascade.Voicemail, cascade.NoAnswer, cascade.NoAnswer,
	cascade.Busy, cascade.NoKey, cascade.Delivered, cascade.Failed, cascade.BadAddress, cascade.Throttled,
	cascade.Unknown, cascade.ProviderDown, cascade.Canceled,
}

func (w *world) drawAttempt() cascade.Event {
	return w.attempts[len(w.attempts)-1-rapid.IntRange(0, len(w.attempts)-1).Draw(w.t, "attempt")]
}

func (w *world) drawAnswer() cascade.Answer {
	return rapid.SampledFrom([]cascade.Answer{cascade.Yes, cascade.Yes, cascade.No}).Draw(w.t, "answer")
}

// live triggers the alarm and lets anything happen, calling check after each step.
func (w *world) live(check func()) {
	w.trigger("l1")
	w.run(0)
	for range rapid.IntRange(5, 60).Draw(w.t, "steps") {
		w.step(rapid.SampledFrom([]string{
			"report", "report", "report", "report", "report", "report", "wait", "wait", "wait", "wait",
			"key", "key", "key", "record", "record", "move", "rare",
		}).Draw(w.t, "step"))
		w.run(0)
		check()
	}
}

func (w *world) step(what string) {
	switch {
	case what == "report" && len(w.attempts) > 0:
		a := w.drawAttempt()
		w.admit(cascade.Event{Kind: cascade.EventReported, Attempt: a.ID, Ref: a.ID, Outcome: rapid.SampledFrom(reports).Draw(w.t, "outcome")})
	case what == "key" && len(w.attempts) > 0:
		if a := w.drawAttempt(); a.Channel.IsCall() {
			w.admit(cascade.Event{Kind: cascade.EventAnswered, Attempt: a.ID, Via: cascade.ViaKey, Answer: w.drawAnswer()})
		}
	case what == "record":
		who := rapid.SampledFrom(w.cascade().Tree().Contacts).Draw(w.t, "contact")
		w.admit(cascade.Event{Kind: cascade.EventAnswered, Contact: who.ID, Via: cascade.ViaOperator, Answer: w.drawAnswer()})
	case what == "move":
		w.trigger(rapid.SampledFrom([]string{"l1", "l2"}).Draw(w.t, "alarm"))
	case what == "rare":
		kinds := []cascade.EventKind{cascade.EventUpdated, cascade.EventConfirmed, cascade.EventCleared, cascade.EventRetracted}
		w.admit(cascade.Event{Kind: rapid.SampledFrom(kinds).Draw(w.t, "action"), Text: "Questa non è una esercitazione"})
	default:
		w.run(time.Duration(rapid.IntRange(1, 70).Draw(w.t, "seconds")) * time.Second)
	}
}
