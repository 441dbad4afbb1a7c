package console

import (
	"slices"
	"strconv"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/page"
	"github.com/cascata/cascata/internal/words"
)

type logModel struct {
	Element string
	words.Entry
}

// paintLog lists who did what, newest first.
func paintLog(p *page.Painter, v *cascade.View) {
	for i, entry := range slices.Backward(words.Log(v)) {
		m := logModel{"log-" + strconv.Itoa(i), entry}
		page.Paint(p, "log", m.Element, "log", m)
	}
}
