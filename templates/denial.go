package templates

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// denial matches "this is not an exercise" in a run of bare lower-case letters,
// so that accents, apostrophes, spacing and punctuation cannot hide it.
var denial = regexp.MustCompile(
	`(quest[ao])?non(e|eh|sitrattadi)(piu|affatto)?(una?)?(esercitazione|simulazione)` +
		`|(quest[ao])?non(e|sitrattadi)(unaprova|untest)` +
		`|(this|it)?((is|s)?not|isnt)an?(exercise|drill|simulation)` +
		`|(this|it)(is|s)(no(exercise|drill)|notatest)` +
		`|(to)?(nivaja|negrezavajo)`)

// withoutDenials removes every denial from s, even one that spans two phrases
// or that appears only once another is removed.
func withoutDenials(s Speech) Speech {
	s = slices.Clone(s)
	for {
		letters, places := lettersOf(s)
		match := denial.FindIndex(letters)
		if match == nil {
			return slices.DeleteFunc(s, func(p Phrase) bool { return p.Text == "" })
		}
		first, last := places[match[0]], places[match[1]-1]
		before := s[first.phrase].Text[:first.start]
		after := strings.TrimLeft(s[last.phrase].Text[last.end:], " ,.:;!-")
		for i := first.phrase; i <= last.phrase; i++ {
			s[i].Text = ""
		}
		s[first.phrase].Text = before
		s[last.phrase].Text += after
		s[first.phrase].Text = strings.TrimSpace(s[first.phrase].Text)
	}
}

// place is where in a Speech a letter came from.
type place struct{ phrase, start, end int }

func lettersOf(s Speech) (letters []byte, places []place) {
	for i, p := range s {
		for at, r := range p.Text {
			for _, b := range []byte(fold(string(r))) {
				if b >= 'a' && b <= 'z' {
					letters = append(letters, b)
					places = append(places, place{i, at, at + utf8.RuneLen(r)})
				}
			}
		}
	}
	return letters, places
}

// fold gives text in lower case, without accents or invisible characters.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= utf8.RuneSelf && unicode.In(r, unicode.Mn, unicode.Cf) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text))
}
