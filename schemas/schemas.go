// Package schemas holds the JSON Schemas with which editors complete and check
// a site's files. They describe shape only: package config is the judge.
package schemas

import (
	"embed"
	"fmt"
	"strings"
)

//go:embed *.json
var files embed.FS

// Names lists the schemas in alphabetical order.
func Names() []string { return []string{"cascata", "contacts", "plan", "rota"} }

// Read returns the schema with that name.
func Read(name string) ([]byte, error) {
	data, err := files.ReadFile(name + ".json")
	if err != nil {
		return nil, fmt.Errorf("there is no schema %q; use one of %s", name, strings.Join(Names(), ", "))
	}
	return data, nil
}
