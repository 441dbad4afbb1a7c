package examples_test

import (
	"fmt"
	"log"
	"maps"
	"slices"
	"time"

	"github.com/cascata/cascata/examples"
)

func ExampleFiles() {
	files, err := examples.Files("provinciale", time.Date(2026, 12, 18, 0, 0, 0, 0, time.UTC))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(slices.Sorted(maps.Keys(files)))
	// Output: [cascata.yaml contacts.yaml plan.yaml rota/2026-11.yaml rota/2026-12.yaml rota/2027-01.yaml]
}
