package mail

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"time"

	"github.com/emersion/go-message/mail"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel"
	"github.com/cascata/cascata/templates"
)

// compose returns a request as a MIME message, with its Message-ID.
func (p *Provider) compose(r channel.Request) (message []byte, id string, err error) {
	to, err := mail.ParseAddress(r.To)
	if err != nil {
		return nil, "", err
	}
	letter := templates.Mail(r.Message, r.Link)
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	var h mail.Header
	h.SetDate(time.Now())
	h.SetAddressList("From", []*mail.Address{{Name: oneLine(r.Message.Site), Address: p.cfg.From}})
	h.SetAddressList("To", []*mail.Address{{Name: oneLine(r.Message.Name), Address: to.Address}})
	h.SetSubject(letter.Subject)
	h.SetContentType("text/plain", map[string]string{"charset": "utf-8"})
	// These keep out-of-office replies away.
	h.Set("Auto-Submitted", "auto-generated")
	h.Set("X-Auto-Response-Suppress", "All")
	if r.Message.Mode == cascade.Real {
		h.Set("Importance", "high")
	}
	if err := h.GenerateMessageIDWithHostname(p.domain()); err != nil {
		return nil, "", err
	}
	id, _ = h.MessageID()
	var out bytes.Buffer
	body, err := mail.CreateSingleInlineWriter(&out, h)
	if err != nil {
		return nil, "", err
	}
	_, err = io.WriteString(body, letter.Body)
	err = errors.Join(err, body.Close())
	return out.Bytes(), id, err
}
