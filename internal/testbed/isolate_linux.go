package testbed

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

const isolated = "CASCATA_TEST_ISOLATED"

// Isolated reports whether this is a run of the test in a network of its own,
// which has only loopback. If not, it has made such a run, and the caller returns.
// It is for peers that bind every interface, or need raw sockets, and for SmallDisk.
func Isolated(t testing.TB) bool {
	t.Helper()
	if os.Getenv(isolated) != "" {
		socket, err := unix.Socket(unix.AF_INET, unix.SOCK_DGRAM, 0)
		Must(t, err)
		loopback, _ := unix.NewIfreq("lo") // the name is short enough
		loopback.SetUint16(unix.IFF_UP)
		Must(t, unix.IoctlIfreq(socket, unix.SIOCSIFFLAGS, loopback))
		Must(t, unix.Close(socket))
		return true
	}
	name := "^" + regexp.QuoteMeta(t.Name()) + "$"
	cmd := exec.Command(os.Args[0], "-test.v", "-test.run", name, "-test.bench", name, "-test.benchtime", "1x")
	cmd.Env = append(os.Environ(), isolated+"=1", builtProgram+"="+program)
	cmd.SysProcAttr = &syscall.SysProcAttr{Cloneflags: syscall.CLONE_NEWNET, Unshareflags: syscall.CLONE_NEWNS}
	if os.Geteuid() != 0 {
		cmd.SysProcAttr.Cloneflags |= syscall.CLONE_NEWUSER
		cmd.SysProcAttr.UidMappings = []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}}
		cmd.SysProcAttr.GidMappings = []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}}
	}
	output, err := cmd.CombinedOutput()
	switch {
	case cmd.ProcessState == nil:
		lacks(t, fmt.Sprintf("a network namespace (%v)", err), "util-linux, and allow user namespaces")
	case err != nil:
		t.Fatalf("%v\n%s", err, output)
	case strings.Contains(string(output), "--- SKIP"):
		t.Skip(string(output))
	}
	if b, ok := t.(*testing.B); ok {
		relay(b, string(output))
	}
	return false
}

// relay reports the figures that a benchmark printed.
func relay(b *testing.B, output string) {
	b.ReportMetric(0, "ns/op")
	for _, figure := range regexp.MustCompile(`\t *([\d.]+) (\S+)`).FindAllStringSubmatch(output, -1) {
		var value float64
		_, err := fmt.Sscan(figure[1], &value)
		Must(b, err)
		b.ReportMetric(value, figure[2])
	}
}

// SmallDisk makes dir a file system of four megabytes, in an Isolated run.
func SmallDisk(t testing.TB, dir string) {
	t.Helper()
	Must(t, os.MkdirAll(dir, 0o700))
	Must(t, unix.Mount("tmpfs", dir, "tmpfs", 0, "size=4m"))
	t.Cleanup(func() { _ = unix.Unmount(dir, unix.MNT_DETACH) })
}
