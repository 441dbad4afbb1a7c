package cascade

// news is what a move means for someone who had said yes, and is not being asked again.
func (p *person) news() Purpose {
	if p.placed != nil || !p.willCome && len(p.seats) > 0 {
		return ForMoved
	}
	return ForNotNeeded
}

// hasNews reports whether word of the present level has reached a contact, or is sure to.
func (c *Cascade) hasNews(p *person) bool {
	for i, e := range p.errands {
		if e.wave == c.wave().number && e.purpose != ForUpdate && e.purpose != ForWarning && c.getsThrough(i, e) {
			return true
		}
	}
	return false
}

// getsThrough reports whether a contact's errand of that index has reached them, or
// will become a task if it does not.
func (c *Cascade) getsThrough(i int, e *errand) bool {
	return e.urgent && !e.ended || e.written() || e.heard || c.dismissed[tellTask(i, e.person)]
}

// catchUp sends the latest update to someone who has said yes without having had it.
func (c *Cascade) catchUp(p *person) {
	n := len(c.updates)
	if n == 0 || !c.Open() {
		return
	}
	for i, e := range p.errands {
		if e.update != n {
			continue
		}
		if e.urgent = e.urgent || !e.ended && p.writable(); c.getsThrough(i, e) {
			return
		}
	}
	c.tell(p, ForUpdate, true)
}
