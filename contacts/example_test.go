package contacts_test

import (
	"fmt"
	"log"

	"github.com/cascata/cascata/contacts"
)

func ExampleParsePhone() {
	phone, err := contacts.ParsePhone("0039 333/000.0111", "IT")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(phone.Number, phone.Mobile, contacts.Mask(phone.Number))
	// Output: +393330000111 true +39…111
}
