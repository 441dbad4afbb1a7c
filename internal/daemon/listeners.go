package daemon

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"time"
)

// drainTimeout is how long a request may take to finish once the daemon is stopping.
const drainTimeout = 5 * time.Second

// listen opens both listeners before anything else starts, as a port in use is
// the likeliest mistake. public is nil when the site has none.
func (d *Daemon) listen() (private, public net.Listener, err error) {
	settings := d.options.Settings
	if private, err = d.open("listen", settings.Listen); err != nil {
		return nil, nil, err
	}
	d.URL = "http://" + private.Addr().String()
	if settings.Public.Listen == "" {
		return private, nil, nil
	}
	if public, err = d.open("public.listen", settings.Public.Listen); err != nil {
		return nil, nil, err
	}
	d.PublicURL = cmp.Or(settings.Public.URL, "http://"+public.Addr().String())
	return private, public, nil
}

func (d *Daemon) open(key, address string) (net.Listener, error) {
	l, err := net.Listen("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("%w; stop whatever uses that address, or change %s in cascata.yaml", err, key)
	}
	d.undo = append(d.undo, func() { _ = l.Close() }) // its server may have closed it first
	return l, nil
}

func (d *Daemon) serve(l net.Listener, handler http.Handler) {
	if l == nil {
		return
	}
	stopping, stop := context.WithCancel(context.Background())
	server := &http.Server{
		Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("X-Content-Type-Options", "nosniff")
			// A stream never ends by itself, so stopping must end it.
			if strings.HasSuffix(r.URL.Path, "/events") {
				ctx, cancel := context.WithCancel(r.Context())
				defer cancel()
				defer context.AfterFunc(stopping, cancel)()
				r = r.WithContext(ctx)
			}
			handler.ServeHTTP(w, r)
		}),
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 30 * time.Second, WriteTimeout: 30 * time.Second,
		IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 32 << 10,
		ErrorLog: slog.NewLogLogger(d.options.Log.Handler(), slog.LevelDebug),
	}
	go func() {
		if err := server.Serve(l); !errors.Is(err, http.ErrServerClosed) {
			d.options.Log.Error("a listener has failed", "address", l.Addr().String(), "error", err)
		}
	}()
	d.onStop("a listener", func() error {
		stop()
		ctx, cancel := context.WithTimeout(context.Background(), drainTimeout)
		defer cancel()
		if server.Shutdown(ctx) != nil {
			return server.Close()
		}
		return nil
	})
}
