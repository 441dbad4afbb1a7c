package sip

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log/slog"
	"net"
	"net/netip"
	"slices"
	"strconv"
	"time"

	"github.com/emiago/diago"
	"github.com/emiago/diago/media"
	"github.com/emiago/sipgo"
	"github.com/emiago/sipgo/sip"
)

// The libraries' own logs hold whole numbers, and whatever a packet held.
func init() {
	quiet := slog.New(slog.DiscardHandler)
	sip.SetDefaultLogger(quiet)
	media.SetDefaultLogger(quiet)
}

// agent is our end of the signalling.
type agent struct {
	*Provider
	ua     *sipgo.UserAgent
	client *sipgo.Client
	diago  *diago.Diago
	local  netip.AddrPort
	// server is the exchange's address, looked up once: the name service may fail with the internet.
	server   netip.AddrPort
	accepted []netip.Prefix
	socket   io.Closer
}

func startAgent(p *Provider) (*agent, error) {
	a := &agent{Provider: p}
	if err := a.findAddresses(); err != nil {
		return nil, err
	}
	serve, err := a.listen()
	if err != nil {
		return nil, err
	}
	a.ua, _ = sipgo.NewUA(sipgo.WithUserAgent(p.cfg.From), sipgo.WithUserAgentHostname(p.cfg.Domain), sipgo.WithUserAgenTLSConfig(p.trusted),
		sipgo.WithUserAgentTransportLayerOptions(sip.WithTransportLayerReadFilter(wellFormed))) // none of these options fails
	server, _ := sipgo.NewServer(a.ua)
	options := []sipgo.ClientOption{sipgo.WithClientNAT()}
	if p.cfg.Transport == "udp" {
		options = append(options, sipgo.WithClientConnectionAddr(a.local.String()))
	}
	if a.client, err = sipgo.NewClient(a.ua, options...); err != nil {
		a.close()
		return nil, err
	}
	a.diago = diago.NewDiago(a.ua, diago.WithServer(server), diago.WithClient(a.client), diago.WithServerRequestMiddleware(a.guarded),
		diago.WithTransport(diago.Transport{
			Transport: p.cfg.Transport, BindHost: a.local.Addr().String(), BindPort: int(a.local.Port()), RewriteContact: true,
		}),
		diago.WithMediaConfig(diago.MediaConfig{Codecs: []media.Codec{media.CodecAudioAlaw, media.CodecAudioUlaw, media.CodecTelephoneEvent8000}}))
	a.diago.HandleFunc(a.answer)
	// These go after the library's own, of which one refuses keys and the other is missing.
	server.OnInfo(a.guarded(a.info))
	server.OnUpdate(a.guarded(a.update))
	go func() { _ = serve(server) }() // it ends when the socket is closed
	for p.cfg.Transport == "udp" {
		// A request sent before the library has taken the socket would try to bind the port again.
		if c, _ := a.ua.TransportLayer().GetConnection("udp", a.local.String()); c != nil {
			break
		}
		time.Sleep(time.Millisecond)
	}
	return a, nil
}

// findAddresses takes, where any address of ours will do, the one that leads to the exchange.
func (a *agent) findAddresses() error {
	ctx, cancel := context.WithTimeout(a.stopping, patience)
	defer cancel()
	host, port, _ := sip.ParseAddr(a.cfg.Server)
	ips, err := net.DefaultResolver.LookupNetIP(ctx, "ip", host)
	if err != nil {
		return err
	}
	a.accepted = slices.Clone(a.cfg.AcceptFrom)
	for _, ip := range ips {
		if ip = ip.Unmap(); !a.server.IsValid() || ip.Is4() && !a.server.Addr().Is4() {
			a.server = netip.AddrPortFrom(ip, uint16(port))
		}
		a.accepted = append(a.accepted, netip.PrefixFrom(ip, ip.BitLen()))
	}
	local, err := net.ResolveUDPAddr("udp", a.cfg.Listen)
	if err != nil {
		return err
	}
	if local.IP == nil || local.IP.IsUnspecified() {
		route, err := net.DialUDP("udp", nil, net.UDPAddrFromAddrPort(a.server)) // this sends nothing
		if err != nil {
			return err
		}
		local.IP, _ = route.LocalAddr().(*net.UDPAddr).IP, route.Close()
	}
	if a.cfg.Reception == nil {
		local.Port = 0
	}
	a.local = netip.AddrPortFrom(local.AddrPort().Addr().Unmap(), uint16(local.Port))
	return nil
}

// listen opens the socket itself, so that its port and any failure are known at once.
func (a *agent) listen() (serve func(*sipgo.Server) error, err error) {
	if a.cfg.Transport == "udp" {
		socket, err := net.ListenUDP("udp", net.UDPAddrFromAddrPort(a.local))
		if err != nil {
			return nil, err
		}
		_ = socket.SetReadBuffer(1 << 20) // for many calls that end at once; the system may grant less
		a.socket, a.local = socket, netip.MustParseAddrPort(socket.LocalAddr().String())
		return func(s *sipgo.Server) error { return s.ServeUDP(socket) }, nil
	}
	socket, err := net.Listen("tcp", a.local.String())
	if err != nil {
		return nil, err
	}
	a.socket, a.local = socket, netip.MustParseAddrPort(socket.Addr().String())
	if a.cfg.Transport == "tcp" {
		return func(s *sipgo.Server) error { return s.ServeTCP(fromExchange{socket, a}) }, nil
	}
	secure := &tls.Config{MinVersion: tls.VersionTLS12}
	if files := a.cfg.TLS; files != nil {
		pair, err := tls.LoadX509KeyPair(files.Cert, files.Key)
		if err != nil {
			return nil, errors.Join(errors.New("sip.tls: "+err.Error()), socket.Close())
		}
		secure.Certificates = []tls.Certificate{pair}
	}
	return func(s *sipgo.Server) error { return s.ServeTLS(tls.NewListener(fromExchange{socket, a}, secure)) }, nil
}

func (a *agent) close() { _, _ = a.socket.Close(), a.ua.Close() }

// isExchange reports whether a host:port is the exchange's. A caller's number
// means something only if the exchange vouches for it.
func (a *agent) isExchange(address string) bool {
	source, err := netip.ParseAddrPort(address)
	return err == nil && slices.ContainsFunc(a.accepted, func(p netip.Prefix) bool { return p.Contains(source.Addr().Unmap()) })
}

// fromExchange takes no connection from anyone else.
type fromExchange struct {
	net.Listener
	agent *agent
}

func (l fromExchange) Accept() (net.Conn, error) {
	for {
		c, err := l.Listener.Accept()
		if err != nil || l.agent.isExchange(c.RemoteAddr().String()) {
			return c, err
		}
		_ = c.Close()
	}
}

// wellFormed drops a datagram that lacks what the libraries take for granted, in
// goroutines where a panic could not be caught.
func wellFormed(from sip.TransportReadProps, data []byte) (kept []byte, _ error) {
	if from.Transport != "UDP" {
		return data, nil
	}
	defer func() { _ = recover() }()
	if m, err := sip.ParseMessage(data); err == nil && m.Via() != nil && m.From() != nil && m.To() != nil && m.CallID() != nil && m.CSeq() != nil {
		kept = data
	}
	return kept, nil
}

func (a *agent) guarded(handle sipgo.RequestHandler) sipgo.RequestHandler {
	return func(r *sip.Request, tx sip.ServerTransaction) {
		defer a.survive("a request")
		if c := a.call(r.CallID().Value()); c != nil {
			c.settling.Lock()
			c.settling.Unlock() //nolint:staticcheck // it only waits
		}
		handle(r, tx)
	}
}

// survive is deferred wherever the libraries are given what the network sent.
func (p *Provider) survive(what string) {
	if recover() != nil {
		p.log.Warn("the SIP library could not handle " + what)
	}
}

// address returns the URI of a number at the exchange, or for none of the exchange itself.
func (a *agent) address(user string) sip.Uri {
	uri := sip.Uri{Scheme: "sip", User: user, Host: a.cfg.Domain}
	if host, port, _ := net.SplitHostPort(a.cfg.Server); host == a.cfg.Domain {
		uri.Port, _ = strconv.Atoi(port)
	}
	return uri
}

// route sends a request to the exchange, whatever its domain.
func (a *agent) route(r *sip.Request) *sip.Request {
	r.SetTransport(sip.NetworkToUpper(a.cfg.Transport))
	r.SetDestination(a.server.String())
	return r
}

func respond(r *sip.Request, tx sip.ServerTransaction, status int, reason string) {
	_ = tx.Respond(sip.NewResponseFromRequest(r, status, reason, nil)) // the peer asks again if this is lost
}

// update accepts a refresh of the session, for want of which an exchange would end the call.
func (a *agent) update(r *sip.Request, tx sip.ServerTransaction) {
	switch {
	case a.call(r.CallID().Value()) == nil:
		respond(r, tx, sip.StatusCallTransactionDoesNotExists, "No Such Call")
	case len(r.Body()) > 0:
		respond(r, tx, sip.StatusNotAcceptableHere, "Change Media By INVITE")
	default:
		respond(r, tx, sip.StatusOK, "OK")
	}
}
