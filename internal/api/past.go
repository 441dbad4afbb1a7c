package api

import (
	"cmp"
	"net/http"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/access"
	"github.com/cascata/cascata/internal/history"
	"github.com/cascata/cascata/internal/report"
	"github.com/cascata/cascata/internal/words"
)

func (a *API) report(w http.ResponseWriter, r *http.Request, _ access.Principal) error {
	found, err := report.Read(r.Context(), a.Engine, r.PathValue("id"))
	if err != nil {
		return err
	}
	language := cmp.Or(words.Language(r.URL.Query().Get("lang")), found.Language())
	if language != words.Italian && language != words.English {
		return refusal(http.StatusBadRequest, string(cascade.BadValue), "lang is %q; give it or en", language)
	}
	return found.Serve(w, cmp.Or(r.URL.Query().Get("format"), "json"), language)
}

func (a *API) counts(w http.ResponseWriter, r *http.Request, _ access.Principal) error {
	filter, err := history.ParseFilter(r.URL.Query())
	if err != nil {
		return err
	}
	list, err := a.Archive.Find(r.Context(), filter)
	if err == nil {
		writeJSON(w, http.StatusOK, struct {
			Total  int             `json:"total"`
			Counts []history.Count `json:"counts"`
		}{len(list), history.Counts(list)})
	}
	return err
}

func (a *API) model(w http.ResponseWriter, r *http.Request, _ access.Principal) error {
	model, err := a.Archive.Model(r.Context())
	if err == nil {
		writeJSON(w, http.StatusOK, model)
	}
	return err
}
