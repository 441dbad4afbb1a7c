package config_test

import (
	"fmt"
	"testing/fstest"

	"github.com/cascata/cascata/config"
)

func ExampleLoadFS() {
	_, err := config.LoadFS(fstest.MapFS{
		"plan.yaml": {Data: []byte(`version: 1
site: Ospedale
timezone: Europe/Rome
language: it
region: IT
shifts: [{name: sempre}]
alarms:
  uno: {message: maxiemergenza, level: 1, posts: {rianimazione: {try: [neri], priorty: 1}}}
`)},
		"contacts.yaml": {Data: []byte("contacts: {neri: {phones: 333 0000111}}\n")},
	})
	fmt.Println(err)
	// Output: plan.yaml:8:79: unknown key "priorty"; did you mean "priority"?
}
