package config

import (
	"errors"
	"slices"
)

// CheckAll is Load, but also judges cascata.yaml where there is one. A secret
// that cannot be fetched is only a warning: whoever checks the files need not
// have the daemon's environment.
func CheckAll(dir string) (*Site, error) {
	site, siteErr := Load(dir)
	if !HasSettings(dir) {
		return site, siteErr
	}
	settings, settingsErr := LoadSettings(dir)
	if siteErr == nil && settingsErr == nil {
		settingsErr = settings.CheckFor(site.Plan)
	}
	var all report
	for _, err := range []error{siteErr, settingsErr} {
		faults, ok := errors.AsType[Faults](err)
		if err != nil && !ok {
			return nil, err
		}
		all.faults = append(all.faults, faults...)
	}
	if err := all.err(); err != nil {
		return nil, err
	}
	site.Warnings = slices.Concat(site.Warnings, settings.warnings, settings.PhoneTrigger.warnings(site.Plan))
	for _, secret := range settings.secrets {
		_, missing := secret.reveal()
		site.Warnings = append(site.Warnings, missing...)
	}
	site.Warnings = site.Warnings.sorted()
	return site, nil
}
