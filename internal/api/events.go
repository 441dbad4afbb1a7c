package api

import (
	"encoding/json"
	"net/http"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/access"
	"github.com/cascata/cascata/internal/sse"
)

// events streams the cascade, whole, at each change.
func (a *API) events(w http.ResponseWriter, r *http.Request, _ access.Principal) error {
	var (
		revision int
		data     []byte
	)
	return sse.Stream(w, r, "cascade", a.Engine.Changed, func() ([]byte, error) {
		var view *cascade.View
		err := a.Engine.Read(r.Context(), r.PathValue("id"), func(c *cascade.Cascade) {
			if c.Revision() != revision {
				revision, view = c.Revision(), c.View()
			}
		})
		if view != nil {
			data, err = json.Marshal(view)
		}
		return data, err
	})
}
