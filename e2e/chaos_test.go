package e2e

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
	"github.com/cascata/cascata/internal/testbed"
)

var seeds = flag.String("seeds", "1-6", "the fault schedules of TestChaos: one seed, or FIRST-LAST")

// TestChaos runs one cascade under each seed's faults. A seed fixes the nodes, the
// faults with their times, and the people; the scheduling of processes still varies.
func TestChaos(t *testing.T) {
	t.Parallel()
	var first, last uint64
	_, _ = fmt.Sscanf(*seeds, "%d-%d", &first, &last)
	for seed := first; seed <= max(first, last); seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 0))
			c := newCluster(t, 1+random.IntN(3), chaosSite(), 8).start()
			people := newTown(c.phones, random)
			apart := c.live(c.drawSchedule(random))
			people.check(t, c.settled(people), apart)
		})
	}
}

const townSize = 30

func chaosSite() map[string]string {
	files := testbed.Crowd(townSize)
	files["plan.yaml"] = testbed.PlanHead + `defaults: {rounds: 2, wait: 2s, ring: 2s, pause: 1s}
alarms:
  all:
    message: maxiemergenza
    series: s
    level: 1
    posts:
      everyone: {ask: come, need: all, try: [group: team-0]}
      three: {ask: come, need: 3, try: [group: team-1]}
      ward: {try: [person-20, person-21, person-22]}
      later: {after: ward, need: 2, try: [person-23, person-24, person-25, person-26, person-27]}
      shared: {try: [person-0, person-28, person-29]}
`
	return files
}

// step is something that happens at a time from the start.
type step struct {
	at   time.Duration
	what string
	do   func()
	// parts is 1 where nodes begin to be unable to hear of each other, and -1 where that ends.
	parts int
}

// drawSchedule gives each node, Redis and the provider their own run of faults, so that these overlap.
func (c *cluster) drawSchedule(random *rand.Rand) (steps []step) {
	span := func(least, most float64) time.Duration {
		return time.Duration((least + random.Float64()*(most-least)) * float64(time.Second))
	}
	add := func(name string, faults map[string]func() func(), parts func(string) bool) {
		for at := span(0, 5); at < 6*time.Second; at += span(0.2, 6) {
			kind := slices.Sorted(maps.Keys(faults))[random.IntN(len(faults))]
			var mend func()
			begins, ends := step{at: at, what: name + " " + kind, do: func() { mend = faults[kind]() }}, step{what: name + " mended", do: func() { mend() }}
			if at += span(0.1, 5); parts(kind) && len(c.nodes) > 1 {
				begins.parts, ends.parts = 1, -1
			}
			ends.at = at
			steps = append(steps, begins, ends)
		}
	}
	redis := map[string]func() func(){}
	for kind, fault := range redisFaults {
		redis[kind] = func() func() { return fault(c) }
	}
	add("Redis", redis, func(string) bool { return true })
	add("Twilio", c.providerFaults(), func(string) bool { return false })
	for i, n := range c.nodes {
		add(fmt.Sprint("node ", i), n.faults(), func(kind string) bool { return kind == "cut off" })
	}
	for range 1 + random.IntN(2) {
		first := random.IntN(len(c.nodes))
		steps = append(steps, step{at: span(0, 2), what: "trigger", do: func() { go c.trigger(first) }})
	}
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(a.at, b.at) })
	return steps
}

func (n *node) faults() map[string]func() func() {
	restart := func() { n.daemon.Wait(); n.daemon = n.Serve() }
	signal := func(s syscall.Signal, mend func()) func() func() {
		return func() func() { n.daemon.Signal(s); return mend }
	}
	return map[string]func() func(){
		"killed": signal(syscall.SIGKILL, restart), "stopped": signal(syscall.SIGTERM, restart), "frozen": signal(syscall.SIGSTOP, func() { n.daemon.Thaw() }),
		"an hour behind": signal(syscall.SIGUSR2, func() { n.daemon.Signal(syscall.SIGUSR1) }),
		"cut off":        func() func() { n.link.Cut.Store(true); return func() { n.link.Cut.Store(false) } },
	}
}

func (c *cluster) providerFaults() map[string]func() func() {
	faults := map[string]func() func(){}
	for name, f := range map[string]faketwilio.Fault{"hangs": faketwilio.Hang, "throttles": faketwilio.Throttle, "fails": faketwilio.ServerError, "cuts": faketwilio.DropConnection} {
		faults[name] = func() func() { c.phones.SetOutage(f); return func() { c.phones.SetOutage(0) } }
	}
	for name, d := range map[string]faketwilio.Delivery{"drops": faketwilio.Dropped, "repeats": faketwilio.Repeated, "reorders": faketwilio.Reversed} {
		faults[name] = func() func() { c.phones.SetDelivery(d); return func() { c.phones.SetDelivery(faketwilio.InOrder) } }
	}
	return faults
}

// trigger tries one node after another, as an operator would.
func (c *cluster) trigger(first int) {
	for i := first; c.t.Context().Err() == nil; i++ {
		api := c.nodes[i%len(c.nodes)].api
		api.Timeout = 2 * time.Second
		if status, _, _ := api.Try(post, cascades, `{"alarm": "all", "mode": "real"}`); status/100 == 2 {
			return
		}
		time.Sleep(100 * time.Millisecond)
	}
}

// live runs a schedule, and returns the times during which nodes could not hear of each other.
func (c *cluster) live(steps []step) (apart [][2]time.Time) {
	began, parted := time.Now(), 0
	for _, s := range steps {
		time.Sleep(time.Until(began.Add(s.at)))
		c.t.Logf("%s %s", time.Now().Format("15:04:05.000"), s.what)
		if parted == 0 && s.parts > 0 {
			apart = append(apart, [2]time.Time{time.Now()})
		}
		if s.do(); s.parts != 0 {
			parted += s.parts
			apart[len(apart)-1][1] = time.Now()
		}
	}
	return apart
}

// settled waits until one cascade is left, with nothing more to do, and all agree on it.
func (c *cluster) settled(people *town) *cascade.View {
	for _, n := range c.nodes {
		n.awaitRedis(true)
	}
	var (
		id   string
		left []*cascade.Cascade
	)
	defer func() {
		for _, stored := range left {
			if v, _ := json.Marshal(stored.View()); id == "" {
				c.t.Logf("left: %s", v)
			}
		}
	}()
	testbed.Eventually(c.t, "one cascade is left, and at rest", func() bool {
		left = nil
		for _, id := range c.redis.Client.SMembers(c.t.Context(), "cascata:cascades").Val() {
			if stored := c.redis.Fold(id); stored != nil && stored.Summary().JoinedTo == "" {
				left = append(left, stored)
			}
		}
		time.Sleep(200 * time.Millisecond)
		if len(left) == 1 && left[0].Idle() && people.quiet() {
			id = left[0].ID()
		}
		return id != ""
	})
	return c.agreed(id)
}

// townsman gives the same answer whenever he does, so that the order of answers does not matter.
type townsman struct {
	key    string // none: he never answers
	byText bool
	misses int // calls, before he picks up
	delay  time.Duration

	rung, texted []time.Time
	said         bool
	recorded     time.Time // when he was first told that it was
}

type town struct {
	mu     sync.Mutex
	people map[string]*townsman
	busy   int
}

func newTown(phones *testbed.Phones, random *rand.Rand) *town {
	w := &town{people: map[string]*townsman{}}
	for i := range townSize {
		w.people[testbed.Mobile(i)] = &townsman{
			key: []string{"1", "1", "1", "2", ""}[random.IntN(5)], byText: random.IntN(4) == 0, misses: random.IntN(2),
			delay: time.Duration(random.IntN(1200)) * time.Millisecond,
		}
	}
	phones.OnCall(func(c *faketwilio.Call) {
		p, answers := w.people[c.To], false
		w.note(1, func() { p.rung = append(p.rung, c.Arrived); answers = p.key != "" && len(p.rung) > p.misses })
		defer w.note(-1, func() {})
		c.Ring()
		if time.Sleep(p.delay); !answers {
			c.NoAnswer()
			return
		}
		c.PickUp()
		w.answer(p, c.Listening(), func() bool { c.Press(p.key); return strings.Contains(c.Heard(), "Risposta registrata") })
		c.HangUp()
	})
	phones.OnText(func(text *faketwilio.Text) {
		p := w.people[text.To]
		w.note(1, func() { p.texted = append(p.texted, text.Arrived) })
		defer w.note(-1, func() {})
		text.Deliver()
		time.Sleep(p.delay)
		w.answer(p, p.byText && p.key != "" && strings.Contains(text.Body, "Risponda"), func() bool {
			return phones.Reply(text.To, map[string]string{"1": "arrivo", "2": "non posso"}[p.key]) == nil
		})
	})
	return w
}

func (w *town) note(busy int, change func()) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.busy += busy
	change()
}

func (w *town) quiet() (quiet bool) {
	w.note(0, func() { quiet = w.busy == 0 })
	return quiet
}

func (w *town) answer(p *townsman, can bool, say func() (recorded bool)) {
	if !can {
		return
	}
	if w.note(0, func() { p.said = true }); say() {
		w.note(0, func() { p.recorded = cmp.Or(p.recorded, time.Now()) })
	}
}

func (w *town) check(t *testing.T, v *cascade.View, apart [][2]time.Time) {
	w.mu.Lock()
	defer w.mu.Unlock()
	person := func(id string) *townsman {
		var i int
		_, _ = fmt.Sscanf(id, "person-%d", &i)
		return w.people[testbed.Mobile(i)]
	}
	for _, c := range v.Contacts {
		p := person(c.ID)
		if p.recorded.IsZero() {
			continue
		}
		if c.Answer == nil || (*c.Answer == cascade.Yes) != (p.key == "1") {
			t.Errorf("%s's answer of %s, acknowledged at %s, is lost: %+v", c.ID, p.key, p.recorded.Format("15:04:05.000"), c)
		}
		for _, rung := range p.rung {
			if rungAfter(p.recorded, rung, apart) && p.key == "1" {
				t.Errorf("%s said yes at %s, and was rung at %s: %+v", c.ID, p.recorded.Format("15:04:05.000"), rung.Format("15:04:05.000"), c)
			}
		}
	}
	for _, post := range v.Posts {
		for _, id := range post.CoveredBy {
			if p := person(id); p.key != "1" || !p.said {
				t.Errorf("%s counts for %s without a yes", id, post.ID)
			}
		}
		if post.State != cascade.PostUncovered && (post.State != cascade.PostCovered || len(post.CoveredBy) < post.Need) {
			t.Errorf("the post is %+v", post)
		}
		for _, id := range post.Candidates {
			if p := person(id); post.State == cascade.PostUncovered && !p.said && (len(p.rung) == 0 || len(p.texted) == 0) {
				t.Errorf("%s is uncovered, and %s was not both rung and texted: %+v", post.ID, id, testbed.Contact(t, v, id))
			}
		}
	}
}

// rungAfter excuses a call that was already on its way, and one by a node that could
// not have heard of the yes: nodes were apart, or had not yet found Redis again.
func rungAfter(yes, rung time.Time, apart [][2]time.Time) bool {
	const onItsWay, finding = time.Second, 6 * time.Second
	return rung.Sub(yes) > onItsWay && !slices.ContainsFunc(apart, func(span [2]time.Time) bool {
		return rung.After(span[0]) && rung.Before(span[1].Add(finding))
	})
}
