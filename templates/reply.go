package templates

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/cascata/cascata/cascade"
)

// The grammar of an answer, over folded words that each end in one space.
const (
	yesWords = `(?:si|ok|okay|confermo|confermato|arrivo|sto arrivando|vengo|ci sono|ricevuto|va bene` +
		`|yes|confirm|confirmed|i confirm|coming|im coming|i am coming|on my way|received` +
		`|da|ja|potrjujem|pridem|prihajam|v redu|prejeto) `
	noWords = `(?:no|non posso|non posso venire|non arrivo|non vengo|non disponibile` +
		`|(?:i )?(?:cannot|cant|can not)(?: come)?|(?:im |i am )?not coming|unavailable` +
		`|ne|ne morem|ne morem priti|ne pridem) `
	within   = `(?:(?:tra|fra|in|entro|within|cez|v) )`
	roughly  = `(?:(?:circa|about|priblizno) )?`
	unit     = `(?:(?:m|min|mins|minut[aeio]?|minutes|minutah|lett[io]|post[io]|beds?|postelj[aei]?) )`
	thanks   = `(?:(?:grazie|thanks|thank you|hvala) )?`
	regret   = `(?:(?:mi dispiace|mi spiace|purtroppo|sorry|zal) )?`
	codeSize = 6
)

var (
	yesReply = regexp.MustCompile(`^(?:1 |` + yesWords + `)(?:` + yesWords + `)*` +
		`(?:` + within + `?` + roughly + `(\d{1,3}) ` + unit + `?` + roughly + `)?` + thanks + `$`)
	noReply = regexp.MustCompile(`^` + regret + `(?:2 |` + noWords + `)+` + regret + thanks + `$`)
	// keyAfterWord is "si 1" or "ok 2", where the digit may be the key and no figure.
	keyAfterWord = regexp.MustCompile(`^(?:` + yesWords + `)+([12]) ` + thanks + `$`)
	vague        = regexp.MustCompile(`^(?:(?:ok|okay|ricevuto|va bene|received|v redu|prejeto) )+` + thanks + `$`)
	timed        = regexp.MustCompile(`\b(?:` + within + `|m |min)`)

	labelledDigits = regexp.MustCompile(`(?:(?:codice|code|koda|kodo|cod)[\s:.#]*|#\s*)?(\d+)`)
	// doubtful is a question, a symbol, or a figure that is no plain whole number.
	doubtful    = regexp.MustCompile(`[^a-z\d\s.,;:!()"-]|\d[.,:;-]\d|-\d`)
	word        = regexp.MustCompile(`[a-z]+|\d+`)
	apostrophes = strings.NewReplacer("'", "", "’", "", "‘", "", "`", "")
)

// ReadReply reads a text from a contact, in any of the three languages. The
// personal code is six digits anywhere in it. Only a text that is wholly an
// answer counts as one: anything more or else is left for the operator to read.
func ReadReply(text string) cascade.Reply {
	reply := cascade.Reply{Text: text}
	rest, code, single := takeCode(apostrophes.Replace(fold(text)))
	reply.Code = code
	if !single || doubtful.MatchString(rest) {
		return reply
	}
	said := strings.Join(word.FindAllString(rest, -1), " ") + " "
	if key := keyAfterWord.FindStringSubmatch(said); key != nil {
		if key[1] == "1" {
			reply.Answer = cascade.Yes
		}
	} else if yes := yesReply.FindStringSubmatch(said); yes != nil {
		reply.Answer = cascade.Yes
		if figure, err := strconv.Atoi(yes[1]); err == nil {
			reply.Figure, reply.Timed = &figure, timed.MatchString(said)
		}
		reply.Vague = vague.MatchString(said)
	} else if noReply.MatchString(said) {
		reply.Answer = cascade.No
	}
	return reply
}

// takeCode returns text without its code. Two different codes name nobody.
func takeCode(text string) (rest, code string, ok bool) {
	ok = true
	rest = labelledDigits.ReplaceAllStringFunc(text, func(match string) string {
		digits := match[strings.IndexAny(match, "0123456789"):]
		if len(digits) != codeSize {
			return match
		}
		ok = ok && (code == "" || code == digits)
		code = digits
		return " "
	})
	if !ok {
		return rest, "", false
	}
	return rest, code, true
}
