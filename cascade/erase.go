package cascade

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cascata/cascata/contacts"
)

// Erase returns a cascade's events without anything that names or reaches a person,
// or that anyone typed. They fold to the same posts, times and outcomes. A desk
// keeps its name, and a form its numbers and choices.
func Erase(events []Event) []Event {
	x := eraser{stands: map[string]string{}, kept: map[string]bool{}}
	erased := slices.Clone(events)
	for i := range erased {
		e := &erased[i]
		if e.Tree != nil {
			e.Tree = x.tree(*e.Tree)
		}
		if e.Contact != "" && !strings.HasPrefix(e.Task, "reply.") && e.Task != "" {
			e.Task = strings.TrimSuffix(e.Task, e.Contact) + x.standIn("person", e.Contact)
		}
		e.Contact, e.To, e.From = x.standIn("person", e.Contact), x.address(e.To), x.address(e.From)
		e.By, e.Screen = x.standIn("user", e.By), x.standIn("screen", e.Screen)
		if e.Kind != EventJoined {
			e.Text = ""
		}
		e.Key, e.Passes, e.Ref, e.SpokeTo, e.Erased = "", nil, "", "", e.Kind == EventTriggered
		e.Fields = maps.Clone(e.Fields)
		maps.DeleteFunc(e.Fields, func(id, _ string) bool { return !x.kept[id] })
	}
	return erased
}

// eraser replaces each name by a number, the same each time.
type eraser struct {
	stands map[string]string
	kept   map[string]bool // form fields
}

func (x eraser) standIn(kind, name string) string {
	if name == "" {
		return ""
	}
	key := kind + " " + name
	if x.stands[key] == "" {
		x.stands[key] = kind + "-" + strconv.Itoa(len(x.stands)+1)
	}
	return x.stands[key]
}

func (x eraser) address(to string) string {
	if contacts.IsEmergency(to) {
		return to
	}
	return x.standIn("address", to)
}

func (x eraser) tree(t Tree) *Tree {
	for _, f := range slices.Concat(t.Form, t.ClosingForm) {
		keep, known := x.kept[f.ID]
		x.kept[f.ID] = f.Type != FieldText && (keep || !known)
	}
	t.Contacts, t.Posts, t.Warn = slices.Clone(t.Contacts), slices.Clone(t.Posts), slices.Clone(t.Warn)
	for i, c := range t.Contacts {
		t.Contacts[i] = x.contact(c)
	}
	for i, id := range t.Warn {
		t.Warn[i] = x.standIn("person", id)
	}
	for i, post := range t.Posts {
		t.Posts[i].Candidates = slices.Clone(post.Candidates)
		for j, c := range post.Candidates {
			if c.Contact = x.standIn("person", c.Contact); c.From.Kind == FromContact {
				c.From.ID = c.Contact
			}
			t.Posts[i].Candidates[j] = c
		}
	}
	return &t
}

func (x eraser) contact(c *contacts.Contact) *contacts.Contact {
	erased := &contacts.Contact{
		ID: x.standIn("person", c.ID), Name: c.Name, Kind: c.Kind, Counts: c.Counts, Manual: c.Manual,
		Extension: x.address(c.Extension), Email: x.address(c.Email), Phones: slices.Clone(c.Phones),
	}
	if c.Kind != contacts.Desk {
		erased.Name = erased.ID
	}
	for i, phone := range c.Phones {
		erased.Phones[i].Number = x.address(phone.Number)
	}
	return erased
}
