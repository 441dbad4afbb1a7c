package sip

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/emiago/diago"
	"github.com/emiago/sipgo"
	"github.com/emiago/sipgo/sip"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel"
)

const (
	// mostChallenges allows for a stale nonce, and for a proxy before the exchange.
	mostChallenges = 3
	// longestSetUp is how long an outside call may give no sign from beyond the exchange.
	longestSetUp = 15 * time.Second
)

// outgoing is a call that we place.
type outgoing struct {
	*call
	agent   *agent
	request channel.Request
	taken   chan<- channel.Result // for Send, once

	mu         sync.Mutex
	replied    bool // Send has its result
	heardBack  bool
	progressed bool // beyond the exchange itself
	rang       bool
	earlySound []byte // its description, which some exchanges do not repeat
	challenged int
	cancel     *sip.Request // set while the INVITE can be cancelled
}

func (o *outgoing) run(number string) {
	result := refused.Result()
	defer o.done()
	defer func() {
		o.release()
		o.report(result)
	}()
	defer o.agent.survive("a call")
	d, err := o.agent.diago.NewDialog(o.agent.address(number), diago.NewDialogOptions{Transport: o.agent.cfg.Transport})
	if err != nil {
		return
	}
	defer func() { _ = d.Close() }()
	sound, err := o.ring(d)
	if response := d.InviteResponse; response == nil || !response.IsSuccess() {
		result = o.failure(response, err)
		return
	}
	// A pick-up that crossed our CANCEL, or one that cannot be used, must still be acknowledged and ended.
	defer hangUp(d)
	if err != nil || o.acknowledge(d) != nil {
		result = noAudio.Result()
		return
	}
	o.report(channel.Result{Outcome: cascade.PickedUp})
	l := o.agent.newLine(d.Context(), o.call, sound)
	m, err := o.agent.inbox.Message(o.talking, o.request.Attempt)
	if err != nil {
		m = o.request.Message
	}
	first := channel.Reading(m, 0)
	first.Attempt = o.request.Attempt
	if result = (channel.Result{Outcome: cascade.NoKey}); l.converse(first, channel.Caller{}) != nil {
		result = refused.With("the dialogue could not go on")
	}
	result = stopped(context.Cause(o.talking), result)
}

func (o *outgoing) acknowledge(d *diago.DialogClientSession) error {
	o.settling.Lock()
	defer o.settling.Unlock()
	return d.Ack(o.talking)
}

func hangUp(d *diago.DialogClientSession) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if d.LoadState() < sip.DialogStateConfirmed {
		_ = d.DialogClientSession.Ack(ctx)
	}
	_ = d.Hangup(ctx) // the other end may have gone first
}

// ring returns once the call is picked up, refused or given up.
func (o *outgoing) ring(d *diago.DialogClientSession) (*diago.DialogMedia, error) {
	// The library's own cancelling waits 32 seconds for a dead exchange, and drops a
	// pick-up that crosses it. So it is only ever told to stop waiting.
	waiting, giveUp := context.WithCancelCause(context.Background())
	defer giveUp(sipgo.WaitAnswerForceCancelErr)
	go o.watch(waiting, func() { giveUp(sipgo.WaitAnswerForceCancelErr) })

	cfg := o.agent.cfg
	o.agent.route(d.InviteRequest)
	options := sipgo.AnswerOptions{Username: cfg.Username, Password: o.agent.password, OnResponse: func(r *sip.Response) error { return o.hear(d.InviteRequest, r) }}
	invite := diago.InviteClientOptions{
		Username: options.Username, Password: options.Password, OnResponse: options.OnResponse,
		Headers: []sip.Header{new(sip.CallIDHeader(o.id)), sip.NewHeader("Allow", "INVITE, ACK, BYE, CANCEL, OPTIONS, INFO, UPDATE")},
	}
	invite.WithCaller("Cascata", cfg.From, cfg.Domain)
	sound, err := d.Invite(waiting, invite)
	for errors.Is(err, diago.ErrClientEarlyMedia) {
		err = d.WaitAnswer(waiting, sound, options)
	}
	return sound, err
}

// hear takes each response. It interrupts the library's wait at every provisional
// one, since that abandons a call at the eleventh.
func (o *outgoing) hear(invite *sip.Request, r *sip.Response) error {
	// A 183 may be the phone ringing, or a voice that says why it will not.
	ringing := r.StatusCode == sip.StatusRinging
	o.mu.Lock()
	o.progressed = o.progressed || r.StatusCode > sip.StatusTrying && r.IsProvisional()
	if r.IsProvisional() && len(r.Body()) > 0 {
		o.earlySound = r.Body()
	} else if r.IsSuccess() && len(r.Body()) == 0 && o.earlySound != nil {
		r.SetBody(o.earlySound)
	}
	first := ringing && !o.rang
	o.heardBack, o.rang, o.cancel = true, o.rang || ringing, nil
	if r.IsProvisional() {
		o.cancel = cancelOf(invite)
	} else if challenges(r) {
		o.challenged++
	}
	spent := o.challenged > mostChallenges
	o.mu.Unlock()
	if first {
		o.report(channel.Result{Outcome: cascade.Ringing})
	}
	switch {
	case r.IsProvisional():
		return diago.ErrClientEarlyMedia
	case spent:
		return errors.New("too many challenges")
	}
	return nil
}

func cancelOf(invite *sip.Request) *sip.Request {
	r := sip.NewRequest(sip.CANCEL, invite.Recipient)
	for _, h := range []sip.Header{invite.Via(), invite.From(), invite.To(), invite.CallID()} {
		r.AppendHeader(sip.HeaderClone(h))
	}
	r.AppendHeader(&sip.CSeqHeader{SeqNo: invite.CSeq().SeqNo, MethodName: sip.CANCEL})
	return r
}

// watch keeps the call's own times, until waiting ends.
func (o *outgoing) watch(waiting context.Context, giveUp func()) {
	rangOut := time.AfterFunc(cmp.Or(o.request.Ring, cascade.DefaultTiming().Ring), func() { o.stopRinging(errRangOut) })
	defer rangOut.Stop()
	stuck := time.AfterFunc(longestSetUp, func() {
		o.mu.Lock()
		defer o.mu.Unlock()
		if !o.progressed && o.request.Channel == cascade.Voice {
			o.stopRinging(errRangOut)
		}
	})
	defer stuck.Stop()
	silent := time.AfterFunc(patience, func() {
		o.mu.Lock()
		heardBack := o.heardBack
		o.mu.Unlock()
		if heardBack { // a mobile network may take this long to find the phone
			o.reply(channel.Result{Outcome: cascade.Sent, Reason: channel.Unconfirmed})
		} else {
			giveUp()
		}
	})
	defer silent.Stop()
	select {
	case <-waiting.Done():
		return
	case <-o.ringing.Done():
	}
	defer time.AfterFunc(patience, giveUp).Stop()
	for sent := false; waiting.Err() == nil; time.Sleep(frameTime) {
		o.mu.Lock()
		cancel := o.cancel
		o.mu.Unlock()
		if cancel != nil && !sent {
			sent = true
			_, _ = o.agent.client.Do(waiting, o.agent.route(cancel)) // the INVITE's own response says how it went
		}
	}
}

func (o *outgoing) failure(response *sip.Response, err error) channel.Result {
	o.mu.Lock()
	defer o.mu.Unlock()
	switch {
	case response == nil && errors.Is(err, context.Canceled):
		return unreachable.Result()
	case response == nil:
		return unreachable.With(err.Error())
	case !o.progressed && o.request.Channel == cascade.Voice && errors.Is(context.Cause(o.ringing), errRangOut):
		return noTrunk.With("nothing rang")
	case response.IsProvisional():
		return stopped(context.Cause(o.ringing), refused.With("the exchange went silent"))
	}
	return stopped(context.Cause(o.ringing), refusal(response.StatusCode, o.request.Channel == cascade.Voice, o.rang))
}

// reply gives Send its result, and reports whether it still wanted one.
func (o *outgoing) reply(r channel.Result) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.replied {
		return false
	}
	o.replied, r.Ref = true, o.id
	o.taken <- r
	return true
}

func (o *outgoing) report(r channel.Result) {
	if o.reply(r) {
		return
	}
	r.Ref = o.id
	ctx, cancel := context.WithTimeout(context.Background(), storeTimeout)
	defer cancel()
	if err := o.agent.inbox.Report(ctx, o.request.Attempt, r); err != nil {
		o.agent.log.Warn("the outcome of a call was not recorded", "attempt", o.request.Attempt.ID, "error", err)
	}
}
