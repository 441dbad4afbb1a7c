package e2e

import (
	"encoding/json"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
	"github.com/cascata/cascata/internal/testbed"
)

const sentence = "Questa non è una esercitazione, è in atto una maxiemergenza di livello 2: " +
	"eseguire il protocollo corrispondente, non usare il telefono se non per assoluta urgenza."

func TestFromTriggerToAllClearByTheCommands(t *testing.T) {
	t.Parallel()
	h := openHospital(t, smallSite)
	testbed.Contains(t, h.Run(0, "", "status"), "Ospedale di Prova, shift sempre: ready", "No cascade is open")

	// A real trigger says what it will do, and does nothing without a yes.
	testbed.Contains(t, h.Run(2, "", "trigger", "livello-2"), "--real or --drill")
	testbed.Contains(t, h.Run(1, "no\n", "trigger", "livello-2", "--real"), "REAL ALARM", "level 2", "3 contacts", sentence, "NOT triggered")
	testbed.Contains(t, h.Run(1, "", "trigger", "livello-2", "--real"), "NOT triggered")
	testbed.Contains(t, h.Run(1, "", "clear"), "no cascade is open")
	h.Run(0, "yes\n", "trigger", "livello-2", "--real", "--field", "feriti=11")
	watch := testbed.Start(t, h.Command("status", "--watch"))

	// The ward declines, and the doctor on call answers the text.
	if heard := h.phones.Answer(ward, "2"); !strings.HasPrefix(heard, sentence) {
		t.Errorf("the ward heard %q", heard)
	}
	ringing, text := h.phones.Call(neri), h.phones.Text(neri)
	if !strings.HasPrefix(text.Body, sentence) || text.Param("ValidityPeriod") == "" {
		t.Errorf("the text is %+v", text)
	}
	ringing.Ring()
	testbed.Must(t, h.phones.Reply(neri, "Sì"))
	testbed.Eventually(t, "the call is cancelled", func() bool { return ringing.Status() == "canceled" })
	testbed.Contains(t, h.Run(1, "", "confirm"), "1 of 2 posts are not covered", "note")

	call := h.phones.Call(gallo)
	call.PickUp()
	call.Press("1")
	call.Press("20#")
	testbed.Contains(t, call.Heard(), "ingresso nord")
	call.HangUp()

	var status struct{ Cascades []*cascade.View }
	testbed.Must(t, json.Unmarshal([]byte(h.Run(0, "", "status", "--json")), &status))
	v := status.Cascades[0]
	if minutes := testbed.Contact(t, v, "gallo").Minutes; v.State != cascade.StateCovered || v.Fields["feriti"] != "11" || *minutes != 20 {
		t.Fatalf("the cascade is %+v", v)
	}
	testbed.Eventually(t, "the watcher sees it", func() bool { return strings.Contains(watch.Output(), "Marco Gallo (here at") })
	testbed.Contains(t, h.Run(0, "", "confirm"), "confirmed")
	if watch.Wait() != 0 {
		t.Errorf("the watcher failed: %s", watch.Output())
	}

	testbed.Contains(t, h.Run(0, "", "clear", "--field", "rossi=3"), "cleared", "Telling 3 contacts")
	for _, number := range []string{ward, neri, gallo} {
		if heard := h.phones.Answer(number, "1"); strings.Contains(heard, "non è una esercitazione") {
			t.Errorf("the all-clear says %q", heard)
		}
	}
	testbed.Contains(t, h.Run(0, "", "status", v.ID), "3 of the 3 who were contacted have confirmed")
	h.phones.NoMoreCalls()
	testbed.Must(t, h.phones.Err())

	if h.daemon.Stop() != 0 {
		t.Error("the daemon did not stop cleanly")
	}
	private := regexp.MustCompile(`3330000\d{3}|0746000\d{3}|token-of|` + testbed.Account.AuthToken)
	if leak := private.FindString(h.daemon.Output()); leak != "" {
		t.Errorf("the log holds %q", leak)
	}
}

func TestTheProvincialExampleRunsToItsEnd(t *testing.T) {
	t.Parallel()
	site, phones := testbed.NewSite(t, nil), testbed.StartPhones(t)
	site.Run(0, "", "init", site.Dir, "--example", "provinciale")
	site.Configure(testbed.StartRedis(t).Section(), phones.Section(site, 0))
	phones.OnCall(func(c *faketwilio.Call) {
		c.PickUp()
		c.Press("1")
		c.HangUp()
	})
	site.Serve()
	api := site.API()
	id := api.Trigger("livello-3")
	api.Await(id, "every post is covered", covered)
	testbed.Contains(t, site.Run(0, "", "retract", "--note", "errore"), "retracted")
	api.Await(id, "everyone has heard the retraction", func(v *cascade.View) bool { return v.Closing.Need > 25 && v.Closing.Have == v.Closing.Need })
}

func TestAKilledDaemonResumesOnItsPrivateRedis(t *testing.T) {
	t.Parallel()
	testbed.Need(t, "redis-server", "redis-server")
	site, phones := testbed.NewSite(t, smallSite), testbed.StartPhones(t)
	// Too long for a socket's address.
	data := filepath.Join(site.Dir, strings.Repeat("long-", 25))
	site.Configure("data_dir: "+data, phones.Section(site, 0))
	daemon, api := site.Serve(), site.API()
	api.Want(http.StatusOK, http.MethodGet, "/readyz", "")
	id := api.Trigger("livello-2")
	phones.Answer(gallo, "1")
	ringing := phones.Call(ward)
	ringing.Ring()

	daemon.Kill()
	testbed.Must(t, os.RemoveAll(filepath.Join(data, "spool"))) // so that it all comes from Redis
	site.Serve()
	ringing.NoAnswer()
	phones.Answer(neri, "1")
	api.Await(id, "it is covered", covered)
	phones.NoMoreCalls()

	other := testbed.NewSite(t, smallSite)
	other.Configure("data_dir: " + data)
	testbed.Contains(t, other.Run(1, "", "serve"), "another process is using")
}

func TestServeSaysWhatItLacks(t *testing.T) {
	t.Parallel()
	site := testbed.NewSite(t, smallSite)
	site.Configure()
	bare := site.Command("serve")
	bare.Env = append(bare.Env, "PATH="+t.TempDir())
	output, _ := bare.CombinedOutput()
	testbed.Contains(t, string(output), "apt-get install redis-server")
	testbed.Contains(t, site.Run(1, "", "status"), "does not answer", "cascata serve")

	// An example plan must never reach real phones.
	site.Configure(`twilio: {account_sid: AC1, auth_token: abc, voice_from: "+390746000100"}`)
	testbed.Contains(t, site.Run(1, "", "serve"), "cascata.yaml:", "example")
}

func TestProviderFailures(t *testing.T) {
	t.Parallel()
	h := openHospital(t, smallSite)
	h.phones.Reject(ward, 21211)
	h.phones.Fail(faketwilio.Throttle, faketwilio.Throttle)
	id := h.api.Trigger("livello-1")
	// The bad number moves on at once, and what was throttled is sent again.
	h.phones.Text(neri)
	h.phones.Answer(neri, "1")
	v := h.api.Await(id, "it is covered", covered)
	if got := testbed.Contact(t, v, "ward").Attempts; len(got) != 1 || got[0].Outcome != cascade.BadAddress {
		t.Errorf("the ward's attempts are %+v", got)
	}
	if got := testbed.Contact(t, v, "neri").Attempts; len(got) != 4 {
		t.Errorf("two of four attempts should be throttled: %+v", got)
	}
}

func TestBadCredentialsAreReportedInPlainWords(t *testing.T) {
	t.Parallel()
	site, phones := testbed.NewSite(t, smallSite), testbed.StartPhones(t)
	site.Configure(testbed.StartRedis(t, "--appendonly", "no").Section(),
		strings.Replace(phones.Section(site, 0), testbed.Account.AuthToken, "wrongtoken", 1))
	site.Serve()
	api := site.API()
	api.Await(api.Trigger("livello-1"), "both are left to the operator", func(v *cascade.View) bool { return len(v.Tasks) == 2 })
	testbed.Contains(t, site.Run(0, "", "status"), "NOT READY", "credentials", "To phone by hand", neri, "appendonly yes")
	api.Want(http.StatusServiceUnavailable, http.MethodGet, "/readyz", "")
}

func TestDemo(t *testing.T) {
	t.Parallel()
	demo := testbed.NewSite(t, nil).Command("demo", "--once")
	demo.Env = append(demo.Env, "PATH="+t.TempDir()) // nothing is installed
	output, err := demo.CombinedOutput()
	testbed.Must(t, err)
	testbed.Contains(t, string(output), "NOBODY IS REALLY BEING CALLED", sentence, "voicemail", "declines",
		"on call, takes over", "Every post is covered", "has confirmed the all-clear")
}
