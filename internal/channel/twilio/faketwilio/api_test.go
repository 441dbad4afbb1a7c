package faketwilio_test

import (
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
)

// The provider's tests mean something only while the fake refuses what Twilio would.
func TestStrictness(t *testing.T) {
	const from = "+390746000100"
	fake, err := faketwilio.Start(faketwilio.Config{AccountSID: "AC1", AuthToken: "t", VoiceFrom: from, SMSFrom: from})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(fake.Close)
	for _, c := range []struct{ resource, name, value, want string }{
		{"Calls", "Timeout", "600", `"queue_time":"0"`},
		{"Calls", "Timeout", "601", "20001"},
		{"Calls", "To", "3330000111", "21211"},
		{"Calls", "StatusCallbackEvent", "ringing completed", "21626"},
		{"Calls", "StatusCallback", "https://my_site.example.org", "21609"},
		{"Calls", "Twiml", "<Response>" + strings.Repeat("<Pause/>", 500) + "</Response>", "32018"},
		{"Calls", "Twiml", `<Response><Gather action="/keys"/></Response>`, "absolute"},
		{"Calls", "Twiml", "<Response><Say>a<Dial/></Say></Response>", "cannot be in Say"},
		{"Calls", "Twiml", "<Response><Say>a & b</Say></Response>", "12100"},
		{"Messages", "Body", strings.Repeat("è", 1600), `"queued"`},
		{"Messages", "Body", strings.Repeat("a", 1601), "21617"},
		{"Messages", "ValidityPeriod", "36001", "20001"},
	} {
		form := url.Values{"From": {from}, "To": {"+393330000111"}, "Twiml": {"<Response/>"}, "Body": {"a"}}
		form.Set(c.name, c.value)
		reply, err := http.PostForm(strings.Replace(fake.URL(), "//", "//AC1:t@", 1)+"/2010-04-01/Accounts/AC1/"+c.resource+".json", form)
		if err != nil {
			t.Fatal(err)
		}
		body, err := io.ReadAll(reply.Body)
		reply.Body.Close()
		if err != nil || !strings.Contains(string(body), c.want) {
			t.Errorf("%s with %s=%.40s: got %s (%v), want %s", c.resource, c.name, c.value, body, err, c.want)
		}
	}
}
