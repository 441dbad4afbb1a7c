package sip

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"time"

	"github.com/emiago/sipgo"
	"github.com/emiago/sipgo/sip"
)

const (
	// wantedExpiry is short, so that an exchange that has restarted soon knows us again.
	wantedExpiry  = 120
	registerRetry = 2 * time.Second
)

// ask sends a request outside any call, and answers a challenge.
func (a *agent) ask(ctx context.Context, r *sip.Request) (response *sip.Response, err error) {
	err = errors.New("its reply cannot be read")
	defer a.survive("a response")
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if response, err = a.client.Do(ctx, a.route(r)); err != nil || !challenges(response) || a.password == "" {
		return response, err
	}
	if again, err := a.client.DoDigestAuth(ctx, r, response, sipgo.DigestAuth{Username: a.cfg.Username, Password: a.password}); err == nil {
		return again, nil
	}
	return response, ctx.Err()
}

func challenges(r *sip.Response) bool {
	return r.StatusCode == sip.StatusUnauthorized || r.StatusCode == sip.StatusProxyAuthRequired
}

func (a *agent) newRequest(method sip.RequestMethod) *sip.Request {
	r := sip.NewRequest(method, a.address(""))
	r.AppendHeader(&sip.ToHeader{Address: sip.Uri{Scheme: "sip", User: a.cfg.From, Host: a.cfg.Domain}})
	return r
}

// probe sends OPTIONS or, to try the credentials, a REGISTER without a contact,
// which only asks what is registered.
func (a *agent) probe(ctx context.Context) error {
	method := sip.OPTIONS
	if a.cfg.Register {
		method = sip.REGISTER
	}
	response, err := a.ask(ctx, a.newRequest(method))
	switch {
	case err != nil:
		return errors.New(unreachable.With(err.Error()).Detail)
	case challenges(response) && a.password != "", a.cfg.Register && response.StatusCode == sip.StatusForbidden:
		return errors.New(credentials.With(fmt.Sprintf("SIP %d", response.StatusCode)).Detail)
	case a.cfg.Register && !response.IsSuccess():
		return fmt.Errorf("the exchange does not register us (SIP %d); check sip.from and sip.domain or, if it needs no registration, set sip.register to false", response.StatusCode)
	}
	return nil
}

// registration is our contact at the exchange. The library's own loop ignores the
// expiry that is granted, and gives up at its first failure.
type registration struct {
	callID   sip.CallIDHeader
	sequence uint32
	expiry   int
}

func (p *Provider) stayRegistered() {
	r := &registration{callID: sip.CallIDHeader(newCallID()), expiry: wantedExpiry}
	for registered := false; ; {
		wait := registerRetry
		a, err := p.agent()
		if err == nil {
			granted, ok := r.send(p.stopping, a)
			if ok != registered {
				p.log.Info("the registration at the exchange has changed", "registered", ok)
			}
			if registered = ok; ok {
				wait = granted / 2
			}
		}
		select {
		case <-time.After(wait):
		case <-p.stopping.Done():
			if r.expiry = 0; registered {
				r.send(context.Background(), a)
			}
			return
		}
	}
}

// send names only this node's contact, so that other nodes keep theirs.
func (r *registration) send(ctx context.Context, a *agent) (granted time.Duration, ok bool) {
	contact := &sip.ContactHeader{Address: sip.Uri{Scheme: "sip", User: a.cfg.From, Host: a.local.Addr().String(), Port: int(a.local.Port())}}
	contact.Address.UriParams.Add("transport", a.cfg.Transport)
	r.sequence += 2 // the answer to a challenge takes one too
	request := a.newRequest(sip.REGISTER)
	for _, h := range []sip.Header{contact, &r.callID, &sip.CSeqHeader{SeqNo: r.sequence, MethodName: sip.REGISTER}, new(sip.ExpiresHeader(r.expiry))} {
		request.AppendHeader(h)
	}
	response, err := a.ask(ctx, request)
	if err != nil {
		return 0, false
	}
	if response.StatusCode == sip.StatusIntervalToBrief {
		r.expiry = max(r.expiry, headerNumber(response, "Min-Expires"))
	}
	seconds := min(r.expiry, wantedExpiry)
	shorten := func(n int) {
		if n > 0 {
			seconds = min(seconds, n)
		}
	}
	shorten(headerNumber(response, "Expires"))
	for _, h := range response.GetHeaders("Contact") {
		if c, ok := h.(*sip.ContactHeader); ok && c.Address.HostPort() == contact.Address.HostPort() {
			n, _ := strconv.Atoi(c.Params.GetOr("expires", ""))
			shorten(n)
		}
	}
	return time.Duration(seconds) * time.Second, response.IsSuccess()
}

func headerNumber(r *sip.Response, name string) (n int) {
	if h := r.GetHeader(name); h != nil {
		n, _ = strconv.Atoi(h.Value())
	}
	return n
}
