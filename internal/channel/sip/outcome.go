package sip

import (
	"errors"
	"fmt"

	"github.com/emiago/sipgo/sip"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel"
)

// Why we end a call.
var (
	errRangOut  = errors.New("nobody picked up")
	errUnwanted = errors.New("the call is no longer wanted")
	errStopping = errors.New("the node is stopping")
)

var (
	unreachable = channel.NewCause(cascade.ProviderDown, "unreachable", "The exchange does not answer; check sip.server, sip.transport and the network.")
	credentials = channel.NewCause(cascade.ProviderDown, "credentials", "The exchange refused the credentials; check sip.username, sip.password and sip.domain.")
	forbidden   = channel.NewCause(cascade.ProviderDown, "forbidden", "The exchange does not allow this call; ask for the extension's rights, and check sip.prefix.")
	noTrunk     = channel.NewCause(cascade.ProviderDown, "no-trunk", "The exchange has no outside line to give.")
	noSpeech    = channel.NewCause(cascade.ProviderDown, "speech", "The message could not be made into sound.")
	noLine      = channel.NewCause(cascade.Throttled, "no-line", "Every line is taken.")
	badNumber   = channel.NewCause(cascade.BadAddress, "invalid-number", "The exchange does not know this number; correct it in contacts.yaml, or check sip.prefix.")
	declined    = channel.NewCause(cascade.Busy, "declined", "The call was rejected.")
	phoneOff    = channel.NewCause(cascade.Failed, "phone-off", "The phone is off, unplugged or set not to ring.")
	noAudio     = channel.NewCause(cascade.Failed, "no-audio", "No sound could be agreed on; allow G.711 without encryption for this extension.")
	refused     = channel.NewCause(cascade.Failed, "refused", "The exchange did not put the call through.")
)

// refusal reads a final response. Once the phone has rung, the exchange is not to blame.
func refusal(status int, outside, rang bool) channel.Result {
	c := refused
	switch status {
	case sip.StatusBusyHere, sip.StatusGlobalBusyEverywhere:
		return channel.Result{Outcome: cascade.Busy}
	case sip.StatusRequestTimeout, sip.StatusRequestTerminated:
		return channel.Result{Outcome: cascade.NoAnswer}
	case sip.StatusTemporarilyUnavailable:
		if c = phoneOff; rang {
			return channel.Result{Outcome: cascade.NoAnswer}
		}
	case sip.StatusGlobalDecline:
		c = declined
	case sip.StatusForbidden:
		if c = forbidden; rang {
			c = declined
		}
	case sip.StatusUnauthorized, sip.StatusProxyAuthRequired:
		c = credentials
	case sip.StatusNotFound, sip.StatusGone, sip.StatusAddressIncomplete, sip.StatusAmbiguous, sip.StatusGlobalDoesNotExistAnywhere:
		c = badNumber
	case sip.StatusNotAcceptableHere, sip.StatusGlobalNotAcceptable, sip.StatusUnsupportedMediaType:
		c = noAudio
	case sip.StatusServiceUnavailable, sip.StatusBadGateway, sip.StatusGatewayTimeout:
		if outside && !rang {
			c = noTrunk
		}
	}
	return c.With(fmt.Sprintf("SIP %d", status))
}

// stopped is the outcome of a call that we ended, or ifOwnEnd if we did not.
func stopped(why error, ifOwnEnd channel.Result) channel.Result {
	switch {
	case errors.Is(why, errRangOut):
		return channel.Result{Outcome: cascade.NoAnswer}
	case errors.Is(why, errUnwanted):
		return channel.Result{Outcome: cascade.Canceled}
	case errors.Is(why, errStopping):
		return channel.Result{Outcome: cascade.Canceled, Reason: "restart", Redo: true}
	}
	return ifOwnEnd
}
