package twilio

import (
	"context"
	"errors"
	"net/http"

	api "github.com/twilio/twilio-go/rest/api/v2010"
)

// Probe lists one call. The account's own resource would not do: a standard API key may not read it.
func (p *Provider) Probe(ctx context.Context) error {
	x := p.exchange(ctx)
	_, err := x.service().PageCall(new(api.ListCallParams).SetPageSize(1), "", "")
	// Any other refusal shows that Twilio is there, and knows us.
	if err == nil || x.status == http.StatusNotFound || x.status == http.StatusMethodNotAllowed || x.status == http.StatusTooManyRequests {
		return nil
	}
	return errors.New(x.failure(err).Detail)
}
