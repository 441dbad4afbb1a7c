// Package testbed sets up what tests and benchmarks run against: a real Redis, a
// fake Twilio, a site on disk, and the built program. Everything stays on loopback.
package testbed

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"
)

// patience is how long a test waits for something that must happen. It is no
// measure of speed, only a bound on a test that has failed.
const patience = 30 * time.Second

// Need returns the path of a program that the Debian package pkg provides.
// Without it the test is skipped, or in CI fails.
func Need(t testing.TB, program, pkg string) string {
	t.Helper()
	path, err := exec.LookPath(program)
	if err != nil {
		lacks(t, program, pkg)
	}
	return path
}

func lacks(t testing.TB, what, pkg string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("%s is missing; install the package %s", what, pkg)
	}
	t.Skipf("%s is missing; install the package %s", what, pkg)
}

// Eventually waits until ok holds.
func Eventually(t testing.TB, what string, ok func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !ok(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// FreeAddress returns a loopback address on which nothing listens.
func FreeAddress(t testing.TB) string {
	t.Helper()
	l, err := net.Listen("tcp", "127.0.0.1:0")
	Must(t, err)
	Must(t, l.Close())
	return l.Addr().String()
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Root returns the top folder of the checkout.
func Root() string {
	_, file, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(file), "..", "..")
}

// UntilTheMinute sleeps until shortly before the next minute begins, which is when
// anything scheduled happens.
func UntilTheMinute() { time.Sleep(time.Until(time.Now().Truncate(time.Minute).Add(55 * time.Second))) }
