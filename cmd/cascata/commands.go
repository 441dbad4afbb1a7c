package main

import "github.com/spf13/cobra"

func commands(o *options) []*cobra.Command {
	all := []*cobra.Command{
		demoCommand(),
		initCommand(),
		checkCommand(o),
		schemaCommand(),
		whoCommand(o),
		rotaCommand(o),
		contactsCommand(o),
		simulateCommand(o),
		serveCommand(o),
		triggerCommand(o),
		statusCommand(o),
		reportCommand(o),
		userCommand(o),
		doctorCommand(o),
		backupCommand(o),
		restoreCommand(o),
		versionCommand(o),
	}
	for _, a := range actions {
		all = append(all, a.command(o))
	}
	return all
}

// group returns a command that only holds others. Naming none of them, or an
// unknown one, is wrong usage.
func group(name, short string) *cobra.Command {
	return &cobra.Command{
		Use: name, Short: short, Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error { return usagef("%s needs one of its commands", name) },
	}
}
