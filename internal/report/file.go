package report

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/engine"
	"github.com/cascata/cascata/internal/words"
)

// Read returns the report of a cascade, current or past.
func Read(ctx context.Context, e *engine.Engine, id string) (r *Report, err error) {
	now := e.Now()
	err = e.Read(ctx, id, func(c *cascade.Cascade) { r = of(c, now) })
	return r, err
}

// Language is the one in which a site files its reports.
func (r *Report) Language() words.Language {
	if r.tree.Language == string(words.Italian) {
		return words.Italian
	}
	return words.English
}

// Serve replies with the report as a file in format: json, csv or pdf.
func (r *Report) Serve(w http.ResponseWriter, format string, l words.Language) (err error) {
	var data []byte
	media := "application/" + format
	switch format {
	case "json":
		data, err = json.MarshalIndent(r, "", "  ")
	case "csv":
		media = "text/csv; charset=utf-8"
		data, err = r.In(l).csv()
	case "pdf":
		data, err = r.In(l).pdf()
	default:
		return &cascade.Refusal{Code: cascade.BadValue, Message: fmt.Sprintf("format is %q; give json, csv or pdf", format)}
	}
	if err == nil {
		w.Header().Set("Content-Type", media)
		w.Header().Set("Content-Disposition", `attachment; filename="cascata-`+r.ID+"."+format+`"`)
		_, _ = w.Write(data) // the reader may have gone
	}
	return err
}
