package hr

import (
	"cmp"
	"crypto/subtle"
	"net/url"
	"slices"
	"strings"
	"time"

	ical "github.com/arran4/golang-ical"

	"github.com/cascata/cascata/contacts"
	"github.com/cascata/cascata/internal/page"
	"github.com/cascata/cascata/internal/words"
)

// shownPeople is how many a search lists.
const shownPeople = 300

func (p *Pages) feedToken(contact string) string { return p.Users.Sign("calendar "+contact) + ".ics" }

func (p *Pages) people(v *page.Visit) error {
	site := p.Store.State().Site
	model := struct {
		Search, File string
		People       []person
		More         int
	}{Search: strings.TrimSpace(v.R.FormValue("q")), File: site.ContactsFile}
	for _, c := range byName(site.Plan.Directory.Contacts) {
		switch {
		case !strings.Contains(strings.ToLower(c.Name+" "+c.ID+" "+strings.Join(c.Groups, " ")), strings.ToLower(model.Search)):
		case len(model.People) == shownPeople:
			model.More++
		default:
			who := newPerson(c, site.Plan.Region)
			if c.Kind == contacts.Person && p.Users.Sign(c.ID) != "" {
				who.Feed = "/calendar/" + url.PathEscape(c.ID) + "/" + p.feedToken(c.ID)
			}
			model.People = append(model.People, who)
		}
	}
	return page.Render(v, views, "people", page.Page{Title: v.T("Persone", "People")}, model)
}

func byName(list []*contacts.Contact) []*contacts.Contact {
	return slices.SortedFunc(slices.Values(list), func(a, b *contacts.Contact) int { return cmp.Compare(a.Name, b.Name) })
}

// feed is one person's turns, from a month ago to four months ahead, for a calendar
// program. Such a program cannot sign in, so the address is the key.
func (p *Pages) feed(v *page.Visit) error {
	plan := p.Store.State().Site.Plan
	d, now := plan.Directory, p.Now()
	c := d.Contact(v.R.PathValue("contact"))
	if c == nil || p.Users.Sign(c.ID) == "" || subtle.ConstantTimeCompare([]byte(v.R.PathValue("token")), []byte(p.feedToken(c.ID))) != 1 {
		return page.ErrNotFound
	}
	word := words.Language(cmp.Or(c.Language, plan.Language)).T("Reperibilità", "On call")
	calendar := ical.NewCalendarFor("Cascata")
	calendar.SetXWRCalName(word + ", " + plan.Site)
	calendar.SetRefreshInterval("PT1H")
	today := d.Calendar.Date(now)
	for _, duty := range d.Duties {
		for _, s := range timeline(d, duty, contacts.Span{From: d.Calendar.At(today-31, 12*60), To: d.Calendar.At(today+124, 12*60)}) {
			if slices.Contains(s.Holders, c) {
				event := calendar.AddEvent(s.From.UTC().Format("20060102T1504") + "-" + duty.ID + "-" + c.ID + "@cascata")
				event.SetDtStampTime(now.Truncate(time.Hour))
				event.SetStartAt(s.From)
				event.SetEndAt(s.To)
				event.SetSummary(word + ": " + duty.Title)
			}
		}
	}
	v.W.Header().Set("Content-Type", "text/calendar; charset=utf-8")
	return calendar.SerializeTo(v.W, ical.WithNewLineWindows)
}
