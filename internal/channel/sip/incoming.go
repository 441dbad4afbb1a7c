package sip

import (
	"context"
	"time"

	"github.com/emiago/diago"
	"github.com/emiago/sipgo/sip"

	"github.com/cascata/cascata/internal/channel"
)

// answer takes a call to our extension. The library hangs up when it returns.
func (a *agent) answer(d *diago.DialogServerSession) {
	if a.cfg.Reception == nil || !a.isExchange(d.InviteRequest.Source()) {
		a.log.Warn("refused a call that did not come from the exchange; if it did, add the address to sip.accept_from", "address", d.InviteRequest.Source())
		_ = d.Respond(sip.StatusForbidden, "Forbidden", nil)
		return
	}
	// While a cascade fills the lines, a caller gets the next that comes free.
	_ = d.Ringing()
	waiting, cancel := context.WithTimeout(d.Context(), time.Minute)
	defer cancel()
	c := a.open(waiting, d.InviteRequest.CallID().Value())
	if c == nil {
		a.log.Warn("an incoming call found no free line")
		_ = d.Respond(sip.StatusBusyHere, "Busy Here", nil)
		return
	}
	defer c.done()
	defer c.release()

	caller := channel.Caller{From: a.caller(d.FromUser()), Ref: c.id, Provider: Name}
	first, err := a.cfg.Reception.Greet(d.Context(), caller)
	if err != nil {
		return
	}
	a.cfg.Speaker.Say(first.Say)
	pickUp := func() (*diago.DialogMedia, error) { return d.Answer(diago.AnswerOptions{}) }
	if len(d.InviteRequest.Body()) == 0 { // the exchange makes its offer of sound in the ACK
		pickUp = d.AnswerLate
	}
	sound, err := pickUp()
	if sound != nil {
		defer func() { _ = sound.Close() }()
	}
	// To the library, a hang-up that overtakes the ACK is a failure. A key may have come before it.
	if err == nil || sound != nil && d.Context().Err() != nil && d.InviteResponse.IsSuccess() {
		err = a.newLine(d.Context(), c, sound).converse(first, caller)
	}
	if err != nil {
		a.log.Warn("an incoming call could not be served", "error", channel.Masked(err.Error()))
	}
}
