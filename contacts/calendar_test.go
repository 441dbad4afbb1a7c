package contacts

import (
	"slices"
	"testing"
	"time"
)

func rome(t *testing.T, local ...Holiday) *Calendar {
	t.Helper()
	zone, err := time.LoadLocation("Europe/Rome")
	if err != nil {
		t.Fatal(err)
	}
	calendar, err := NewCalendar(zone, "IT", local)
	if err != nil {
		t.Fatal(err)
	}
	return calendar
}

func instant(t *testing.T, text string) time.Time {
	t.Helper()
	at, err := time.Parse("2006-01-02 15:04Z07", text)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

var night = Window{From: 20 * 60, To: 8 * 60}

func TestItalianHolidays(t *testing.T) {
	calendar := rome(t)
	var got []string
	for d := NewDate(2027, 1, 1); d < NewDate(2028, 1, 1); d++ {
		if calendar.IsHoliday(d) {
			got = append(got, d.String()[5:])
		}
	}
	want := []string{"01-01", "01-06", "03-28", "03-29", "04-25", "05-01", "06-02", "08-15", "10-04", "11-01", "12-08", "12-25", "12-26"}
	if !slices.Equal(got, want) {
		t.Errorf("holidays of 2027 = %v, want %v", got, want)
	}
}

func TestKindsOfDay(t *testing.T) {
	calendar := rome(t, Holiday{Month: 12, Day: 4}, Holiday{Year: 2027, Month: 3, Day: 10})
	for day, want := range map[Date]Days{
		NewDate(2024, 10, 4):  Friday | Workdays, // a holiday only from 2026
		NewDate(2026, 10, 4):  Sunday | Holidays,
		NewDate(2027, 10, 3):  Sunday | Eves,
		NewDate(2026, 4, 6):   Monday | Holidays, // Easter Monday
		NewDate(2026, 12, 3):  Thursday | Workdays | Eves,
		NewDate(2026, 12, 4):  Friday | Holidays,
		NewDate(2026, 12, 19): Saturday | Workdays | Eves,
		NewDate(2026, 12, 20): Sunday,
		NewDate(2026, 12, 25): Friday | Holidays | Eves,
		NewDate(2026, 12, 31): Thursday | Workdays | Eves,
		NewDate(2027, 3, 10):  Wednesday | Holidays,
		NewDate(2026, 3, 10):  Tuesday | Workdays,
	} {
		if got := calendar.Days(day); got != want {
			t.Errorf("Days(%v) = %010b, want %010b", day, got, want)
		}
	}
}

func TestWindowBelongsToTheDayOnWhichItStarts(t *testing.T) {
	calendar := rome(t)
	fridayNight := Window{Days: Friday, From: night.From, To: night.To}
	sundayFromEight := Window{Days: Sunday, From: 8 * 60, To: 8 * 60}
	for _, tt := range []struct {
		window Window
		at     string
		want   bool
	}{
		{fridayNight, "2026-12-18 03:00+01", false},
		{fridayNight, "2026-12-18 19:59+01", false},
		{fridayNight, "2026-12-18 20:00+01", true},
		{fridayNight, "2026-12-19 00:00+01", true},
		{fridayNight, "2026-12-19 07:59+01", true},
		{fridayNight, "2026-12-19 08:00+01", false},
		{sundayFromEight, "2026-12-20 07:59+01", false},
		{sundayFromEight, "2026-12-21 07:59+01", true},
		{sundayFromEight, "2026-12-21 08:00+01", false},
		{Window{Days: Sunday}, "2026-12-20 23:59+01", true},
		{Window{Days: Sunday}, "2026-12-21 00:00+01", false},
	} {
		if got := calendar.Open(tt.window, instant(t, tt.at)); got != tt.want {
			t.Errorf("Open(%+v, %s) = %v", tt.window, tt.at, got)
		}
	}
}

func TestClockChanges(t *testing.T) {
	calendar := rome(t)
	for _, tt := range []struct {
		name     string
		day      Date
		halfPast string // when the wall clock first reaches 02:30
		night    time.Duration
	}{
		{"spring", NewDate(2027, 3, 28), "2027-03-28 03:00+02", 11 * time.Hour},
		{"autumn", NewDate(2027, 10, 31), "2027-10-31 02:30+02", 13 * time.Hour},
	} {
		if got := calendar.At(tt.day, 2*60+30); !got.Equal(instant(t, tt.halfPast)) {
			t.Errorf("%s: 02:30 is %v, want %s", tt.name, got, tt.halfPast)
		}
		if span, _ := calendar.Span(night, tt.day-1); span.To.Sub(span.From) != tt.night {
			t.Errorf("%s: the night lasts %v, want %v", tt.name, span.To.Sub(span.From), tt.night)
		}
	}
}

func TestAtFollowsTheWallClockForDecades(t *testing.T) {
	calendar := rome(t)
	for d := NewDate(2024, 1, 1); d < NewDate(2050, 1, 1); d++ {
		for _, clock := range []Clock{0, 3 * 60, 23*60 + 59} {
			if got, want := calendar.At(d, clock).Format("2006-01-02 15:04"), d.String()+" "+clock.String(); got != want {
				t.Fatalf("At(%s) = %s", want, got)
			}
		}
	}
}

func TestHostZoneDoesNotMatter(t *testing.T) {
	host := time.Local
	t.Cleanup(func() { time.Local = host })
	for _, hours := range []int{-11, 0, 14} {
		time.Local = time.FixedZone("host", hours*3600)
		calendar, at := rome(t), instant(t, "2026-12-25 00:30+01").Local()
		if day := calendar.Date(at); day.String() != "2026-12-25" || !calendar.IsHoliday(day) || !calendar.Open(night, at) {
			t.Errorf("host at UTC%+d: Christmas night is read as %v, open %v", hours, day, calendar.Open(night, at))
		}
	}
}

func TestUnknownRegionIsRefused(t *testing.T) {
	if _, err := NewCalendar(time.UTC, "XX", nil); err == nil {
		t.Error("a calendar was made without national holidays")
	}
}
