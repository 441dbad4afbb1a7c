package main

import (
	"path"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/schemas"
)

func schemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:       "schema NAME",
		Short:     "Print the JSON Schema of a file, for editors",
		Long:      "Schema prints one of these JSON Schemas: " + strings.Join(schemas.Names(), ", ") + ".",
		Example:   "  cascata schema plan > .schemas/plan.json",
		Args:      cobra.ExactArgs(1),
		ValidArgs: schemas.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			name := strings.ToLower(args[0])
			schema, err := schemas.Read(strings.TrimSuffix(name, path.Ext(name)))
			if err != nil {
				return usagef("%v", err)
			}
			_, err = cmd.OutOrStdout().Write(schema)
			return err
		},
	}
}
