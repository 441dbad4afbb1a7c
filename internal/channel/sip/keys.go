package sip

import (
	"errors"
	"io"
	"net"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/emiago/diago/media"
	"github.com/emiago/sipgo/sip"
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
	packet, reader := make([]byte, media.RTPBufSize), l.sound.RTPPacketReader
	for {
		n, err := l.readPacket(packet)
		if errors.Is(err, io.EOF) {
			return
		} else if errors.Is(err, os.ErrDeadlineExceeded) { // while the sound is being renegotiated
			time.Sleep(frameTime)
		}
		p := press{reader.PacketHeader.Timestamp, packet[0]}
		if err == nil && n >= 4 && l.isKey(reader.PacketHeader.PayloadType) && !slices.Contains(recent, p) {
			recent = append(recent[max(0, len(recent)-keysAhead):], p)
			l.keypad.press(inSound, int(p.number))
		}
	}
}

// readPacket survives the packets on which the library panics.
func (l *line) readPacket(packet []byte) (n int, err error) {
	defer func() { _ = recover() }()
	return l.sound.RTPPacketReader.Read(packet)
}

// isKey reports whether the packet just read is a key from the phone or the exchange.
func (l *line) isKey(payloadType uint8) bool {
	const firstDynamicType = 96 // keys are the only such format that we offer
	if payloadType < firstDynamicType {
		return false
	}
	session := l.sound.MediaSession()
	from, known := session.ReadRTPFromAddr.(*net.UDPAddr)
	return !known || from.IP.Equal(session.Raddr.IP) || l.agent.isExchange(from.String())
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
