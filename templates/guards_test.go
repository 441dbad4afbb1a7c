package templates_test

import (
	"flag"
	"log"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/templates"
)

// TestMain fixes the seed; -rapid.seed still overrides it.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "2026", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			log.Fatal(err)
		}
	}
	m.Run()
}

const link = "https://allarme.example.org/r/abc"

var (
	denials = []string{
		mandated, "non è una esercitazione", "NON E' UNA ESERCITAZIONE", "Non è un’esercitazione", "non e\u0300 una\nesercitazione",
		"non è una eser\u200bcitazione", "non è non è una esercitazione una esercitazione", "This is NOT an exercise",
		"this isn't a drill", "To ni vaja",
	}
	halves = []string{"non è una", "non", "è una esercitazione", "esercitazione", "not an", "exercise", "ni", "vaja", "{a}", "{site}"}
	denied = regexp.MustCompile(`(?i)non\W+[eè]\W+una?\W+esercitazione|n(o|')t\W+an?\W+(exercise|drill)|ni\W+vaja`)
)

func usersText() *rapid.Generator[string] {
	piece := rapid.OneOf(rapid.SampledFrom(denials), rapid.SampledFrom(halves), rapid.StringN(0, 8, -1),
		rapid.Just(strings.Repeat("l'ala {B} & ", 60)))
	return rapid.Map(rapid.SliceOfN(piece, 0, 3), func(pieces []string) string { return strings.Join(pieces, " ") })
}

func drawMessage(t *rapid.T, mode cascade.Mode) cascade.Message {
	text := func(name string) string { return usersText().Draw(t, name) }
	m := alarm()
	m.Mode, m.Purpose, m.Ask = mode, rapid.SampledFrom(purposes).Draw(t, "purpose"), rapid.SampledFrom(asks).Draw(t, "ask")
	m.Language, m.SiteLanguage = rapid.SampledFrom(languages).Draw(t, "language"), rapid.SampledFrom(languages).Draw(t, "site's")
	m.Standing = rapid.SampledFrom([]cascade.Standing{cascade.Coming, cascade.Reserve, cascade.Informed}).Draw(t, "standing")
	m.Site, m.Title, m.Text, m.Question = text("site"), text("title"), text("update"), text("question")
	m.Posts, m.Cards = []string{text("post"), text("post")}, []string{text("card"), text("card")}
	m.Fields = map[string]string{"a": text("field")}
	return m
}

func drawWording(t *rapid.T, m *cascade.Message) {
	if rapid.Bool().Draw(t, "own wording") {
		m.Wording = cascade.Wording{
			Name:  "own",
			Real:  map[string]string{m.SiteLanguage: usersText().Draw(t, "real")},
			Drill: map[string]string{m.SiteLanguage: usersText().Draw(t, "drill")},
		}
	}
}

// openings returns the forms of m that start a call or are a whole text.
func openings(t *rapid.T, m cascade.Message) []string {
	text := templates.Text(m, link)
	if len(utf16.Encode([]rune(text))) > 1600 || !strings.Contains(text, link) || !strings.Contains(text, m.Code) {
		t.Fatalf("the text is too long, or lost its link or code: %s", text)
	}
	return []string{
		text, templates.Sentence(m), templates.Spoken(m).String(), templates.SpokenWithoutKeys(m, templates.WaysBack{Text: "+393330000100", Ring: "+390746000100"}).String(),
		templates.Mail(m, "").Subject, strings.TrimSpace(templates.Mail(m, "https://allarme.example.org/r/x").Body),
	}
}

func TestADrillCannotPassForReal(t *testing.T) {
	marks := map[string][2]string{
		"it": {"esercitazione.", "Questa è una esercitazione."},
		"en": {"exercise.", "This is an exercise."},
		"sl": {"vaja.", "To je vaja."},
	}
	rapid.Check(t, func(t *rapid.T) {
		m := drawMessage(t, cascade.Drill)
		drawWording(t, &m)
		for _, said := range append(openings(t, m), templates.SpokenQuestion(m).String(),
			templates.SpokenClosing(m, new(20)).String(), templates.SpokenUnanswered(m).String()) {
			mark := marks[m.Language]
			if !strings.HasPrefix(strings.ToLower(said), mark[0]) || !strings.HasSuffix(said, mark[1]) || denied.MatchString(said) {
				t.Fatalf("this could pass for real: %s", said)
			}
		}
	})
}

func TestTheMandatedSentenceComesFirstAndWhole(t *testing.T) {
	sentences := map[string]*regexp.Regexp{
		"it": regexp.MustCompile("^" + regexp.QuoteMeta(mandated)),
		"en": regexp.MustCompile(`^This is not an exercise, a level 2 [^.]+ unless absolutely urgent\.`),
		"sl": regexp.MustCompile(`^To ni vaja, [^.]+ stopnje 2: [^.]+ v skrajni nuji\.`),
	}
	rapid.Check(t, func(t *rapid.T) {
		m := drawMessage(t, cascade.Real)
		calledOff := m.Purpose == cascade.ForClear || m.Purpose == cascade.ForRetract
		for _, said := range openings(t, m) {
			if calledOff && denied.MatchString(said) || !calledOff && !sentences[m.Language].MatchString(said) {
				t.Fatalf("%s: %s", m.Purpose, said)
			}
		}
	})
}

func TestAMessageWithNoModeIsNotReal(t *testing.T) {
	m := alarm()
	m.Mode = ""
	if got := templates.Sentence(m); denied.MatchString(got) {
		t.Errorf("got %q", got)
	}
}
