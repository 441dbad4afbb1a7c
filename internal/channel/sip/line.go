package sip

import (
	"context"
	"strings"
	"time"

	"github.com/emiago/diago"
	"github.com/emiago/diago/media"
	"github.com/zaf/g711"

	"github.com/cascata/cascata/cascade"
	"github.com/cascata/cascata/internal/channel"
	"github.com/cascata/cascata/internal/speech"
)

const (
	frameTime = 20 * time.Millisecond
	frameSize = speech.Rate / 50
	// leadIn lets the phone get to the ear: the first words are those that tell a drill from a real alarm.
	leadIn = 700 * time.Millisecond
	// leadOut lets the last word out of the phone's buffer.
	leadOut      = 300 * time.Millisecond
	silenceALaw  = 0xd5
	storeTimeout = 12 * time.Second
)

// line is a call that has been picked up.
type line struct {
	*call
	agent *agent
	up    context.Context // ends when the other side hangs up
	sound *diago.DialogMedia
	// listened is closed once every key that came with the sound is on the keypad.
	listened chan struct{}
	clock    *time.Ticker
	began    time.Time
	sent     int // frames
	frame    [frameSize]byte
}

func (a *agent) newLine(up context.Context, c *call, sound *diago.DialogMedia) *line {
	sound.RTPPacketWriter.ClockDisable()
	l := &line{call: c, agent: a, up: up, sound: sound, listened: make(chan struct{}), began: time.Now()}
	go l.listen()
	return l
}

// converse runs the dialogue from a turn until either side ends it.
func (l *line) converse(turn channel.Turn, caller channel.Caller) error {
	l.clock = time.NewTicker(frameTime)
	defer l.clock.Stop()
	defer time.AfterFunc(cascade.MaxTalk, func() { l.cut(nil) }).Stop()
	for attempt := turn.Attempt; ; {
		keys, up, err := l.play(turn)
		if err != nil || turn.Digits == 0 || !up && keys == "" {
			return err
		}
		// A key counts even if the phone was put down right after it.
		ctx, cancel := context.WithTimeout(context.Background(), storeTimeout)
		if attempt.ID != "" {
			turn, err = channel.Continue(ctx, l.agent.inbox, attempt, turn.Next, keys)
		} else {
			turn, err = l.agent.cfg.Reception.Hear(ctx, caller, turn.Next, keys)
			attempt = turn.Attempt
		}
		if cancel(); err != nil {
			return err
		}
	}
}

// play speaks a turn and returns its keys, of which the first stops the speech.
func (l *line) play(turn channel.Turn) (keys string, up bool, err error) {
	voice := &voice{clips: l.agent.cfg.Speaker.Say(turn.Say)}
	pressed, wait := l.keypad.keys, turn.Wait
	if turn.Digits == 0 {
		pressed, wait = nil, leadOut
	}
	complete := func() bool { return len(keys) >= turn.Digits || strings.HasSuffix(keys, "#") }
	for spoke := time.Now(); time.Since(spoke) < wait; {
		select {
		case key := <-pressed:
			if keys += string(key); complete() {
				return keys, true, nil
			}
			voice.clips, voice.rest, spoke = nil, nil, time.Now()
			continue
		case <-l.clock.C:
			if !voice.finished() {
				spoke = time.Now()
			}
			if err := l.send(voice); err != nil {
				return "", true, err
			}
			continue
		case <-l.up.Done():
			select {
			case <-l.listened:
			case <-time.After(leadOut):
			}
		case <-l.talking.Done():
		}
		for len(pressed) > 0 && !complete() {
			keys += string(<-pressed)
		}
		return keys, false, nil
	}
	return keys, true, nil
}

// send writes the frames that are due. Silence is sent too, as an exchange may
// end a call whose sound stops.
func (l *line) send(v *voice) error {
	const mostAtOnce = 10
	due := int(time.Since(l.began) / frameTime)
	codec := media.CodecAudioFromSession(l.sound.MediaSession())
	for l.sent = max(l.sent, due-mostAtOnce); l.sent < due; l.sent++ {
		var n int
		var err error
		if l.sent >= int(leadIn/frameTime) {
			if n, err = v.read(l.frame[:]); err != nil {
				return err
			}
		}
		for i := range l.frame {
			if i >= n {
				l.frame[i] = silenceALaw
			}
			if codec.PayloadType == media.CodecAudioUlaw.PayloadType {
				l.frame[i] = g711.Alaw2UlawFrame(l.frame[i])
			}
		}
		// A packet that cannot be sent is like one that is lost.
		_, _ = l.sound.RTPPacketWriter.WriteSamples(l.frame[:], frameSize, l.sent == 0, codec.PayloadType)
	}
	return nil
}

// voice is what is left to say of a turn.
type voice struct {
	rest  speech.Sound
	clips []*speech.Clip
}

func (v *voice) finished() bool { return len(v.rest)+len(v.clips) == 0 }

// read never waits: a sentence that is not yet made is preceded by silence.
func (v *voice) read(frame []byte) (n int, err error) {
	if len(v.rest) == 0 && len(v.clips) > 0 {
		select {
		case <-v.clips[0].Done():
			v.rest, err = v.clips[0].Sound()
			v.clips = v.clips[1:]
		default:
		}
	}
	n = copy(frame, v.rest)
	v.rest = v.rest[n:]
	return n, err
}
