package cascade

import (
	"cmp"
	"fmt"
	"slices"
	"time"
)

// TaskKind says why a person must step in.
type TaskKind string

// The kinds of task, most urgent first.
const (
	TaskUncovered TaskKind = "uncovered" // the post is uncovered: phone Contact, or without one find somebody
	TaskManual    TaskKind = "manual"    // Contact is never dialled by machine
	TaskUnreached TaskKind = "unreached" // the machine could not get an answer from Contact
	TaskUpdate    TaskKind = "update"    // the next update is due
	TaskReply     TaskKind = "reply"     // a text that is no clear answer
	TaskTell      TaskKind = "tell"      // a notice did not reach Contact
)

// Task is an entry of the manual list. One that waits for a contact's answer
// goes away with that answer; the others, when they are dismissed.
type Task struct {
	ID       string    `json:"id"`
	Kind     TaskKind  `json:"kind"`
	Priority int       `json:"priority"`
	Since    time.Time `json:"since"`
	Purpose  Purpose   `json:"purpose,omitempty"` // what to tell them
	Post     string    `json:"post,omitempty"`
	Contact  string    `json:"contact,omitempty"`
	Name     string    `json:"name,omitempty"`
	Phones   []string  `json:"phones,omitempty"` // the extension first
	Note     string    `json:"note,omitempty"`   // the contact's
	Text     string    `json:"text,omitempty"`   // the reply, or the update to pass on
	Claim    *Claim    `json:"claim,omitempty"`
	Tried    *Record   `json:"tried,omitempty"` // the last call by hand that nobody answered
	// Dismissible says that the task takes a EventDismissed event.
	Dismissible bool `json:"dismissible,omitempty"`
}

// remark is an incoming text that is no answer.
type remark struct {
	id, from, text string
	at             time.Time
	person         *person // nil for a stranger
}

func (c *Cascade) remarked(e *Event) {
	c.remarks = append(c.remarks, &remark{e.ID, e.From, e.Text, e.At, c.byID[e.Contact]})
	if e.Reason == reasonWrongCode {
		c.wrongCodes[e.From]++
	}
}

// tasks lists all that the machine cannot do by itself, most urgent first.
func (c *Cascade) tasks() []Task {
	if c.successor != "" || c.alarm.tree.Quiet {
		return []Task{}
	}
	tasks := c.callTasks()
	if c.reminder.overdue {
		tasks = append(tasks, Task{ID: "update", Kind: TaskUpdate, Priority: firstPriority, Since: c.local(c.reminder.due)})
	}
	for _, p := range c.people {
		for i, e := range p.errands {
			if e.urgent && !e.ended && !e.purpose.Asks() && e.stuck() {
				t := c.task(TaskTell, p, e.priority, e.at)
				t.ID, t.Purpose, t.Dismissible = tellTask(i, p), e.purpose, true
				t.Text = c.compose(e, AskAck).Text
				tasks = append(tasks, t)
			}
		}
	}
	for _, r := range c.remarks {
		t := Task{Kind: TaskReply, Priority: noticePriority, Since: c.local(r.at), Phones: []string{r.from}}
		if p := r.person; p != nil {
			if said := cmp.Or(p.saidToClosing, p.said); said != nil && said.Via == ViaOperator && !said.At.Before(r.at) {
				continue
			}
			t = c.task(TaskReply, p, firstPriority, r.at)
		}
		t.ID, t.Text, t.Dismissible = "reply."+r.id, r.text, true
		tasks = append(tasks, t)
	}
	tasks = slices.DeleteFunc(tasks, func(t Task) bool { return c.dismissed[t.ID] })
	order := []TaskKind{TaskUncovered, TaskManual, TaskUnreached, TaskUpdate, TaskReply, TaskTell}
	slices.SortStableFunc(tasks, func(a, b Task) int {
		return cmp.Or(cmp.Compare(slices.Index(order, a.Kind), slices.Index(order, b.Kind)), cmp.Compare(a.Priority, b.Priority))
	})
	return tasks
}

// tellTask is the id of the task for a contact's errand of that index.
func tellTask(errand int, p *person) string { return fmt.Sprintf("tell.%d.%s", errand, p.contact.ID) }

// callTasks lists whom to phone for an answer, each contact once.
func (c *Cascade) callTasks() []Task {
	w, tasks, listed := c.wave(), []Task{}, map[*person]bool{}
	add := func(kind TaskKind, s *seat, since time.Time) {
		if p := s.person; !listed[p] && !p.shielded {
			listed[p] = true
			t := c.task(kind, p, s.post.Priority, since)
			if w == c.alarm {
				t.Post = s.post.ID
			}
			tasks = append(tasks, t)
		}
	}
	posts := slices.SortedStableFunc(slices.Values(w.posts), func(a, b *post) int { return cmp.Compare(a.Priority, b.Priority) })
	for _, post := range posts {
		// What the team leader confirmed as uncovered needs nobody any more.
		if post.state != PostUncovered || !c.calls(post) && !post.since.After(c.confirmed.At) {
			continue
		}
		found := false
		for _, s := range post.seats {
			if s.open() || w != c.alarm {
				add(TaskUncovered, s, post.since)
				found = true
			}
		}
		if !found {
			tasks = append(tasks, Task{
				ID: fmt.Sprintf("post.%d.%s", w.number, post.ID), Kind: TaskUncovered, Priority: post.Priority,
				Since: c.local(post.since), Post: post.ID, Dismissible: true,
			})
		}
	}
	for _, p := range c.people {
		lead := cmp.Or(p.lead((*seat).wants), p.placed)
		switch {
		case p.asking == nil || lead == nil:
		case p.manual():
			add(TaskManual, lead, p.asking.at)
		case p.asking.stuck():
			add(TaskUnreached, lead, p.asking.at)
		}
	}
	return tasks
}

func (c *Cascade) task(kind TaskKind, p *person, priority int, since time.Time) Task {
	t := Task{
		ID: fmt.Sprintf("call.%d.%s", c.wave().number, p.contact.ID), Kind: kind, Priority: priority,
		Since: c.local(since), Purpose: c.wave().purpose, Contact: p.contact.ID, Name: p.contact.Name, Note: p.contact.Note,
	}
	if p.shielded { // a text of theirs is shown, and no way to ring them
		return t
	}
	if t.Tried = p.triedByHand; p.claim != nil {
		t.Claim = new(p.claim.Claim)
	}
	if p.recalled {
		t.Purpose = ForNeeded
	}
	if p.contact.Extension != "" {
		t.Phones = append(t.Phones, p.contact.Extension)
	}
	for _, phone := range p.contact.Phones {
		t.Phones = append(t.Phones, phone.Number)
	}
	return t
}
