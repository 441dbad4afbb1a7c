package e2e

import (
	"testing"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
	"github.com/cascata/cascata/internal/testbed"
)

// It uses only commands and the private Redis, so it also serves to try an installed package.
func TestFromInitToAFinishedDrill(t *testing.T) {
	t.Parallel()
	h := &hospital{Site: testbed.NewSite(t, nil), phones: testbed.StartPhones(t)}
	testbed.Contains(t, h.Run(0, "", "version"), "journal format 1")
	h.Run(0, "", "init", h.Dir, "--example", "provinciale")
	h.Configure(h.phones.Section(h.Site, 0))
	h.phones.OnCall(func(c *faketwilio.Call) {
		c.PickUp()
		if c.Press("1"); c.Listening() {
			c.Press("15#")
		}
		c.HangUp()
	})
	h.Run(0, "", "check")
	h.api, h.daemon = h.API(), h.Serve()
	h.Run(0, "", "trigger", "livello-1", "--drill")
	id := h.onlyCascade()
	h.api.Await(id, "it is covered", covered)
	h.Run(0, "", "confirm")
	h.Run(0, "", "clear")
	h.api.Await(id, "everyone knows", func(v *cascade.View) bool { return v.Closing.Have == v.Closing.Need })
	testbed.Contains(t, h.Run(0, "", "report", "--format", "csv"), "ESERCITAZIONE", ": rispettato")
}
