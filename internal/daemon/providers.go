package daemon

import (
	"errors"
	"fmt"
	"net/http"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/internal/channel/twilio"
)

const twilioName = "twilio"

// Lanes returns the capacity that settings give a site.
func Lanes(settings *config.Settings) (lanes []cascade.Lane) {
	if t := settings.Twilio; t != nil {
		if t.VoiceFrom != "" {
			lanes = append(lanes, cascade.Lane{Provider: twilioName, Channels: []cascade.Channel{cascade.Voice}, PerSecond: t.CallsPerSecond})
		}
		if t.SMSFrom != "" {
			lanes = append(lanes, cascade.Lane{Provider: twilioName, Channels: []cascade.Channel{cascade.SMS}, PerSecond: t.SMSPerSecond})
		}
	}
	return lanes
}

// attachProviders gives the engine its providers, and public their callbacks.
func (d *Daemon) attachProviders(public *http.ServeMux) error {
	settings := d.settings
	if settings.SIP != nil || settings.SMTP != nil {
		d.options.Log.Warn("this version sends through Twilio only: the sip and smtp settings are not used")
	}
	t := settings.Twilio
	if t == nil {
		return nil
	}
	var failed error
	reveal := func(s config.Secret) string {
		value, err := s.Reveal()
		failed = errors.Join(failed, err)
		return value
	}
	cfg := twilio.Config{
		AccountSID: reveal(t.AccountSID), AuthToken: reveal(t.AuthToken), PreviousAuthToken: reveal(t.PreviousAuthToken),
		APIKey: reveal(t.APIKey), APISecret: reveal(t.APISecret), Region: t.Region, Edge: t.Edge,
		VoiceFrom: t.VoiceFrom, SMSFrom: t.SMSFrom, BaseURL: t.BaseURL, PublicURL: d.PublicURL,
		Voices: t.Voices, MachineDetection: t.MachineDetection,
	}
	if failed != nil {
		return failed
	}
	provider, err := twilio.New(cfg, d.Engine, d.options.Log)
	if err != nil {
		return fmt.Errorf("cascata.yaml: %w", err)
	}
	d.undo = append(d.undo, provider.Close)
	d.Engine.Attach(provider, Lanes(settings)...)
	public.Handle("/", provider.Handler())
	return nil
}
