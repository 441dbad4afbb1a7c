package schemas_test

import (
	"encoding/json"
	"fmt"

	"github.com/cascata/cascata/schemas"
)

func ExampleRead() {
	data, err := schemas.Read("rota")
	fmt.Println(json.Valid(data), err)
	// Output: true <nil>
}
