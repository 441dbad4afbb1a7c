package main

import "github.com/spf13/cobra"

func commands(o *options) []*cobra.Command {
	all := []*cobra.Command{
		demoCommand(),
		initCommand(),
		checkCommand(o),
		whoCommand(o),
		simulateCommand(o),
		serveCommand(o),
		triggerCommand(o),
		statusCommand(o),
	}
	for _, a := range actions {
		all = append(all, a.command(o))
	}
	return all
}
