package cascade

import (
	"cmp"
	"slices"
	"time"

	"github.com/cascata/cascata/contacts"
)

// person is a contact, or a desk, within one cascade.
type person struct {
	contact *contacts.Contact
	pass    Pass
	// Where the site can reach them, in order (rule 3).
	phones, mobiles, mailboxes []address

	seats    []*seat // in the wave being called
	asking   *errand // the question being put to them, if any
	errands  []*errand
	attempts []*attempt
	stale    bool

	said, saidToClosing *Event       // their latest answers
	answers             []AnswerView // all that they have said
	minutes, number     *int
	setOut              time.Time // from when their minutes count
	atClosing           Position

	claim       *claim
	byHand      bool    // an operator has phoned them
	triedByHand *Record // and last got no answer

	heard    bool  // said yes to the wave being called
	quizzed  bool  // and had been asked for a number
	declined bool  // said no to it
	excused  bool  // is left alone
	shielded bool  // for good, and is told nothing
	outdated bool  // said yes to an earlier level, and nothing to this one
	summoned bool  // was asked to come, and not yet told otherwise
	willCome bool  // said yes to coming, in any wave
	placed   *seat // the one come post that this fills (rule 6)
	benched  bool  // would come, and was told to stay
	recalled bool  // was benched, is now placed, and has yet to confirm
}

type address struct {
	channel Channel
	to      string
}

// setContact takes a contact's details from a new tree. Manual contacts and
// emergency numbers get no address, and so become tasks (rule 17).
func (p *person) setContact(c *contacts.Contact, channels []Channel) {
	p.contact, p.phones, p.mobiles, p.mailboxes = c, nil, nil, nil
	add := func(list *[]address, channel Channel, to string) {
		a := address{channel, to}
		if !c.Manual && to != "" && !contacts.IsEmergency(to) && slices.Contains(channels, channel) &&
			!slices.Contains(*list, a) {
			*list = append(*list, a)
		}
	}
	add(&p.phones, Extension, c.Extension)
	for _, phone := range c.Phones {
		add(&p.phones, Voice, phone.Number)
		if phone.Mobile {
			add(&p.mobiles, SMS, phone.Number)
		}
	}
	add(&p.mailboxes, Mail, c.Email)
}

func (p *person) writable() bool { return len(p.mobiles)+len(p.mailboxes) > 0 }

// manual reports whether the plan means the operator to phone them.
func (p *person) manual() bool {
	if len(p.phones) > 0 || p.writable() {
		return false
	}
	return p.contact.Manual || contacts.IsEmergency(p.contact.Extension) ||
		slices.ContainsFunc(p.contact.Phones, func(phone contacts.Phone) bool { return phone.Emergency })
}

// unreachable reports whether no path is left by which they could hear of it.
func (p *person) unreachable() bool {
	if p.asking != nil {
		return !p.manual() && p.asking.hopeless()
	}
	return !p.manual() && len(p.phones) == 0 && !p.writable()
}

// passed reports whether the next candidate should not wait for them any longer.
func (p *person) passed() bool {
	return p.manual() || p.asking != nil && p.asking.calls.lapped()
}

// told reports whether they may know of the alarm.
func (p *person) told() bool {
	return p.said != nil || p.byHand || slices.ContainsFunc(p.attempts, (*attempt).mayHaveLeft)
}

// ask is what to ask them now. A candidate for any open come post is asked to
// come, so that one call serves all their posts (rule 6).
func (p *person) ask() Ask {
	ask := AskAck
	for _, s := range p.seats {
		switch {
		case s.post.Ask == AskCome && (p.recalled || p.placed == nil && !s.post.covered()):
			return AskCome
		case s.post.Ask == AskNumber:
			ask = AskNumber
		}
	}
	return ask
}

// lead returns their most urgent seat among those for which ok holds.
func (p *person) lead(ok func(*seat) bool) (lead *seat) {
	for _, s := range p.seats {
		if ok(s) && (lead == nil || s.post.Priority < lead.post.Priority) {
			lead = s
		}
	}
	return lead
}

func (p *person) standing() Standing {
	switch {
	case p.declined:
		return Declined
	case p.placed != nil:
		return Coming
	case p.willCome:
		return Reserve
	case p.heard:
		return Informed
	}
	return ""
}

func (c *Cascade) touchPerson(p *person) {
	if !p.stale {
		p.stale = true
		c.stalePeople = append(c.stalePeople, p)
	}
}

// recountPerson follows any change in what a contact said or how far we got.
func (c *Cascade) recountPerson(p *person) {
	for _, s := range p.seats {
		c.recount(s)
	}
	c.touchPerson(p)
}

// pursue starts or stops the attempts to reach a contact (rules 2 and 5).
func (c *Cascade) pursue(p *person) {
	var lead *seat
	switch {
	case p.recalled:
		lead = p.placed
	default:
		lead = p.lead(func(s *seat) bool { return s.wants() && c.calls(s.post) })
	}
	switch {
	case lead != nil && p.asking == nil:
		purpose := c.wave().purpose
		if p.recalled {
			purpose = ForNeeded
		}
		c.endNotices(p)
		p.asking = c.newErrand(p, purpose, lead.post.Terms, true)
		c.recountPerson(p)
	case lead != nil:
		c.setPriority(p.asking, lead.post.Priority)
	case p.asking != nil:
		c.stopAsking(p)
		c.recountPerson(p)
	case p.summoned && p.ask() != AskCome:
		p.summoned = false
		c.tell(p, ForNotNeeded, p.outdated)
	case p.outdated && !p.excused && c.Open() && !c.hasNews(p):
		c.tell(p, p.news(), true) // or they would go on acting on the old level
	}
}

func (c *Cascade) stopAsking(p *person) {
	if p.asking != nil {
		c.endErrand(p.asking)
		p.asking = nil
	}
}

// arrival is when someone who is coming should be here: by their own word, or
// else by the contact's usual minutes.
func (p *person) arrival() (time.Time, bool) {
	minutes := cmp.Or(p.minutes, p.contact.Minutes)
	if p.placed == nil || minutes == nil {
		return time.Time{}, false
	}
	return p.setOut.Add(time.Duration(*minutes) * time.Minute), true
}
