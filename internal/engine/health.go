package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/cascata/cascata/cascade"
)

// Fault is something that would keep an alarm from working as it should.
type Fault struct {
	Code    string `json:"code"`
	Message string `json:"message"` // for whoever can mend it
	// Summary says what it means for the operator, in Italian and in English.
	Summary [2]string `json:"-"`
	// Plain says that Summary tells all, and the console need not show Message.
	Plain bool `json:"-"`
}

// Faults returns what is wrong with the journal and the providers now.
func (e *Engine) Faults() []Fault {
	faults := []Fault{}
	health := e.journal.Health()
	if health.Redis != nil {
		faults = append(faults, Fault{Code: "redis", Message: "Redis is not answering (" + health.Redis.Error() + "); events are kept on this node until it is back",
			Summary: [2]string{"L'archivio non risponde. Le chiamate partono lo stesso.", "The journal's store is not answering. Calls still go out."}})
	}
	if health.Disk != nil {
		faults = append(faults, Fault{Code: "disk", Message: "the spool cannot be written (" + health.Disk.Error() + "); free space in data_dir",
			Summary: [2]string{"Il disco del server non si può scrivere. Le chiamate partono lo stesso.", "The server's disk cannot be written. Calls still go out."}})
	}
	if len(e.lanes) == 0 {
		faults = append(faults, Fault{Code: "no_provider", Message: "no provider is set up; add one to cascata.yaml",
			Summary: [2]string{"Nessuna linea è configurata: tutte le chiamate vanno fatte a mano.", "No line is set up: every call must be made by hand."}})
	}
	e.mu.RLock()
	defer e.mu.RUnlock()
	return append(faults, slices.SortedFunc(maps.Values(e.faults), func(a, b Fault) int { return strings.Compare(a.Message, b.Message) })...)
}

// note logs an event, and keeps track of which providers are down.
func (e *Engine) note(c *cascade.Cascade, event *cascade.Event) {
	switch event.Kind {
	case cascade.EventElapsed, cascade.EventAttempted:
	case cascade.EventReported:
		a, _ := c.Attempt(event.Attempt)
		route := a.Provider + " " + string(a.Channel)
		if event.Outcome == cascade.Sent {
			delete(e.faults, route)
		}
		if event.Outcome == cascade.ProviderDown {
			fault := Fault{Code: "provider", Message: route + ": " + event.Text,
				Summary: [2]string{
					"Una linea non funziona: chi non viene raggiunto va chiamato a mano.", "A line is not working: phone by hand whoever is not reached.",
				}}
			if e.faults[route] != fault {
				e.log.Error("a provider is not sending", "provider", a.Provider, "channel", a.Channel, "reason", event.Reason, "detail", event.Text)
			}
			e.faults[route] = fault
		}
	case cascade.EventAnswered, cascade.EventRemarked, cascade.EventClaimed, cascade.EventReleased:
		e.log.Debug(string(event.Kind), "cascade", c.ID(), "contact", event.Contact, "answer", event.Answer)
	default:
		s := c.Summary()
		e.log.Info("cascade "+string(event.Kind), "cascade", s.ID, "alarm", s.Alarm, "mode", s.Mode, "by", event.By)
	}
}
