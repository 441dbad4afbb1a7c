package templates_test

import (
	"fmt"

	"github.com/cascata/cascata/templates"
)

func ExampleReadReply() {
	reply := templates.ReadReply("Sì, arrivo tra 20 minuti")
	fmt.Println(reply.Answer, *reply.Figure)
	fmt.Printf("%q\n", templates.ReadReply("forse").Answer)
	// Output:
	// yes 20
	// ""
}
