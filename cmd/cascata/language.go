package main

import "github.com/spf13/cobra"

// speaks gives cmd the --lang flag.
func (o *options) speaks(cmd *cobra.Command) *cobra.Command {
	cmd.Flags().StringVar(&o.language, "lang", "en", "it or en")
	return cmd
}
