package daemon

import (
	"context"
	"fmt"
	"net/http"
	"regexp"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/providers"
	"github.com/cascata/cascata/internal/reception"
	"github.com/cascata/cascata/internal/speech"
)

var pin = regexp.MustCompile(`^\d{6,12}$`)

func (d *Daemon) phoneTrigger() (reception.Trigger, error) {
	t := reception.Trigger{Alarms: d.settings.PhoneTrigger.Alarms}
	for _, c := range d.settings.PhoneTrigger.Callers {
		secret, err := c.PIN.Reveal()
		if err != nil {
			return t, err
		}
		if !pin.MatchString(secret) {
			return t, fmt.Errorf("cascata.yaml: the PIN of %s is not 6 to 12 digits; choose another", c.Name)
		}
		t.Callers = append(t.Callers, reception.Authorised{Name: c.Name, Number: c.Number, PIN: secret})
	}
	return t, nil
}

// attachProviders gives the engine its providers, and public their callbacks.
func (d *Daemon) attachProviders(public *http.ServeMux) error {
	trigger, err := d.phoneTrigger()
	if err != nil {
		return err
	}
	d.providers, err = providers.Open(d.settings, providers.Options{
		Plan: d.Engine.Plan(), Inbox: d.Engine, Reception: reception.New(d.Engine, trigger, d.options.Log),
		PublicURL: d.PublicURL, Log: d.options.Log,
	})
	if err != nil {
		return err
	}
	d.undo = append(d.undo, d.providers.Close)
	for _, p := range d.providers.All {
		d.Engine.Attach(p.Name, p.Provider)
	}
	d.providers.Register(public)
	return nil
}

// prepareSpeech makes the fixed messages of each plan that comes into force.
func (d *Daemon) prepareSpeech(ctx context.Context) {
	var prepared *cascade.Plan
	for d.providers.Speaker != nil && ctx.Err() == nil {
		if plan := d.Engine.Plan(); plan != prepared {
			prepared = plan
			if err := d.providers.Speaker.Prepare(ctx, speech.Fixed(plan)); err != nil {
				d.options.Log.Error("the fixed messages could not be made into sound", "error", err)
			} else {
				d.options.Log.Info("the fixed messages are ready to play")
			}
		}
		select {
		case <-d.reloaded:
		case <-ctx.Done():
		}
	}
}
