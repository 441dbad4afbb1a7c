package journal

import (
	"encoding/json"
	"fmt"

	"github.com/cascata/cascata/cascade"
)

// record is an event in its stored form.
type record struct {
	cascade, id string
	json        string
	opens       bool
	decisive    bool
}

func recordOf(e *cascade.Event, line string) record {
	return record{cascade: e.Cascade, id: e.ID, json: line, opens: e.Kind == cascade.EventTriggered, decisive: Decisive(e.Kind)}
}

// Decisive reports whether an event of that kind bears on what an operator may do next.
func Decisive(kind cascade.Kind) bool {
	switch kind {
	case cascade.EventElapsed, cascade.EventAttempted, cascade.EventReported, cascade.EventAnswered, cascade.EventRemarked:
		return false
	default:
		return true
	}
}

func encode(events []cascade.Event) []record {
	records := make([]record, len(events))
	for i := range events {
		line, _ := json.Marshal(&events[i]) // an Event holds nothing that JSON cannot
		records[i] = recordOf(&events[i], string(line))
	}
	return records
}

// decode reads stored events. One that cannot be read is left out, and reported
// by the error: the rest of a cascade is better than none of it.
func decode(lines []string) (events []cascade.Event, records []record, err error) {
	events, records = make([]cascade.Event, 0, len(lines)), make([]record, 0, len(lines))
	for i, line := range lines {
		var e cascade.Event
		if bad := json.Unmarshal([]byte(line), &e); bad != nil {
			err = fmt.Errorf("event %d is damaged: %w", i+1, bad)
		} else if e.Version > cascade.FormatVersion {
			err = fmt.Errorf("event %d has format version %d, and this program reads up to %d; upgrade it",
				i+1, e.Version, cascade.FormatVersion)
		} else {
			events, records = append(events, e), append(records, recordOf(&e, line))
		}
	}
	return events, records, err
}
