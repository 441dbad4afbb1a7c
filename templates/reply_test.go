package templates_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/cascata/cascata/templates"
)

func TestRepliesAsPeopleTypeThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"yes": {
			"1", "1.", " 1\n", "si", "SÌ", "sí", "si\u0300", "Si'", "ok", "OK!", "confermo", "arrivo", "Sì, arrivo", "si 1",
			"ok grazie", "yes", "I'm coming", "on my way", "da", "Pridem.", "v redu", "１",
		},
		"yes 20": {
			"1 20", "1, 20", "1 - 20", "si 20 min", "si 20min", "si 20'", "arrivo tra 20 minuti", "arrivo tra circa 20 minuti",
			"yes 20 minutes", "coming in 20 mins", "pridem čez 20 minut", "1 020",
		},
		"yes 0":   {"1 0"},
		"yes 2":   {"1 2", "si 2 min", "si 2 letti"},
		"yes 999": {"1 999"},
		"no": {
			"2", "2.", "no", "NO!", "non posso", "non arrivo", "No, non posso venire, mi dispiace", "I can’t come",
			"sorry, cannot", "ne", "Ne morem", "žal ne morem priti",
		},
		"yes #402719":    {"1 402719", "402719 1", "1 codice 402719", "si #402719", "yes code: 402719", "koda 402719 da", "1,402719", "1 402719 402719"},
		"yes 20 #402719": {"1 20 402719", "1 402719 20", "Codice 402719, arrivo tra 20 minuti"},
		"no #402719":     {"2 402719", "402719 non posso"},
		"#402719":        {"402719", "402719 forse", "si ma non posso 402719"},
		"": {
			"", " ", "si ma non posso", "Sto guidando, ti richiamo", "I am driving", "si no", "ok 2", "no problem", "non so",
			"arrivo?", "1?", "12", "120", "20", "3", "2 20", "2 minuti", "1 1000", "1 20 30", "1.5", "1 1,5", "1 -5", "1 10-15",
			"arrivo alle 4", "arrivo tra 1 ora", "arrivo 3:30", "ok 👎", "1 не могу", "STOP", "1 4027190", "1 402719 555001",
		},
	} {
		for _, text := range texts {
			r := templates.ReadReply(text)
			got := string(r.Answer)
			if r.Figure != nil {
				got += fmt.Sprint(" ", *r.Figure)
			}
			if r.Code != "" {
				got += " #" + r.Code
			}
			if got = strings.TrimSpace(got); got != want || r.Text != text {
				t.Errorf("%q is read as %q with text %q, want %q", text, got, r.Text, want)
			}
		}
	}
}
