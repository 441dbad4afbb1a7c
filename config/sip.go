package config

import (
	"cmp"
	"net"
	"net/netip"
	"regexp"
)

// SIP is the hospital's telephone exchange.
type SIP struct {
	Server, Listen string // host:port
	Transport      string // udp, tcp or tls
	CA             string // a PEM file; empty: the system's roots
	// TLS lets the exchange open connections to us. Without it, calls come in over ours.
	TLS          *TLS
	From, Domain string
	Username     string
	Password     Secret
	Register     bool
	// AcceptFrom holds the addresses, besides the server's, from which calls are taken.
	AcceptFrom []netip.Prefix

	Lines          int     // calls at once
	CallsPerSecond float64 // 0: no limit
	Prefix         string  // dialled before an outside number
	E164           bool    // outside numbers are dialled with + and their country, and not as from a local phone
	Number         string  // the outside number that rings From, if there is one
}

// Speech is how calls through the exchange get their voice.
type Speech struct {
	// Command reads text and writes a WAV. {voice} in an argument stands for one
	// of Voices. Empty: espeak-ng.
	Command    []string
	Voices     map[string]string // by language; where there is none, the language's code
	Recordings string            // a folder; empty: none
}

var (
	badSIPName = problem{"bad-sip-name",
		phrase{"{1} cannot be part of a SIP address", "{1} non può far parte di un indirizzo SIP"},
		phrase{"use only letters, digits and + * . _ -", "usare solo lettere, cifre e + * . _ -"}}
	badNetwork = problem{"bad-network",
		phrase{"{1} is no IP address or network", "{1} non è un indirizzo IP né una rete"},
		phrase{"write it as 192.0.2.10 or 192.0.2.0/28", "scriverlo come 192.0.2.10 o 192.0.2.0/28"}}
	sipName = regexp.MustCompile(`^[A-Za-z0-9+*._-]*$`)
)

func (r *settingsReader) readSIP(n node) {
	if !n.present() {
		return
	}
	o := n.object("server", "listen", "transport", "ca", "tls", "from", "domain", "username", "password", "register",
		"accept_from", "lines", "calls_per_second", "prefix", "numbers", "number")
	s := &SIP{
		Server:    o.require("server").addressOr("", dialling),
		Listen:    o.get("listen").addressOr("0.0.0.0:5060", listening),
		Transport: cmp.Or(o.get("transport").choice("udp", "tcp", "tls"), "udp"),
		CA:        r.path(o.get("ca")), TLS: r.readTLS(o.get("tls")),
		From:     o.require("from").sipName(),
		Username: o.get("username").textOr(""), Password: r.secret(o.get("password")),
		Register: o.get("register").flagOr(o.get("username").present()),
		Lines:    o.get("lines").wholeOr(30, 1, 10_000), CallsPerSecond: o.get("calls_per_second").rateOr(20),
		Prefix: o.get("prefix").optional().sipName(), E164: o.get("numbers").choice("national", "e164") == "e164",
		Number: o.get("number").sender(badCaller, nil),
	}
	host, _, _ := net.SplitHostPort(s.Server)
	s.Domain = cmp.Or(o.get("domain").sipName(), host)
	for _, item := range o.get("accept_from").some() {
		s.AcceptFrom = append(s.AcceptFrom, item.network())
	}
	for _, key := range []string{"ca", "tls"} {
		if o.get(key).present() && s.Transport != "tls" {
			o.get(key).fail(keyNeedsAnother, key, "transport: tls")
		}
	}
	o.together("username", "password")
	r.SIP = s
	r.noteServer("sip", o.get("server"), s.Server)
}

func (n node) sipName() string {
	text := n.textOr("")
	if !sipName.MatchString(text) {
		n.fail(badSIPName, quote(text))
	}
	return text
}

func (n node) network() netip.Prefix {
	text, ok := n.text()
	if ip, err := netip.ParseAddr(text); err == nil {
		return netip.PrefixFrom(ip, ip.BitLen())
	}
	network, err := netip.ParsePrefix(text)
	if ok && err != nil {
		n.fail(badNetwork, quote(text))
	}
	return network
}

func (r *settingsReader) readSpeech(n node) {
	o := n.object("command", "voices", "recordings")
	r.Speech = Speech{Voices: o.get("voices").voices(), Recordings: r.path(o.get("recordings"))}
	for _, item := range o.get("command").some() {
		r.Speech.Command = append(r.Speech.Command, item.textOr(""))
	}
}
