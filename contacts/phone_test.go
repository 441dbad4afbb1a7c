package contacts

import (
	"errors"
	"testing"
)

func TestPhonesAreReadAsTyped(t *testing.T) {
	landline := Phone{Number: "+390746000301"}
	mobile := Phone{Number: "+393330000103", Mobile: true}
	slovenian := Phone{Number: "+38631000113", Mobile: true}
	for _, tt := range []struct {
		text, region string
		want         Phone
	}{
		{"0746 000301", "IT", landline},
		{"0746/000301", "IT", landline},
		{"(0746) 00.03.01", "IT", landline},
		{"0746–000301", "IT", landline},
		{"+39 0746 000301", "SI", landline},
		{"333\u00a00000103", "IT", mobile},
		{"0039 333 0000103", "IT", mobile},
		{"393330000103", "IT", mobile},
		{"\u202a+39 333 000 0103\u202c", "IT", mobile},
		{"393 0000103", "IT", Phone{Number: "+393930000103", Mobile: true}},
		{"+386 31 000 113", "IT", slovenian},
		{"+386 (0)31 000 113", "IT", slovenian},
		{"031 000 113", "SI", slovenian},
		{"118", "IT", Phone{Number: "118", Emergency: true}},
		{"1 1 2", "SI", Phone{Number: "112", Emergency: true}},
		{"+39 112", "IT", Phone{Number: "112", Emergency: true}},
		{"116117", "IT", Phone{Number: "116117", Emergency: true}},
	} {
		if got, err := ParsePhone(tt.text, tt.region); err != nil || got != tt.want {
			t.Errorf("ParsePhone(%q, %s) = %+v, %v; want %+v", tt.text, tt.region, got, err, tt.want)
		}
	}
}

func TestDamagedPhonesAreRefused(t *testing.T) {
	for text, want := range map[string]error{
		"":                        ErrPhoneTooShort,
		"8301":                    ErrPhoneTooShort,
		"333 OOOO103":             ErrPhoneCharacters,
		"3.33E+09":                ErrPhoneCharacters,
		"0746 000301 int. 2":      ErrPhoneCharacters,
		"333 0000103 333 0000104": ErrPhoneTooLong,
		"0746 000301/2":           ErrPhoneTooLong,
		"746000301":               ErrPhoneUnassigned,
		"+999 333 0000103":        ErrPhoneUnassigned,
	} {
		if got, err := ParsePhone(text, "IT"); !errors.Is(err, want) {
			t.Errorf("ParsePhone(%q) = %+v, %v; want %v", text, got, err, want)
		}
	}
}

func TestMaskHidesMostOfAnAddress(t *testing.T) {
	for address, want := range map[string]string{
		"+393330000103": "+39…103", "8301": "…1", "": "…", "p.neri@example.org": "…@example.org",
	} {
		if got := Mask(address); got != want {
			t.Errorf("Mask(%q) = %q, want %q", address, got, want)
		}
	}
}
