package sitefiles

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cascata/cascata/config"
	"github.com/cascata/cascata/internal/datadir"
)

// The last good settings cannot be in data_dir, which only they can name.
const lastGoodSettings = ".cascata.last-good"

// Settings returns the site's settings or, if cascata.yaml is broken, those with
// which the daemon last started; stale then says why.
func Settings(dir string) (settings *config.Settings, stale, err error) {
	if settings, err = config.LoadSettings(dir); err == nil {
		return settings, nil, nil
	}
	if data, readErr := ReadFile(filepath.Join(dir, lastGoodSettings)); readErr == nil {
		if settings, readErr = config.ParseSettings(dir, data); readErr == nil {
			return settings, err, nil
		}
	}
	return nil, nil, err
}

// KeepSettings saves the settings with which the daemon has started.
func KeepSettings(dir string) error {
	entries, err := os.ReadDir(dir)
	i := slices.IndexFunc(entries, func(e os.DirEntry) bool {
		return strings.EqualFold(e.Name(), "cascata.yaml") || strings.EqualFold(e.Name(), "cascata.yml")
	})
	if i < 0 {
		return err
	}
	data, err := ReadFile(filepath.Join(dir, entries[i].Name()))
	if err != nil {
		return err
	}
	path := filepath.Join(dir, lastGoodSettings)
	if kept, err := os.ReadFile(path); err == nil && bytes.Equal(kept, data) {
		return nil
	}
	return datadir.WriteFile(path, data, 0o600)
}
