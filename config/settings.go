package config

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/cascata/cascata/cascade"
)

// Settings is what cascata.yaml says. A provider that is left out is nil.
type Settings struct {
	Listen    string // console and API, as host:port
	TLS       *TLS   // nil: plain HTTP
	Public    Public
	DataDir   string // absolute
	Redis     Redis
	APITokens []APIToken
	Twilio    *Twilio
	SIP       *SIP
	SMTP      *SMTP
	// OutsideCalls names the providers of calls to outside numbers, in order of preference.
	OutsideCalls []string
	PhoneTrigger PhoneTrigger

	secrets  []Secret
	warnings Faults
	// outside has a fault for each provider that is not on loopback.
	outside Faults
}

// Public is the listener for provider callbacks and reply pages.
type Public struct {
	Listen string // host:port
	// URL is how the outside reaches Listen, without a final slash. It is empty
	// only where no provider beyond loopback needs it.
	URL string
	TLS *TLS // nil: plain HTTP, for a proxy in front
}

// TLS names a listener's certificate and key, as absolute paths of PEM files.
type TLS struct{ Cert, Key string }

// APIToken lets a client use the API.
type APIToken struct {
	Name  string
	Role  string // viewer, hr, operator, leader or admin
	Token Secret
}

// LoadSettings reads cascata.yaml in the folder dir. If the file is missing or
// invalid, the error is Faults. No secret is fetched.
func LoadSettings(dir string) (*Settings, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, fmt.Errorf("find the site's folder: %w", err)
	}
	fsys, err := openFolder(dir)
	if err != nil {
		return nil, err
	}
	r := &settingsReader{report: &report{}, Settings: &Settings{}, dir: dir}
	r.read(r.document(fsys, r.locate(fsys, settingsFile)))
	if err := r.err(); err != nil {
		return nil, err
	}
	r.Settings.warnings = r.report.warnings
	return r.Settings, nil
}

// CheckFor refuses, with Faults, settings that would let an example plan reach
// real phones or mailboxes (rule 17).
func (s *Settings) CheckFor(plan *cascade.Plan) error {
	if plan.Example && len(s.outside) > 0 {
		return s.outside
	}
	return nil
}

type settingsReader struct {
	*report
	*Settings
	dir string
}

func (r *settingsReader) read(file node) {
	o := file.object("listen", "tls", "public", "data_dir", "redis", "api_tokens", "twilio", "sip", "smtp",
		"outside_calls", "phone_trigger")
	r.Listen = o.get("listen").addressOr("127.0.0.1:8080", listening)
	r.TLS = r.readTLS(o.get("tls"))
	r.DataDir = within(r.dir, o.get("data_dir").textOr("data"))

	public := o.get("public").optional().object("listen", "url", "tls")
	r.Public = Public{
		Listen: public.get("listen").addressOr("127.0.0.1:8081", listening),
		URL:    public.get("url").webURL(),
		TLS:    r.readTLS(public.get("tls")),
	}
	if r.Listen == r.Public.Listen && !strings.HasSuffix(r.Listen, ":0") && len(r.faults) == 0 {
		at := public.get("listen")
		if !at.present() {
			at = o.get("listen")
		}
		at.fail(sharedListener)
	}

	r.readRedis(o.get("redis").optional())
	r.readTokens(o.get("api_tokens").optional())

	needsURL := r.readTwilio(o.get("twilio").optional())
	if needsURL && o.sound() && (!public.present() || public.lacks("url")) {
		o.get("twilio").fail(missingPublicURL)
	}
	r.readSIP(o.get("sip").optional())
	r.readSMTP(o.get("smtp").optional())
	r.readOutsideCalls(o.get("outside_calls"))
	r.readPhoneTrigger(o.get("phone_trigger").optional())
	r.outside = r.outside.sorted()
}

func (r *settingsReader) readTLS(n node) *TLS {
	if !n.present() {
		return nil
	}
	o := n.object("cert", "key")
	return &TLS{within(r.dir, o.require("cert").textOr("")), within(r.dir, o.require("key").textOr(""))}
}

func (r *settingsReader) secret(n node) Secret {
	secret := n.secret(r.dir)
	if secret.IsSet() {
		r.secrets = append(r.secrets, secret)
	}
	return secret
}

func (r *settingsReader) readTokens(list node) {
	names, tokens := map[string]node{}, map[string]node{}
	for _, item := range list.items() {
		o := item.object("name", "role", "token")
		token := APIToken{
			Name:  o.require("name").textOr(""),
			Role:  o.require("role").choice("viewer", "hr", "operator", "leader", "admin"),
			Token: r.secret(o.require("token")),
		}
		if first, repeated := names[strings.ToLower(token.Name)]; repeated {
			o.get("name").fail(duplicateKey, quote(token.Name), first.line())
		} else if token.Name != "" {
			names[strings.ToLower(token.Name)] = o.get("name")
		}
		if at := o.get("token"); token.Token.IsSet() {
			if first, repeated := tokens[at.y.Value]; repeated {
				at.fail(sharedToken, first.line())
			}
			tokens[at.y.Value] = at
		}
		r.APITokens = append(r.APITokens, token)
	}
}
