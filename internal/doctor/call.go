package doctor

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/contacts"
	"github.com/cascata/cascata/internal/channel"
	"github.com/cascata/cascata/internal/providers"
)

// TestCall is one call that says that it is a test. It is also the inbox of the providers that place it.
type TestCall struct {
	message cascade.Message
	news    chan channel.Result
}

// NewTestCall returns a test call that has not been placed.
func NewTestCall() *TestCall { return &TestCall{news: make(chan channel.Result, 16)} }

// Place rings a contact once, as an alarm first would, and returns how that went.
func (t *TestCall) Place(ctx context.Context, plan *cascade.Plan, id string, lanes []cascade.Lane, set *providers.Set) Check {
	fail := func(format string, args ...any) Check {
		return Check{"test call", Failed, fmt.Sprintf(format, args...)}
	}
	c := plan.Directory.Contact(strings.ToLower(id))
	if c == nil {
		return fail("there is no contact %q; give an id from contacts.yaml", id)
	}
	r, name := firstCall(c, lanes)
	if name == "" {
		return fail("%s has no number that a provider may dial; choose another contact", c.Name)
	}
	t.message = cascade.Message{Purpose: cascade.ForTest, Language: cmp.Or(c.Language, plan.Language), SiteLanguage: plan.Language, Site: plan.Site, Name: c.Name}
	r.Attempt, r.Ring, r.Message = channel.Attempt{Cascade: "doctor", ID: "test"}, cascade.DefaultTiming().Ring, t.message
	ctx, cancel := context.WithTimeout(ctx, r.Ring+time.Minute)
	defer cancel()
	for result := set.Find(name).Send(ctx, r); ; {
		said := fmt.Sprintf("%s at %s, through %s: %s", c.Name, contacts.Mask(r.To), name, strings.TrimSuffix(string(result.Outcome)+"; "+result.Detail, "; "))
		switch result.Outcome {
		case cascade.Sent, cascade.Ringing:
		case cascade.PickedUp, cascade.Voicemail: // ending now would cut the message
		case cascade.Answered, cascade.NoKey:
			return Check{"test call", OK, strings.Replace(said, string(cascade.NoKey), "picked up", 1)}
		case cascade.NoAnswer, cascade.Busy:
			return Check{"test call", Warning, said}
		default:
			return fail("%s", said)
		}
		select {
		case result = <-t.news:
		case <-ctx.Done():
			return Check{"test call", Warning, said + ", and no more was heard of it; ask them whether it rang"}
		}
	}
}

func firstCall(c *contacts.Contact, lanes []cascade.Lane) (channel.Request, string) {
	requests := []channel.Request{{Channel: cascade.Extension, To: c.Extension}}
	for _, phone := range c.Phones {
		requests = append(requests, channel.Request{Channel: cascade.Voice, To: phone.Number})
	}
	for _, r := range requests {
		i := slices.IndexFunc(lanes, func(l cascade.Lane) bool { return slices.Contains(l.Channels, r.Channel) })
		if i >= 0 && r.To != "" && !c.Manual && !contacts.IsEmergency(r.To) {
			return r, lanes[i].Provider
		}
	}
	return channel.Request{}, ""
}

// Report takes a provider's news of the call.
func (t *TestCall) Report(_ context.Context, _ channel.Attempt, r channel.Result) error {
	select {
	case t.news <- r:
	default: // nobody is listening any more
	}
	return nil
}

// Message returns what the call says.
func (t *TestCall) Message(context.Context, channel.Attempt) (cascade.Message, error) {
	return t.message, nil
}

// Press takes the key that says that the call was heard.
func (t *TestCall) Press(ctx context.Context, a channel.Attempt, _ channel.Key) (cascade.Message, error) {
	return t.message, t.Report(ctx, a, channel.Result{Outcome: cascade.Answered, Detail: "they pressed 1"})
}

// Receive ignores texts, which are the daemon's.
func (t *TestCall) Receive(context.Context, channel.Text) error { return nil }
