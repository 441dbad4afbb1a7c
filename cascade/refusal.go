package cascade

import "fmt"

// Refusal is the error for a request that the rules do not allow. A refused
// request changes nothing.
type Refusal struct {
	Code    Code   `json:"code"`
	Message string `json:"message"` // the cause and the remedy, in English
}

func (r *Refusal) Error() string { return r.Message }

// Code is the stable name of a reason to refuse.
type Code string

// The reasons to refuse.
const (
	UnknownAlarm   Code = "unknown_alarm"
	UnknownCascade Code = "unknown_cascade"
	UnknownContact Code = "unknown_contact"
	UnknownField   Code = "unknown_field"
	UnknownAttempt Code = "unknown_attempt"
	UnknownTask    Code = "unknown_task"
	BadValue       Code = "bad_value"
	NeedsLower     Code = "needs_lower"     // the trigger would go down a level
	NeedsNote      Code = "needs_note"      // confirming with posts uncovered
	RealAlarmOpen  Code = "real_alarm_open" // no drill starts during a real alarm
	KeyReused      Code = "key_reused"      // an idempotency key came back with another request
	Closed         Code = "closed"          // the cascade was cleared or retracted
	AlreadyClaimed Code = "already_claimed" // another operator is phoning that contact
	Outdated       Code = "outdated"        // an answer to a message that has since changed
	NotHeld        Code = "not_held"
)

func refuse(code Code, format string, args ...any) error {
	return &Refusal{Code: code, Message: fmt.Sprintf(format, args...)}
}
