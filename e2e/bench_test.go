package e2e

import (
	"slices"
	"testing"
	"time"

	"github.com/cascata/cascata/internal/channel/twilio/faketwilio"
	"github.com/cascata/cascata/internal/testbed"
)

// reportLatency reports the median and 99th percentile of samples, in milliseconds.
func reportLatency(b *testing.B, samples []time.Duration) {
	slices.Sort(samples)
	at := func(percent int) float64 { return samples[(len(samples)*percent+99)/100-1].Seconds() * 1000 }
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(at(50), "p50-ms")
	b.ReportMetric(at(99), "p99-ms")
}

// firstRequest measures from just before the trigger's request to the arrival
// of the first call or text at the provider.
func firstRequest(b *testing.B, people, triggers int) {
	h := openHospital(b, testbed.Crowd(people))
	arrivals := make(chan time.Time, 2*people)
	h.phones.OnText(func(t *faketwilio.Text) { arrivals <- t.Arrived })
	h.phones.OnCall(func(c *faketwilio.Call) {
		c.Busy()
		arrivals <- c.Arrived
	})
	var samples []time.Duration
	for range triggers {
		began := time.Now()
		id := h.api.Trigger("all")
		first := <-arrivals
		for range 2*people - 1 {
			if at := <-arrivals; at.Before(first) {
				first = at
			}
		}
		samples = append(samples, first.Sub(began))
		h.api.Post(id, "confirm", `{"note": "benchmark"}`)
	}
	reportLatency(b, samples)
}

func BenchmarkFirstRequest300(b *testing.B) { firstRequest(b, 300, 200) }
