package cascade

import (
	"errors"
	"strings"
	"testing"
)

var incidentForm = []Field{
	{ID: "luogo", Type: FieldText},
	{ID: "feriti", Type: FieldNumber},
	{ID: "fonte", Type: FieldChoice, Options: []Option{{ID: "118", Title: "Centrale 118"}, {ID: "altro", Title: "Altro"}}},
	{ID: "lesioni", Type: FieldChoices, Options: []Option{{ID: "trauma", Title: "Trauma"}, {ID: "ustione", Title: "Ustioni"}}},
}

func TestFieldsAreStoredInOneForm(t *testing.T) {
	for _, tt := range []struct{ field, typed, want string }{
		{"Luogo", "  Via Salaria, km 80 ", "Via Salaria, km 80"},
		{"feriti", "012", "12"},
		{"feriti", " ", ""},
		{"fonte", "centrale 118", "118"},
		{"lesioni", "Ustioni, TRAUMA", "ustione,trauma"},
	} {
		got, err := checkFields(incidentForm, map[string]string{tt.field: tt.typed})
		if value, kept := got[strings.ToLower(tt.field)]; err != nil || !kept || value != tt.want {
			t.Errorf("%s=%q gives %v, %v; want %q", tt.field, tt.typed, got, err, tt.want)
		}
	}
}

func TestBadFieldsAreRefusedWithARemedy(t *testing.T) {
	for _, tt := range []struct {
		field, typed string
		code         RefusalCode
		remedy       string
	}{
		{"morti", "1", UnknownField, "luogo, feriti, fonte, lesioni"},
		{"feriti", "-1", BadValue, "whole number"},
		{"feriti", "una decina", BadValue, "whole number"},
		{"fonte", "118,altro", BadValue, "118, altro"},
		{"lesioni", "trauma,scoppio", BadValue, "trauma, ustione"},
		{"luogo", strings.Repeat("è", maxText+1), BadValue, "shorten"},
	} {
		_, err := checkFields(incidentForm, map[string]string{tt.field: tt.typed})
		if r, ok := errors.AsType[*Refusal](err); !ok || r.Code != tt.code || !strings.Contains(r.Message, tt.remedy) {
			t.Errorf("%s=%.20q gives %v; want %s with %q", tt.field, tt.typed, err, tt.code, tt.remedy)
		}
	}
}

func TestOptionsAreDisplayedByTitle(t *testing.T) {
	if got := incidentForm[3].Display("ustione,trauma"); got != "Ustioni, Trauma" {
		t.Errorf("choices: %q", got)
	}
	if got := incidentForm[0].Display("a,b"); got != "a,b" {
		t.Errorf("text: %q", got)
	}
}

func TestSuggestProposesTheHighestLevelMet(t *testing.T) {
	plan := &Plan{Alarms: []*Alarm{
		{ID: "livello-2", Level: 2, Suggest: map[string]int{"feriti": 21, "rossi": 5}},
		{ID: "livello-1", Level: 1, Suggest: map[string]int{"feriti": 15, "rossi": 4}},
	}}
	for _, tt := range []struct{ injured, red, want string }{
		{"", "", ""}, {"14", "3", ""}, {"15", "", "livello-1"}, {"15", "5", "livello-2"}, {"21", "0", "livello-2"},
	} {
		got := ""
		if alarm := plan.Suggest(map[string]string{"feriti": tt.injured, "rossi": tt.red}); alarm != nil {
			got = alarm.ID
		}
		if got != tt.want {
			t.Errorf("%q injured and %q red propose %q, want %q", tt.injured, tt.red, got, tt.want)
		}
	}
}
