package main

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/examples"
)

func initCommand() *cobra.Command {
	var example string
	known := strings.Join(examples.Names(), ", ")
	cmd := &cobra.Command{
		Use:   "init DIR --example NAME",
		Short: "Write a site to start from",
		Long: `Init writes an example's plan, contacts and settings into DIR, with rotas for last
month, this month and next, and new API tokens. It overwrites nothing. The people
and numbers are invented, and the site can reach no real phone until its plan
stops saying "example: true".`,
		Example: "  cascata init site --example provinciale",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			example = strings.ToLower(example)
			if !slices.Contains(examples.Names(), example) {
				return usagef("--example must name an example; use one of %s", known)
			}
			if err := examples.Write(args[0], example, time.Now()); err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), `Wrote the example %s to %s. Next:

  1. In that folder, run "cascata check", and "cascata who ALARM" for an alarm of plan.yaml.
  2. Put your own call tree, people and turns in plan.yaml, contacts.yaml and rota/.
  3. When no invented number is left, remove "example: true" from plan.yaml.
  4. Set up a provider in cascata.yaml, and run "cascata serve". The API tokens are in secrets/.
`, example, args[0])
			return nil
		},
	}
	cmd.Flags().StringVar(&example, "example", "", "the `name` of the example: "+known)
	return cmd
}
