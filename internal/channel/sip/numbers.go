package sip

import (
	"slices"
	"strings"

	"github.com/nyaruka/phonenumbers"

	"github.com/cascata/cascata/contacts"
)

// longestExtension tells a caller's extension from an outside number.
const longestExtension = 6

// mobileDigits is the length of nearly every Italian mobile number.
const mobileDigits = 10

// extensionURI refuses an emergency number, even behind the prefix of an outside line.
func (p *Provider) extensionURI(extension string) (string, bool) {
	ok := extension != "" && strings.Trim(extension, "0123456789*#") == "" &&
		!contacts.IsEmergency(extension) && !contacts.IsEmergency(strings.TrimPrefix(extension, p.cfg.Prefix))
	return strings.ReplaceAll(extension, "#", "%23"), ok
}

// outsideNumber refuses a short number, as emergency numbers are.
func (p *Provider) outsideNumber(e164 string) (string, bool) {
	if !strings.HasPrefix(e164, "+") {
		return "", false
	}
	if p.cfg.E164 {
		return p.cfg.Prefix + e164, true
	}
	return p.cfg.Prefix + phonenumbers.NormalizeDigitsOnly(contacts.Dialled(e164, p.cfg.Region)), true
}

// caller reads who is ringing. Many exchanges put the prefix before an outside
// number, so that it can be rung back as it is.
func (p *Provider) caller(user string) string {
	user = strings.Replace(user, "%2B", "+", 1)
	if user == "" || strings.Trim(user, "+0123456789") != "" {
		return ""
	}
	readings := []string{strings.TrimPrefix(user, p.cfg.Prefix), user}
	if rest := readings[0]; len(rest) < mobileDigits && !strings.HasPrefix(rest, "0") { // 0331 000123 is a landline, not 331 000123
		slices.Reverse(readings)
	}
	for _, text := range readings {
		if phone, err := contacts.ParsePhone(text, p.cfg.Region); err == nil && len(text) > longestExtension {
			return phone.Number
		}
	}
	return user
}
