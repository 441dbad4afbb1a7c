package main

import (
	"cmp"
	"os"
	"strings"

	"github.com/spf13/cobra"
)

// language is the value of --lang.
type language string

func (l *language) String() string { return string(*l) }
func (*language) Type() string     { return "language" }

func (l *language) Set(text string) error {
	if *l = language(strings.ToLower(text)); *l != "en" && *l != "it" {
		return usagef("give en or it")
	}
	return nil
}

// speaks gives cmd the --lang flag.
func (o *options) speaks(cmd *cobra.Command) *cobra.Command {
	o.language = "en"
	if locale := cmp.Or(os.Getenv("CASCATA_LANG"), os.Getenv("LC_ALL"), os.Getenv("LANG")); strings.HasPrefix(strings.ToLower(locale), "it") {
		o.language = "it"
	}
	cmd.Flags().Var((*language)(&o.language), "lang", "the language of faults: en or it (or set CASCATA_LANG, LC_ALL or LANG)")
	return cmd
}
