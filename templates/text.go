package templates

import (
	"fmt"

	"github.com/cascata/cascata/cascade"
)

// maxText is the longest text that providers take.
const maxText = 1600

// Sentence returns the core of m, as an operator reads it aloud or sees it before
// confirming: no site, time or way to answer.
func Sentence(m cascade.Message) string {
	return prompt(m, (*draft).core).String()
}

// Text returns m as an SMS of at most 1600 characters, in GSM-7 unless users'
// text holds something with no likeness there. link, the contact's reply page,
// may be empty.
func Text(m cascade.Message, link string) string {
	if textLength(link) > maxText/4 {
		link = "" // half a link is of no use, and the message needs the room
	}
	if m.Purpose == cascade.ForReminder {
		return cut(transliterate(tidy("Cascata, "+m.Site+": "+m.Text)), maxText/3)
	}
	var text string
	compose(m, writeText, func(d *draft) bool {
		for i, p := range d.speech {
			d.speech[i].Text = transliterate(p.Text)
		}
		text = d.sealed(link).String()
		return len(text) <= maxText/2 || textLength(text) <= maxText
	})
	return text
}

func writeText(d *draft) {
	m := d.m
	d.core()
	d.whereAndWhen("02/01")
	if summons(m) && m.Ask == cascade.AskNumber {
		d.quote(m.Question)
	}
	code := d.w.noticeCode
	if m.Purpose.Asks() {
		d.say(d.w.text.to(m))
		code = d.w.textCode
	}
	if m.Code != "" {
		d.say(fmt.Sprintf(code, m.Code))
	}
}
