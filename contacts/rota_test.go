package contacts

import (
	"strings"
	"testing"
)

func ids(found []*Contact) string {
	var list []string
	for _, c := range found {
		list = append(list, c.ID)
	}
	return strings.Join(list, " ")
}

func anaesthesia(t *testing.T) (*Directory, *Duty) {
	t.Helper()
	duty := &Duty{
		ID: "anestesisti",
		Turns: []Turn{
			{"notte", []Window{night}},
			{"giorno", []Window{{Days: Sunday | Holidays, From: 8 * 60, To: 20 * 60}}},
		},
		Rota: map[Slot][]string{
			{NewDate(2026, 10, 24), "notte"}: {"foa"},
			{NewDate(2026, 12, 18), "notte"}: {"neri"},
			{NewDate(2026, 12, 22), "notte"}: {"foa", "neri"},
			{NewDate(2026, 12, 31), "notte"}: {"gallo", "neri"},
			{NewDate(2027, 1, 1), "giorno"}:  {"foa"},
		},
		Swaps: []Swap{
			{Span{instant(t, "2026-12-18 22:00+01"), instant(t, "2026-12-19 02:00+01")}, []string{"gallo"}},
			{Span{instant(t, "2026-12-19 01:00+01"), instant(t, "2026-12-19 01:30+01")}, []string{"foa"}},
			{Span{instant(t, "2026-12-21 10:00+01"), instant(t, "2026-12-21 21:00+01")}, []string{"gallo"}},
		},
	}
	everyone := []*Contact{{ID: "neri"}, {ID: "gallo"}, {ID: "foa"}}
	away := []Absence{{"foa", NewDate(2026, 12, 23), NewDate(2026, 12, 27)}}
	return NewDirectory(rome(t), everyone, []*Duty{duty}, away), duty
}

func TestHolders(t *testing.T) {
	directory, duty := anaesthesia(t)
	for _, tt := range []struct {
		name, at, want string
		due            bool
	}{
		{"between turns", "2026-12-18 19:59+01", "", false},
		{"a turn starts", "2026-12-18 20:00+01", "neri", true},
		{"a swap starts", "2026-12-18 22:00+01", "gallo", true},
		{"the later swap wins", "2026-12-19 01:00+01", "foa", true},
		{"a swap ends", "2026-12-19 02:00+01", "neri", true},
		{"a turn ends", "2026-12-19 08:00+01", "", false},
		{"a turn with nobody", "2026-12-19 20:00+01", "", true},
		{"a swap outside any turn", "2026-12-21 12:00+01", "gallo", true},
		{"before an absence", "2026-12-22 23:59+01", "foa neri", true},
		{"an absence starts at midnight", "2026-12-23 00:00+01", "neri", true},
		{"the old year's last night", "2027-01-01 07:59+01", "gallo neri", true},
		{"New Year's Day", "2027-01-01 08:00+01", "foa", true},
		{"the repeated hour", "2026-10-25 02:30+01", "foa", true},
		{"the end of the long night", "2026-10-25 07:59+01", "foa", true},
	} {
		if got, due := directory.Holders(duty, instant(t, tt.at)); ids(got) != tt.want || due != tt.due {
			t.Errorf("%s: holders %q, due %v; want %q, %v", tt.name, ids(got), due, tt.want, tt.due)
		}
	}
}

func TestNextTurn(t *testing.T) {
	directory, duty := anaesthesia(t)
	for _, tt := range []struct{ at, starts, want string }{
		{"2026-12-18 12:00+01", "2026-12-18 20:00+01", "neri"},
		{"2026-12-21 09:00+01", "2026-12-21 20:00+01", "gallo"},
		{"2026-12-31 20:00+01", "2027-01-01 08:00+01", "foa"},
		{"2027-01-01 03:00+01", "2027-01-01 08:00+01", "foa"},
	} {
		stint, got := directory.NextTurn(duty, instant(t, tt.at))
		if !stint.From.Equal(instant(t, tt.starts)) || ids(got) != tt.want {
			t.Errorf("after %s: %q from %v; want %q from %s", tt.at, ids(got), stint.From, tt.want, tt.starts)
		}
	}
}

func TestGroupIsNearestFirstWithoutThoseAway(t *testing.T) {
	member := func(id string, minutes *int, counts int) *Contact {
		return &Contact{ID: id, Minutes: minutes, Counts: counts, Groups: []string{"tecnici"}}
	}
	directory := NewDirectory(rome(t), []*Contact{
		member("unknown", nil, 3), member("far", new(30), 1), member("first", new(15), 1),
		member("second", new(15), 1), member("crew", new(15), 2), member("here", new(0), 1),
	}, nil, []Absence{{"here", NewDate(2026, 12, 23), NewDate(2026, 12, 27)}})
	for at, want := range map[string]string{
		"2026-12-27 23:59+01": "crew first second far unknown",
		"2026-12-28 00:00+01": "here crew first second far unknown",
	} {
		if got := ids(directory.Group("tecnici", instant(t, at))); got != want {
			t.Errorf("at %s: %q, want %q", at, got, want)
		}
	}
}
