package speech

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

const (
	commandTimeout = 5 * time.Second
	// maxWAV is about three minutes at the highest usual quality.
	maxWAV = 64 << 20
)

var espeak = []string{"espeak-ng", "-v", "{voice}", "-s", "160", "-b", "1", "--stdin", "--stdout"}

// plain keeps espeak-ng from reading [[this]] as phonemes, and others from reading markup.
var plain = strings.NewReplacer("[", "(", "]", ")", "<", " ", ">", " ")

// run has a program say a sentence. The text goes in on standard input, so no
// shell sees it and it cannot pass for an option.
func run(ctx context.Context, command []string, voice, text string) (Sound, error) {
	ctx, cancel := context.WithTimeout(ctx, commandTimeout)
	defer cancel()
	args := make([]string, len(command))
	for i, arg := range command {
		args[i] = strings.ReplaceAll(arg, "{voice}", voice)
	}
	var wav bounded
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.WaitDelay = strings.NewReader(plain.Replace(text)+"\n"), &wav, time.Second
	if err := cmd.Run(); errors.Is(err, exec.ErrNotFound) {
		return nil, fmt.Errorf("the program %s is not installed; install it, or set speech.command", args[0])
	} else if err != nil {
		return nil, fmt.Errorf("%s failed with the voice %q (%w); check speech.command and speech.voices", args[0], voice, cmp.Or(ctx.Err(), err))
	}
	sound, err := fromWAV(wav.data.Bytes())
	if err != nil {
		return nil, fmt.Errorf("what %s wrote cannot be played, as %w; it must write a WAV to standard output", args[0], err)
	}
	return sound, nil
}

type bounded struct{ data bytes.Buffer }

func (b *bounded) Write(p []byte) (int, error) {
	if b.data.Len()+len(p) > maxWAV {
		return 0, errors.New("it wrote too much")
	}
	return b.data.Write(p)
}
