package config

import (
	"path/filepath"
	"testing/fstest"
)

// ParseSettings is LoadSettings for a copy of the cascata.yaml of the folder dir.
func ParseSettings(dir string, data []byte) (*Settings, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	r := &settingsReader{report: &report{}, Settings: &Settings{}, dir: dir}
	r.read(r.document(fstest.MapFS{settingsFile: {Data: data}}, settingsFile))
	if err := r.err(); err != nil {
		return nil, err
	}
	return r.Settings, nil
}
