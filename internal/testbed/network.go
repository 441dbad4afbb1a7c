package testbed

import (
	"bytes"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"testing"
	"time"
)

// Link is the network between one node and a server.
type Link struct {
	Address string
	// Cut swallows everything, as a partition does. Deaf lets requests through, and loses their replies.
	Cut, Deaf atomic.Bool
	// BreakAt, if set, ends the next connection that carries those bytes, once the server has replied to them.
	BreakAt atomic.Pointer[string]
}

// StartLink returns a working link to an address.
func StartLink(t testing.TB, to string) *Link {
	t.Helper()
	l := &Link{Address: FreeAddress(t)}
	listener, err := net.Listen("tcp", l.Address)
	Must(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go l.carry(client, to)
		}
	}()
	return l
}

func (l *Link) carry(client net.Conn, to string) {
	defer func() { _ = client.Close() }()
	server, err := net.Dial("tcp", to)
	if err != nil {
		return
	}
	var doomed atomic.Bool
	go func() {
		pipe(server, client, l.Cut.Load, func(data []byte) bool {
			if mark := l.BreakAt.Load(); mark != nil && bytes.Contains(data, []byte(*mark)) {
				doomed.Store(l.BreakAt.CompareAndSwap(mark, nil))
			}
			return true
		})
		_ = server.Close()
	}()
	pipe(client, server, func() bool { return l.Cut.Load() || l.Deaf.Load() }, func([]byte) bool { return !doomed.Load() })
}

// pipe copies while goOn holds. A stream that has lost some bytes loses all that follow.
func pipe(to, from net.Conn, loses func() bool, goOn func([]byte) bool) {
	for buffer, broken := make([]byte, 64<<10), false; ; {
		n, err := from.Read(buffer)
		if err != nil || !goOn(buffer[:n]) || broken && !loses() {
			return
		}
		if broken = broken || loses(); !broken {
			_, _ = to.Write(buffer[:n])
		}
	}
}

// StartBalancer returns the URL of a proxy that gives each request to the next of
// some addresses, and passes over one that is down, silent or answers 503.
func StartBalancer(t testing.TB, addresses []string) string {
	var turn atomic.Int64
	client := &http.Client{Timeout: 2 * time.Second, Transport: &http.Transport{DisableKeepAlives: true}}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		first := int(turn.Add(1))
		for i := range addresses {
			passed, _ := http.NewRequestWithContext(r.Context(), r.Method, "http://"+addresses[(first+i)%len(addresses)]+r.RequestURI, bytes.NewReader(body))
			passed.Header = r.Header
			response, err := client.Do(passed)
			if err != nil {
				continue
			}
			reply, err := io.ReadAll(response.Body)
			if _ = response.Body.Close(); err == nil && response.StatusCode != http.StatusServiceUnavailable {
				maps.Copy(w.Header(), response.Header)
				w.WriteHeader(response.StatusCode)
				_, _ = w.Write(reply)
				return
			}
		}
		w.WriteHeader(http.StatusBadGateway)
	}))
	t.Cleanup(server.Close)
	return server.URL
}
