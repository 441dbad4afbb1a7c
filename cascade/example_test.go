package cascade_test

import (
	"fmt"
	"log"
	"math/rand/v2"
	"testing/fstest"
	"time"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/config"
)

// A switchboard only proposes events. Its caller stores them, applies them, and makes the calls.
func Example() {
	site, err := config.LoadFS(fstest.MapFS{
		"plan.yaml": {Data: []byte(`{version: 1, site: Ospedale, timezone: Europe/Rome, language: it, region: IT, shifts: [{name: sempre}],
  alarms: {uno: {message: maxiemergenza, level: 1, posts: {rianimazione: {try: [neri]}}}}}`)},
		"contacts.yaml": {Data: []byte("contacts: {neri: {phones: 333 0000111}}")},
	})
	if err != nil {
		log.Fatal(err)
	}
	// Codes and links come from this source, so outside an example it must be unpredictable.
	board := cascade.NewSwitchboard(rand.NewPCG(1, 2), []cascade.Lane{{Provider: "phone", Channels: []cascade.Channel{cascade.Voice}}})
	apply := func(events []cascade.Event, err error) {
		if err != nil {
			log.Fatal(err)
		}
		for i, e := range events {
			fmt.Println(e.Kind, "->", board.Apply(&events[i]).Summary().State)
		}
	}
	now := time.Date(2026, 12, 18, 3, 0, 0, 0, time.UTC)
	ruling, err := board.Trigger(site.Plan, cascade.Order{Alarm: "uno", Mode: cascade.Drill}, now)
	apply(ruling.Events, err)
	apply(board.Next(now).Events, nil)
	apply(board.Admit(cascade.Event{Cascade: ruling.Cascade, Kind: cascade.EventAnswered, Contact: "neri", Answer: cascade.Yes, Via: cascade.ViaOperator}, now))
	// Output:
	// triggered -> calling
	// attempted -> calling
	// answered -> covered
}
