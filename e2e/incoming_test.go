package e2e

import (
	"regexp"
	"strings"
	"testing"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
	"github.com/cascata/cascata/internal/testbed"
)

const stranger = "+393330009999"

// ring calls the site from a number, presses keys, and returns the call.
func (h *hospital) ring(t *testing.T, from string, keys ...string) *faketwilio.Call {
	t.Helper()
	call, err := h.phones.RingBack(from)
	testbed.Must(t, err)
	for _, k := range keys {
		call.Press(k)
	}
	return call
}

func TestSomeoneWhoMissedTheCallRingsBack(t *testing.T) {
	t.Parallel()
	h := openHospital(t, smallSite)
	id := h.api.Trigger("livello-2")
	h.phones.Call(gallo).NoAnswer()
	h.phones.Call(ward).NoAnswer()
	code := regexp.MustCompile(`codice (\d{6})`).FindStringSubmatch(h.phones.Text(neri).Body)[1]

	known := h.ring(t, gallo, "1", "15#")
	testbed.Contains(t, known.Transcript()[0], sentence)
	if c := testbed.Contact(t, h.api.Get(id), "gallo"); c.Standing != cascade.Coming || *c.Minutes != 15 || !c.Attempts[2].Incoming {
		t.Errorf("after ringing back: %+v", c)
	}

	// From another phone it takes the code, and says nothing before.
	borrowed := h.ring(t, stranger, "000000")
	if all := strings.Join(borrowed.Transcript(), " "); strings.Contains(all, "maxiemergenza") || !strings.Contains(all, "non è valido") {
		t.Errorf("a stranger heard %q", all)
	}
	borrowed.Press(code)
	testbed.Contains(t, borrowed.Heard(), sentence)
	borrowed.Press("1")
	h.api.Await(id, "it is covered", covered)

	h.ring(t, stranger, "000001", "000002", "000003")
	testbed.Contains(t, h.ring(t, stranger, "000004", code).Heard(), "Troppi tentativi")

	// It is the current message that they hear.
	h.api.Post(id, "retract", "")
	testbed.Contains(t, h.ring(t, ward).Heard(), "falso allarme")
	testbed.Must(t, h.phones.Err())
}

func TestATriggerByPhone(t *testing.T) {
	t.Parallel()
	h := openHospital(t, smallSite)
	if heard := h.ring(t, neri, "9").Transcript()[0]; strings.Contains(heard, "lanciare") {
		t.Errorf("it should be off by default, and says %q", heard)
	}
	h.daemon.Stop()
	h.Write("cascata.yaml", h.read(t, "cascata.yaml")+`phone_trigger: {callers: [{name: Paola Neri, number: "`+neri+`", pin: "246810121416"}, {name: Marco Gallo, number: "`+gallo+`", pin: "1234"}], alarms: [livello-1, livello-2, livello-9]}`)
	testbed.Contains(t, h.Run(0, "", "check"), "the PIN is not 6 to 12 digits", `no alarm "livello-9"`)
	h.daemon = h.Serve()
	nothing := func() { t.Helper(); testbed.Contains(t, h.api.Want(200, get, cascades, ""), `"cascades":[]`) }

	h.ring(t, gallo, "9", "246810121416#", "1", "2", "0")
	testbed.Contains(t, h.ring(t, neri, "9", "246810121416#", "1", "2", "2").Heard(), "non è stato lanciato")
	nothing()
	call := h.ring(t, neri, "9", "111111#", "246810121416#", "1", "2")
	testbed.Contains(t, call.Heard(), "allarme reale: livello-2", "fino a 3", "prema 0")
	nothing()
	call.Press("0")
	testbed.Contains(t, call.Heard(), "Le chiamate sono partite")
	if v := h.api.Get(h.onlyCascade()); v.Alarm != "livello-2" || v.Mode != cascade.Real || !strings.HasPrefix(v.StartedBy, "Paola Neri") {
		t.Errorf("the cascade is %+v", v.Summary)
	}
	testbed.Contains(t, h.ring(t, neri, "9", "246810121416#", "1", "1").Heard(), "già in corso")

	h.ring(t, neri, "9", "1#", "2#", "3#")
	testbed.Contains(t, h.ring(t, neri, "9", "4#", "246810121416#").Heard(), "Troppi tentativi")
	if strings.Contains(h.daemon.Output(), "246810121416") {
		t.Error("the log holds the PIN")
	}
}
