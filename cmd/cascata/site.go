package main

import (
	"errors"
	"time"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/contacts"
)

// loadSite reads the site's folder. If the files are invalid, it prints their
// faults and returns the error that ends the command.
func loadSite(cmd *cobra.Command, o *options) (*config.Site, error) {
	site, err := config.Load(o.dir)
	if faults, ok := errors.AsType[config.Faults](err); ok {
		cmd.PrintErrln(faults)
		return nil, &exitError{status: exitFailed}
	}
	return site, err
}

// parseTime reads the value of --at or --from, in the site's zone. Empty means now.
func parseTime(text string, cal *contacts.Calendar) (time.Time, error) {
	if text == "" {
		return time.Now().In(cal.Zone()), nil
	}
	t, ok := config.ParseTime(text, cal)
	if !ok {
		return t, usagef(`%q is not a time; write "2026-12-18 03:00", a date, or RFC 3339`, text)
	}
	return t, nil
}

// wallClock is how a time is shown to people.
const wallClock = "Mon 2006-01-02 15:04"
