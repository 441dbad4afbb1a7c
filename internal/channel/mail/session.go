package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"os"
	"strings"
	"time"

	"github.com/emersion/go-smtp"

	"github.com/cascata/cascata/internal/channel"
)

const connectTimeout = 4 * time.Second

// session is one connection to the server.
type session struct {
	*smtp.Client
	conn net.Conn
	// unbind reports whether it came before the bound context's end.
	unbind func() bool
}

// bind closes the connection when ctx ends. The library takes no context, and
// its own limits are minutes long.
func (s *session) bind(ctx context.Context) {
	s.unbind = context.AfterFunc(ctx, func() { _ = s.conn.Close() })
}

func (s *session) close() {
	s.unbind()
	_ = s.conn.Close()
}

func (s *session) quit() {
	defer time.AfterFunc(time.Second, func() { _ = s.conn.Close() }).Stop()
	_ = s.Quit() // a courtesy
	s.close()
}

// connect returns a session that is encrypted and signed in as the settings say, or else why not.
func (p *Provider) connect(ctx context.Context) (*session, channel.Result) {
	conn, err := (&net.Dialer{Timeout: connectTimeout}).DialContext(ctx, "tcp", p.cfg.Server)
	if err != nil {
		return nil, unreachable.With(err.Error())
	}
	s := &session{conn: conn}
	s.bind(ctx)
	if err = p.greet(s); err != nil {
		s.close()
		if text := strings.ToLower(err.Error()); strings.Contains(text, "tls") || strings.Contains(text, "x509") {
			return nil, insecure.With(err.Error())
		}
		return nil, judge(cmp.Or(ctx.Err(), err), unreachable, unreachable)
	}
	if err = p.login.signIn(ctx, s.Client); err != nil {
		s.close()
		if _, network := errors.AsType[net.Error](err); network {
			return nil, unreachable.With(err.Error())
		}
		return nil, judge(err, credentials, credentials)
	}
	return s, channel.Result{}
}

func (p *Provider) greet(s *session) (err error) {
	switch p.cfg.Security {
	case "none":
		s.Client = smtp.NewClient(s.conn)
	case "tls":
		s.Client = smtp.NewClient(tls.Client(s.conn, p.trusted))
	default:
		if s.Client, err = smtp.NewClientStartTLS(s.conn, p.trusted); err != nil {
			return err
		}
	}
	// The handshake happens only now. Some servers refuse a client that calls itself localhost.
	host, _ := os.Hostname()
	if !strings.Contains(host, ".") {
		host = p.domain()
	}
	return s.Hello(host)
}

func (p *Provider) domain() string { return p.cfg.From[strings.LastIndexByte(p.cfg.From, '@')+1:] }

func said(reply *smtp.SMTPError) string {
	line, _, _ := strings.Cut(reply.Message, "\n")
	return fmt.Sprintf("SMTP %d: %.160s", reply.Code, line)
}
