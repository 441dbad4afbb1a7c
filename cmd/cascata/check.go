package main

import (
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/contacts"
	"github.com/cascata/cascata/internal/readiness"
)

const maxCheckDays = 1000

// checkResult is what check prints. Readiness is judged only when the files are valid.
type checkResult struct {
	Valid    bool                `json:"valid"`
	Ready    bool                `json:"ready"`
	Faults   config.Faults       `json:"faults"`
	Warnings config.Faults       `json:"warnings"`
	From     time.Time           `json:"from,omitzero"`
	To       time.Time           `json:"to,omitzero"`
	Findings []readiness.Finding `json:"findings"`
}

func checkCommand(o *options) *cobra.Command {
	var from, language string
	var days int
	cmd := &cobra.Command{
		Use:   "check",
		Short: "Find every fault in the files, and every gap in the coming days",
		Long: `Check reads the plan, the contacts, the rotas and, if it is there, cascata.yaml,
and prints every fault as file:line:column: cause; remedy. If there is none, it
walks every alarm through the coming days, looking for a missing month, a turn
that nobody holds and a post with nobody to call.

Exit status: 0 ready, 1 the files are invalid, 3 valid but not ready.`,
		Example: `  cascata check --config site
  cascata check --from 2026-12-01 --days 31`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if days < 1 || days > maxCheckDays {
				return usagef("--days is %d; give 1 to %d", days, maxCheckDays)
			}
			if language != "en" && language != "it" {
				return usagef("--language is %q; give en or it", language)
			}
			result, err := checkSite(o.dir, from, days)
			if err != nil {
				return err
			}
			result.Faults, result.Warnings = result.Faults.In(language), result.Warnings.In(language)
			if !o.json {
				result.print(cmd.OutOrStdout())
			} else if err := printJSON(cmd.OutOrStdout(), result); err != nil {
				return err
			}
			return result.status()
		},
	}
	cmd.Flags().StringVar(&from, "from", "", "the `date` or time from which to look (default now)")
	cmd.Flags().IntVar(&days, "days", 7, "how many days to look through")
	cmd.Flags().StringVar(&language, "language", "en", "the language of faults and warnings: en or it")
	return o.reports(cmd)
}

func checkSite(dir, from string, days int) (*checkResult, error) {
	r := &checkResult{Faults: config.Faults{}, Warnings: config.Faults{}, Findings: []readiness.Finding{}}
	site, err := config.CheckAll(dir)
	if faults, ok := errors.AsType[config.Faults](err); ok {
		r.Faults = faults
		return r, nil
	} else if err != nil {
		return nil, err
	}
	if r.From, err = parseTime(from, site.Plan.Directory.Calendar); err != nil {
		return nil, err
	}
	r.To = r.From.AddDate(0, 0, days)
	findings, err := readiness.Check(site, contacts.Span{From: r.From, To: r.To}, nil)
	r.Valid, r.Ready = true, len(findings) == 0
	r.Warnings, r.Findings = append(r.Warnings, site.Warnings...), append(r.Findings, findings...)
	return r, err
}

func (r *checkResult) print(w io.Writer) {
	if !r.Valid {
		fmt.Fprintf(w, "%v\nThe files are not valid: %s.\n", r.Faults, counted(len(r.Faults), "fault"))
		return
	}
	for _, warning := range r.Warnings {
		warning.Cause = "warning: " + warning.Cause
		fmt.Fprintln(w, warning)
	}
	for _, finding := range r.Findings {
		fmt.Fprintln(w, "not ready:", finding.String())
	}
	verdict := "and every alarm is ready"
	if !r.Ready {
		verdict = "but the site is not ready"
	}
	fmt.Fprintf(w, "The files are valid, %s from %s to %s.\n", verdict, r.From.Format(wallClock), r.To.Format(wallClock))
}

func (r *checkResult) status() error {
	switch {
	case !r.Valid:
		return &exitError{status: exitFailed}
	case !r.Ready:
		return &exitError{status: exitNotReady}
	}
	return nil
}

// counted gives "1 post" or "2 posts".
func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
