package main

import (
	"io"
	"log/slog"

	"github.com/spf13/cobra"

	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/internal/daemon"
)

func serveCommand(o *options) *cobra.Command {
	var level, format string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Run the daemon",
		Long: `Serve takes triggers and runs their cascades, and resumes any that were open.
With no redis.url in cascata.yaml, it starts a private redis-server under data_dir.
SIGTERM or Ctrl-C stops it once the attempts in flight have been sent.`,
		Example: `  cascata serve --config /etc/cascata
  cascata serve --log-format json`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			log, err := newLogger(cmd.ErrOrStderr(), level, format)
			if err != nil {
				return err
			}
			site, err := loadSite(cmd, o)
			if err != nil {
				return err
			}
			settings, err := config.LoadSettings(o.dir)
			if err != nil {
				return err
			}
			d, err := daemon.Start(daemon.Options{Site: site, Settings: settings, Log: log})
			if err != nil {
				return err
			}
			log.Info("ready", "site", site.Plan.Site, "url", d.URL, "public", d.PublicURL)
			for _, fault := range d.Engine.Faults() {
				log.Warn(fault.Message)
			}
			<-cmd.Context().Done()
			log.Info("stopping")
			d.Stop()
			return nil
		},
	}
	cmd.Flags().StringVar(&level, "log-level", "info", "debug, info, warn or error")
	cmd.Flags().StringVar(&format, "log-format", "text", "text or json")
	return cmd
}

func newLogger(w io.Writer, levelName, format string) (*slog.Logger, error) {
	var level slog.Level
	if err := level.UnmarshalText([]byte(levelName)); err != nil {
		return nil, usagef("--log-level is %q; give debug, info, warn or error", levelName)
	}
	switch options := (&slog.HandlerOptions{Level: level}); format {
	case "text":
		return slog.New(slog.NewTextHandler(w, options)), nil
	case "json":
		return slog.New(slog.NewJSONHandler(w, options)), nil
	}
	return nil, usagef("--log-format is %q; give text or json", format)
}
