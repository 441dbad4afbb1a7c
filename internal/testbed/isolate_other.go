//go:build !linux

package testbed

import "testing"

// Isolated skips the test, which needs a network namespace.
func Isolated(t testing.TB) bool {
	t.Skip("this test needs Linux")
	return false
}

// SmallDisk is never reached here.
func SmallDisk(testing.TB, string) {}
