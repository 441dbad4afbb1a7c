package sip

import (
	"errors"
	"net"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/emiago/diago/media"
	"github.com/emiago/sipgo/sip"
	"github.com/pion/rtp"
)

const (
	// keyNames are the keys by their number in RFC 4733.
	keyNames = "0123456789*#"
	// keysAhead is how many keys may be pressed before the dialogue asks for them.
	keysAhead = 32
)

// The two ways in which a key comes.
const (
	inSound = iota + 1
	inInfo
)

// keypad holds the keys pressed. It listens to the way by which the first came,
// since some exchanges send each key by both.
type keypad struct {
	keys chan byte
	way  atomic.Int32
}

func (k *keypad) press(way int32, number int) {
	if k.way.CompareAndSwap(0, way); k.way.Load() != way || number < 0 || number >= len(keyNames) {
		return
	}
	select {
	case k.keys <- keyNames[number]:
	default:
	}
}

// listen takes keys out of the incoming sound until it is closed. The library's
// own reader loses a key whose first or last packets are lost, so here any packet
// of a key will do: they share a timestamp, and the next key has another.
func (l *line) listen() {
	defer close(l.listened)
	type press struct {
		timestamp uint32
		number    byte
	}
	var recent []press
	var packet rtp.Packet
	for buffer := make([]byte, media.RTPBufSize); ; {
		session := l.sound.MediaSession()
		switch err := readPacket(session, buffer, &packet); {
		case errors.Is(err, net.ErrClosed):
			return
		case errors.Is(err, os.ErrDeadlineExceeded): // the library's way to say that the sound was renegotiated
			_ = session.StartRTP(1)
		case err == nil && l.isKey(session, &packet):
			if p := (press{packet.Timestamp, packet.Payload[0]}); !slices.Contains(recent, p) {
				recent = append(recent[max(0, len(recent)-keysAhead):], p)
				l.keypad.press(inSound, int(p.number))
			}
		}
	}
}

// readPacket goes below the library's packet reader, which panics on some packets
// and drops keys sent under the phone's own payload type.
func readPacket(session *media.MediaSession, buffer []byte, packet *rtp.Packet) (err error) {
	err = errors.New("the packet cannot be read")
	defer func() { _ = recover() }()
	_, err = session.ReadRTP(buffer, packet)
	return err
}

// isKey reports whether the packet just read is a key from the phone or the exchange.
func (l *line) isKey(session *media.MediaSession, packet *rtp.Packet) bool {
	const firstDynamicType = 96 // keys are the only such format that we offer
	from, _ := session.ReadRTPFromAddr.(*net.UDPAddr)
	return packet.Version == 2 && packet.PayloadType >= firstDynamicType && len(packet.Payload) >= 4 &&
		from != nil && (from.IP.Equal(session.Raddr.IP) || l.agent.isExchange(from.String()))
}

var signal = regexp.MustCompile(`(?i)^\s*(?:(?s:.*)signal\s*=\s*)?([*#]|\d{1,2})(?:\s|$)`)

// info takes a key sent as a request of its own.
func (a *agent) info(r *sip.Request, tx sip.ServerTransaction) {
	c := a.call(r.CallID().Value())
	if c == nil {
		respond(r, tx, sip.StatusCallTransactionDoesNotExists, "No Such Call")
		return
	}
	if kind := r.ContentType(); kind != nil && strings.HasPrefix(strings.ToLower(kind.Value()), "application/dtmf") {
		if key := signal.FindSubmatch(r.Body()); key != nil {
			number, err := strconv.Atoi(string(key[1]))
			if err != nil {
				number = strings.IndexByte(keyNames, key[1][0])
			}
			c.keypad.press(inInfo, number)
		}
	}
	respond(r, tx, sip.StatusOK, "OK")
}
