// Package e2e runs the built program, as its users do, against a real Redis and a fake Twilio.
package e2e

import (
	"testing"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/testbed"
)

func TestMain(m *testing.M) { testbed.Main(m) }

const (
	ward  = "+390746000301"
	neri  = "+393330000111"
	gallo = "+393330000112"
)

// smallSite is slow to escalate by itself, so that a test decides all that happens.
var smallSite = map[string]string{
	"plan.yaml": testbed.PlanHead + `defaults: {wait: 10m, ring: 10m, pause: 10m}
forms:
  allarme: {feriti: {type: number}, luogo: {title: Luogo}}
  chiusura: {rossi: {type: number}}
alarms:
  livello-1:
    message: maxiemergenza
    series: maxi
    level: 1
    form: allarme
    closing_form: chiusura
    posts:
      icu: {title: Rianimazione, try: [ward, neri]}
  livello-2:
    message: maxiemergenza
    series: maxi
    level: 2
    includes: [livello-1]
    posts:
      doctor: {title: Anestesista, ask: come, try: [gallo], card: Passare dall'ingresso nord.}
`,
	"contacts.yaml": `contacts:
  ward: {name: Rianimazione, kind: desk, phones: 0746 000301}
  neri: {name: Paola Neri, phones: 333 0000111}
  gallo: {name: Marco Gallo, phones: 333 0000112}
`,
}

// hospital is a site with its daemon running.
type hospital struct {
	*testbed.Site
	api    testbed.API
	phones *testbed.Phones
	redis  *testbed.Redis
	daemon *testbed.Process
}

func openHospital(t testing.TB, files map[string]string) *hospital {
	h := &hospital{Site: testbed.NewSite(t, files), phones: testbed.StartPhones(t), redis: testbed.StartRedis(t)}
	h.Configure(h.redis.Section(), h.phones.Section(h.Site, 0))
	h.api, h.daemon = h.API(), h.Serve()
	return h
}

func covered(v *cascade.View) bool { return v.State == cascade.StateCovered }
