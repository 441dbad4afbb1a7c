package config

import (
	"regexp"
	"slices"
	"strings"
)

// PhoneTrigger lets named people raise alarms by ringing the site's number.
type PhoneTrigger struct {
	Callers []PhoneCaller
	Alarms  []string // in the order of their keys; empty: the plan's
}

// PhoneCaller is one of those people.
type PhoneCaller struct {
	Name   string
	Number string // in E.164 form, or an extension
	PIN    Secret
}

var (
	unknownProvider = problem{"unknown-provider",
		phrase{"{1} is not set up to call outside numbers", "{1} non è configurato per chiamare numeri esterni"},
		phrase{"set it up in its own section, or remove it here", "configurarlo nella sua sezione, o toglierlo da qui"}}

	extensionDigits = regexp.MustCompile(`^\d{2,6}$`)
)

func (r *settingsReader) readPhoneTrigger(n node) {
	o := n.object("callers", "alarms")
	for _, item := range o.require("callers").some() {
		caller := item.object("name", "number", "pin")
		c := PhoneCaller{Name: caller.require("name").textOr(""), Number: caller.require("number").textOr(""), PIN: r.secret(caller.require("pin"))}
		if !extensionDigits.MatchString(c.Number) {
			c.Number = caller.get("number").sender(badCaller, nil)
		}
		r.PhoneTrigger.Callers = append(r.PhoneTrigger.Callers, c)
	}
	for _, item := range o.get("alarms").some() {
		r.PhoneTrigger.Alarms = append(r.PhoneTrigger.Alarms, strings.ToLower(item.textOr("")))
	}
}

// readOutsideCalls must follow the providers.
func (r *settingsReader) readOutsideCalls(n node) {
	var able []string
	if r.Twilio != nil && r.Twilio.VoiceFrom != "" {
		able = append(able, "twilio")
	}
	if r.SIP != nil {
		able = append(able, "sip")
	}
	if !n.present() {
		r.OutsideCalls = able
	}
	for _, item := range n.items() {
		if name := item.choice("twilio", "sip"); name != "" && !slices.Contains(able, name) {
			item.fail(unknownProvider, name)
		} else if !slices.Contains(r.OutsideCalls, name) {
			r.OutsideCalls = append(r.OutsideCalls, name)
		}
	}
}
