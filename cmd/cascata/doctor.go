package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/internal/doctor"
	"github.com/cascata/cascata/internal/providers"
)

func doctorCommand(o *options) *cobra.Command {
	var contact string
	cmd := &cobra.Command{
		Use:   "doctor",
		Short: "Try Redis, the providers, the public URL, speech and the clock",
		Long: `Doctor tries each thing on which an alarm depends, and says what to mend. It may run
beside the daemon. It contacts nobody, unless --call names someone: they get one
call, which says that it is a test. It exits with 1 if a check fails.`,
		Example: "  cascata doctor\n  cascata doctor --call neri",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			var checks []doctor.Check
			err := examine(cmd, o, contact, func(c doctor.Check) {
				if checks = append(checks, c); !o.json {
					fmt.Fprintf(cmd.OutOrStdout(), "%-8s %-11s %s\n", c.Verdict, c.Name, c.Detail)
				}
			})
			if err == nil && o.json {
				err = printJSON(cmd.OutOrStdout(), struct {
					Checks []doctor.Check `json:"checks"`
				}{checks})
			}
			if err == nil && slices.ContainsFunc(checks, func(c doctor.Check) bool { return c.Verdict == doctor.Failed }) {
				return errors.New("a check has failed")
			}
			return err
		},
	}
	cmd.Flags().StringVar(&contact, "call", "", "place one test call to this `contact`")
	return o.reports(cmd)
}

func examine(cmd *cobra.Command, o *options, contact string, tell func(doctor.Check)) error {
	site, err := loadSite(cmd, o)
	if err != nil {
		return err
	}
	settings, err := config.LoadSettings(o.dir)
	if err != nil {
		return err
	}
	if err := settings.CheckFor(site.Plan); err != nil {
		return err
	}
	call := doctor.NewTestCall()
	set, err := providers.Open(settings, providers.Options{Plan: site.Plan, Inbox: call, Log: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	defer set.Close()
	ctx, cancel := context.WithCancel(cmd.Context())
	defer cancel()
	doctor.Run(ctx, site, settings, set, tell)
	if contact != "" {
		go set.Poll(ctx, func() (time.Time, bool) { return time.Time{}, false })
		tell(call.Place(ctx, site.Plan, contact, providers.Lanes(settings), set))
	}
	return nil
}
