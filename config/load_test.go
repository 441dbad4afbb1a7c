package config

import "testing"

func TestSampleLoads(t *testing.T) {
	site, err := Load("../testdata/sample")
	if err != nil {
		t.Fatal(err)
	}
	if len(site.Warnings) > 0 {
		t.Errorf("warnings:\n%v", site.Warnings)
	}
}
