package console

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/cascata/cascata/cascade"
)

// fieldPrefix keeps a plan's field ids apart from the console's own inputs.
const fieldPrefix = "field."

type fieldModel struct {
	cascade.Field
	Name, Value string
}

// Picked reports whether the field's value holds an option.
func (f fieldModel) Picked(option string) bool {
	return slices.Contains(strings.Split(f.Value, ","), option)
}

func formModel(form []cascade.Field, values map[string]string) []fieldModel {
	models := make([]fieldModel, len(form))
	for i, f := range form {
		models[i] = fieldModel{f, fieldPrefix + f.ID, values[f.ID]}
	}
	return models
}

// fieldValues returns a value, perhaps empty, for every field of form.
func fieldValues(sent url.Values, form []cascade.Field) map[string]string {
	values := make(map[string]string, len(form))
	for _, f := range form {
		values[f.ID] = strings.TrimSpace(strings.Join(sent[fieldPrefix+f.ID], ","))
	}
	return values
}

// filled drops the empty values, which would take back what was given before.
func filled(values map[string]string) map[string]string {
	maps.DeleteFunc(values, func(_, value string) bool { return value == "" })
	return values
}
