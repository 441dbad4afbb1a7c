package cascade

import (
	"cmp"
	"slices"
)

// totals counts each contact's number once, however many of the posts they cover.
func (c *Cascade) totals() (totals []Total) {
	counted := map[string]bool{}
	for _, p := range c.alarm.posts {
		if p.Ask != AskNumber {
			continue
		}
		question := cmp.Or(p.Question, p.Title)
		i := slices.IndexFunc(totals, func(t Total) bool { return t.Question == question })
		if i < 0 {
			i, totals = len(totals), append(totals, Total{Question: question})
		}
		answered := 0
		for _, who := range p.numbered() {
			if key := who.contact.ID + " " + question; !counted[key] {
				totals[i].Sum, counted[key] = totals[i].Sum+*who.number, true
			}
			answered = 1
		}
		totals[i].Posts++
		totals[i].Answered += answered
	}
	return totals
}

// numbered returns those whose numbers count for a post: the latest, as many as it
// needs. A desk and its fallback speak of the same beds.
func (p *post) numbered() (people []*person) {
	for _, s := range p.seats {
		if p.Ask == AskNumber && s.tally.have > 0 && s.person.number != nil {
			people = append(people, s.person)
		}
	}
	slices.SortStableFunc(people, func(a, b *person) int { return b.said.At.Compare(a.said.At) })
	return people[:min(len(people), max(p.need, 1))]
}

// dispositions gives those who came, in calling order, the dispositions of the option picked at the closing.
func (c *Cascade) dispositions() map[*person]string {
	var list []string
	for _, f := range c.alarm.tree.ClosingForm {
		for _, o := range f.Options {
			if len(o.Dispositions) > 0 && c.closingFields[f.ID] == o.ID {
				list = o.Dispositions
			}
		}
	}
	dispositions := map[*person]string{}
	for _, p := range c.alarm.posts {
		for _, s := range p.seats {
			if len(list) > 0 && p.Ask == AskCome && s.tally.have > 0 {
				dispositions[s.person] = list[min(len(dispositions), len(list)-1)]
			}
		}
	}
	return dispositions
}
