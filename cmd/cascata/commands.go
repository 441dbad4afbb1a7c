package main

import "github.com/spf13/cobra"

func commands(o *options) []*cobra.Command {
	return []*cobra.Command{
		initCommand(),
		checkCommand(o),
		whoCommand(o),
	}
}
