package testbed

import (
	"slices"
	"sync"
	"testing"

	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
)

// Account is the fake Twilio's only account.
var Account = faketwilio.Config{
	AccountSID: "AC00000000000000000000000000000001", AuthToken: "0123456789abcdef0123456789abcdef",
	VoiceFrom: "+390746000100", SMSFrom: "+393330000100",
}

// Phones is a fake Twilio that keeps every call and text until a test takes it.
type Phones struct {
	*faketwilio.Server
	t     testing.TB
	mu    sync.Mutex
	calls []*faketwilio.Call
	texts []*faketwilio.Text
}

// StartPhones starts a fake Twilio.
func StartPhones(t testing.TB) *Phones {
	t.Helper()
	server, err := faketwilio.Start(Account)
	Must(t, err)
	t.Cleanup(server.Close)
	p := &Phones{Server: server, t: t}
	server.OnCall(func(c *faketwilio.Call) { keep(p, &p.calls, c) })
	server.OnText(func(text *faketwilio.Text) { keep(p, &p.texts, text) })
	return p
}

func keep[T any](p *Phones, list *[]T, item T) {
	p.mu.Lock()
	defer p.mu.Unlock()
	*list = append(*list, item)
}

func take[T any](p *Phones, what string, list *[]T, match func(T) bool) (item T) {
	p.t.Helper()
	Eventually(p.t, what, func() bool {
		p.mu.Lock()
		defer p.mu.Unlock()
		i := slices.IndexFunc(*list, match)
		if i >= 0 {
			item = (*list)[i]
			*list = slices.Delete(*list, i, i+1)
		}
		return i >= 0
	})
	return item
}

// Call waits for the next call to a number.
func (p *Phones) Call(to string) *faketwilio.Call {
	p.t.Helper()
	return take(p, to+" is called", &p.calls, func(c *faketwilio.Call) bool { return c.To == to })
}

// Text waits for the next text to a number.
func (p *Phones) Text(to string) *faketwilio.Text {
	p.t.Helper()
	return take(p, to+" is texted", &p.texts, func(text *faketwilio.Text) bool { return text.To == to })
}

// Answer picks up the next call to a number, presses keys, and returns what it first said.
func (p *Phones) Answer(to string, keys ...string) string {
	p.t.Helper()
	c := p.Call(to)
	c.PickUp()
	heard := c.Heard()
	for _, k := range keys {
		c.Press(k)
	}
	c.HangUp()
	return heard
}

// NoMoreCalls fails the test if a call was made that it has not taken.
func (p *Phones) NoMoreCalls() {
	p.t.Helper()
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, c := range p.calls {
		p.t.Errorf("unexpected call to %s", c.To)
	}
}
