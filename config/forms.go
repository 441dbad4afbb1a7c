package config

import (
	"cmp"
	"slices"

	"github.com/cascata/cascata/cascade"
)

// form is a form of the plan. It is not sound when some fields could not be read.
type form struct {
	fields []cascade.Field
	sound  bool
}

// fieldIDs returns the ids of the fields for which keep holds.
func (f form) fieldIDs(unknown problem, keep func(cascade.Field) bool) *names {
	ids := newNames(unknown)
	ids.partial = !f.sound
	for _, field := range f.fields {
		if keep(field) {
			ids.add(field.ID)
		}
	}
	return ids
}

func (l *loader) readForm(n node) *form {
	before := len(n.report.faults)
	f := &form{}
	for _, e := range n.someEntries() {
		if id, _ := e.key.id(); slices.Contains(builtInPlaceholders, id) {
			e.key.fail(reservedID, quote(id))
		}
		f.fields = append(f.fields, l.readField(e))
	}
	f.sound = len(n.report.faults) == before
	return f
}

func (l *loader) readField(e entry) cascade.Field {
	o := e.value.optional().object("title", "type", "options", "group")
	kind := cascade.FieldType(o.get("type").choice(
		string(cascade.FieldText), string(cascade.FieldNumber), string(cascade.FieldChoice), string(cascade.FieldChoices),
		string(cascade.FieldDoNotContact), string(cascade.FieldMinutes)))
	field := cascade.Field{ID: e.name, Title: o.get("title").spoken(e.name), Type: cmp.Or(kind, cascade.FieldText)}
	if kind == cascade.FieldDoNotContact || kind == cascade.FieldMinutes {
		group, _ := l.groupIDs.refer(o.require("group"))
		field.Options = l.members(group, kind == cascade.FieldDoNotContact)
	} else if o.get("group").present() && (kind != "" || o.lacks("type")) {
		o.get("group").fail(keyNeedsAnother, "group", "type: do-not-contact")
	}
	switch options := o.get("options"); {
	case kind == cascade.FieldChoice || kind == cascade.FieldChoices:
		for _, option := range o.require("options").someEntries() {
			field.Options = append(field.Options, l.readOption(option))
		}
	case options.present() && (kind != "" || o.lacks("type")):
		options.fail(keyNeedsAnother, "options", "type: choice")
	}
	return field
}

func (l *loader) readOption(e entry) cascade.Option {
	e.key.id()
	if !e.value.isMap() {
		return cascade.Option{ID: e.name, Title: e.value.optional().spoken(e.name)}
	}
	o := e.value.object("title", "remind", "dispositions")
	option := cascade.Option{ID: e.name, Title: l.worded(o.get("title"), e.name), Remind: o.get("remind").textOr("")}
	for _, item := range o.get("dispositions").some() {
		option.Dispositions = append(option.Dispositions, item.textOr(""))
	}
	return option
}

func (l *loader) members(group string, withAddresses bool) (options []cascade.Option) {
	for _, c := range l.everyone {
		if !slices.Contains(c.Groups, group) {
			continue
		}
		option := cascade.Option{ID: c.ID, Title: c.Name, Aliases: c.Aliases}
		if withAddresses {
			option.Addresses = c.Addresses()
		}
		options = append(options, option)
	}
	return options
}
