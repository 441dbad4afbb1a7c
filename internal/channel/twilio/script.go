package twilio

import (
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/twilio/twilio-go/twiml"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel"
	"github.com/cascata/cascata/templates"
)

const (
	// maxScript is the longest TwiML that a request may carry.
	maxScript = 4000
	// inlineReadings is how often the message is read without asking our server,
	// which may be out of reach.
	inlineReadings = 2
)

// opening returns the TwiML that goes with a call, with as many readings as fit.
func (p *Provider) opening(r channel.Request) (string, error) {
	for n := inlineReadings; n > 0; n-- {
		verbs := p.readings(r, n)
		if script, err := twiml.Voice(verbs); err != nil || len(script) <= maxScript {
			return script, err
		}
	}
	return "", fmt.Errorf("it has over %d characters; shorten the public url", maxScript)
}

func (p *Provider) readings(r channel.Request, n int) []twiml.Element {
	var verbs []twiml.Element
	var last channel.Step
	for i := range n {
		m := p.inLanguage(r.Message, i)
		if p.public == nil {
			verbs = append(verbs, p.say(templates.SpokenWithoutKeys(m, p.waysBack()))...)
		} else if turn := channel.Reading(m, i); turn.Digits > 0 {
			verbs, last = append(verbs, p.gather(r.Attempt, turn)), turn.Next
		}
	}
	if p.public == nil {
		return append(verbs, twiml.VoiceHangup{})
	}
	return append(verbs, p.silence(r.Attempt, last))
}

// inLanguage puts the second reading into English where the first had a borrowed voice.
func (p *Provider) inLanguage(m cascade.Message, reading int) cascade.Message {
	if reading == 1 && p.voices[m.Language].borrowed {
		m.Language = "en"
	}
	return m
}

// play returns the verbs of one turn of the dialogue.
func (p *Provider) play(a channel.Attempt, turn channel.Turn) []twiml.Element {
	if turn.Digits == 0 {
		return append(p.say(turn.Say), twiml.VoiceHangup{})
	}
	return []twiml.Element{p.gather(a, turn), p.silence(a, turn.Next)}
}

// gather nests the speech, so that a key works while it plays.
func (p *Provider) gather(a channel.Attempt, turn channel.Turn) twiml.Element {
	return twiml.VoiceGather{
		Action: p.stepURL(a, turn.Next), Method: http.MethodPost, Input: "dtmf",
		NumDigits: strconv.Itoa(turn.Digits), Timeout: strconv.Itoa(seconds(turn.Wait)),
		InnerElements: p.say(turn.Say),
	}
}

// silence follows a gather, and is reached when no key was pressed.
func (p *Provider) silence(a channel.Attempt, at channel.Step) twiml.Element {
	return twiml.VoiceRedirect{Url: p.stepURL(a, at), Method: http.MethodPost}
}

func (p *Provider) stepURL(a channel.Attempt, at channel.Step) string {
	if a.ID == "" {
		return fmt.Sprintf("%s/twilio/voice/%s%s", p.public, url.PathEscape(at.String()), retries)
	}
	return p.callback("call", a, "keys/"+at.String())
}

// say opens with a pause, in which the phone gets to the ear: the first words
// are those that tell a drill from a real alarm.
func (p *Provider) say(speech templates.Speech) []twiml.Element {
	verbs := []twiml.Element{twiml.VoicePause{Length: "1"}}
	for _, phrase := range speech {
		v := p.voices[phrase.Language]
		verbs = append(verbs, twiml.VoiceSay{Message: phrase.Text, Voice: v.name, Language: v.locale})
	}
	return verbs
}

func (p *Provider) waysBack() templates.WaysBack {
	back := templates.WaysBack{Ring: p.cfg.RingBack}
	if p.takesTexts() {
		back.Text = p.cfg.SMSFrom
	}
	return back
}

// takesTexts is false for a sender that is a name.
func (p *Provider) takesTexts() bool { return strings.HasPrefix(p.cfg.SMSFrom, "+") }
