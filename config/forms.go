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

func readForm(n node) *form {
	before := len(n.report.faults)
	f := &form{}
	for _, e := range n.someEntries() {
		if id, _ := e.key.id(); slices.Contains(builtInPlaceholders, id) {
			e.key.fail(reservedID, quote(id))
		}
		f.fields = append(f.fields, readField(e))
	}
	f.sound = len(n.report.faults) == before
	return f
}

func readField(e entry) cascade.Field {
	o := e.value.optional().object("title", "type", "options")
	kind := cascade.FieldType(o.get("type").choice(
		string(cascade.FieldText), string(cascade.FieldNumber), string(cascade.FieldChoice), string(cascade.FieldChoices)))
	field := cascade.Field{ID: e.name, Title: o.get("title").spoken(e.name), Type: cmp.Or(kind, cascade.FieldText)}
	switch options := o.get("options"); {
	case kind == cascade.FieldChoice || kind == cascade.FieldChoices:
		for _, option := range o.require("options").someEntries() {
			field.Options = append(field.Options, readOption(option))
		}
	case options.present() && (kind != "" || o.lacks("type")):
		options.fail(keyNeedsAnother, "options", "type: choice")
	}
	return field
}

func readOption(e entry) cascade.Option {
	e.key.id()
	if !e.value.isMap() {
		return cascade.Option{ID: e.name, Title: e.value.optional().spoken(e.name)}
	}
	o := e.value.object("title", "remind")
	return cascade.Option{ID: e.name, Title: o.get("title").spoken(e.name), Remind: o.get("remind").textOr("")}
}
