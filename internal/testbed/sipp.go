package testbed

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Sipp is the sipp program playing phones, by a scenario made of the steps below.
type Sipp struct {
	*Process
	Address string
	t       testing.TB
	trace   string
}

// StartSipp plays steps for each call, at address or, for none, at a free one.
func StartSipp(t testing.TB, address string, args []string, steps ...string) *Sipp {
	t.Helper()
	dir := t.TempDir()
	s := &Sipp{Address: address, t: t, trace: filepath.Join(dir, "messages")}
	if address == "" {
		s.Address = FreeAddress(t)
	}
	scenario := `<?xml version="1.0" encoding="ISO-8859-1" ?><scenario name="test">` + strings.Join(steps, "\n") + "</scenario>"
	Must(t, os.WriteFile(filepath.Join(dir, "scenario.xml"), []byte(scenario), 0o600))
	cmd := exec.Command(Need(t, "sipp", "sip-tester"), append([]string{
		"-sf", "scenario.xml", "-p", Port(s.Address), "-mp", Port(FreeAddress(t)), "-cp", Port(FreeAddress(t)), "-i", "127.0.0.1", "-mi", "127.0.0.1", "-ci", "127.0.0.1",
		"-bind_local", "-nostdin", "-default_behaviors", "all,-abortunexp", "-trace_msg", "-message_file", s.trace,
	}, args...)...)
	cmd.Dir = dir
	s.Process = Start(t, cmd)
	t.Cleanup(func() {
		if t.Failed() {
			t.Logf("sipp saw:\n%.3000s", s.Messages())
		}
	})
	Eventually(t, "sipp listens", func() bool { return s.Exited() || Listening(s.Address) })
	return s
}

// Messages returns what it has sent and received.
func (s *Sipp) Messages() string {
	data, _ := os.ReadFile(s.trace)
	return string(data)
}

// Passes fails the test unless sipp, given a number of calls with -m, ends with every one as its scenario says.
func (s *Sipp) Passes() {
	s.t.Helper()
	if Eventually(s.t, "sipp's calls are over", s.Exited); s.Wait() != 0 {
		s.t.Errorf("sipp's exit status is %d", s.Wait())
	}
}

// Port returns that of a host:port.
func Port(address string) string {
	_, port, _ := net.SplitHostPort(address)
	return port
}

// Listening reports whether a loopback address is bound, by UDP or TCP, without touching it.
func Listening(address string) bool {
	var port int
	_, _ = fmt.Sscan(Port(address), &port)
	udp, _ := os.ReadFile("/proc/net/udp")
	tcp, _ := os.ReadFile("/proc/net/tcp")
	return strings.Contains(string(udp)+string(tcp), fmt.Sprintf(": 0100007F:%04X 00000000:0000", port))
}

const sippSound = `Content-Type: application/sdp
Content-Length: [len]

v=0
o=- 1 1 IN IP4 [media_ip]
s=-
c=IN IP4 [media_ip]
t=0 0
m=audio [media_port] RTP/AVP 8 101
a=rtpmap:8 PCMA/8000
a=rtpmap:101 telephone-event/8000
`

func sippSend(attributes, message string) string {
	return "<send " + attributes + "><![CDATA[\n" + message + "\n]]></send>"
}

func sippKeep(header, variable string) string {
	return fmt.Sprintf(`<ereg regexp=".*" search_in="hdr" header="%s:" assign_to="%s"/>`, header, variable)
}

// The steps of a scenario for a phone that is called. Invited comes first.
var (
	Invited = `<recv request="INVITE" rrs="true"><action>` + sippKeep("From", "from") + sippKeep("To", "to") + sippKeep("CSeq", "cseq") +
		`</action></recv><Reference variables="from,to,cseq"/>`
	Rings   = Responds("180 Ringing")
	PicksUp = sippSend(`retrans="500"`, inviteResponse("200 OK")+sippSound) + Gets("ACK")
	HangsUp = Requests("BYE", "", "")
	// Renegotiates offers the sound afresh, as an exchange does on a transfer.
	Renegotiates = Requests("INVITE", "application/sdp", strings.SplitN(sippSound, "\n\n", 2)[1]) +
		sippSend("", "ACK [next_url] SIP/2.0\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\nCSeq: [cseq] ACK\nContent-Length: 0\n")
	// SoundsEarly is a 183 that describes the sound.
	SoundsEarly = sippSend("", inviteResponse("183 Session Progress")+sippSound)
	IsCut       = Gets("BYE") + Agrees
	Agrees      = sippSend("", "SIP/2.0 200 OK\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]\nContent-Length: 0\n")
)

func inviteResponse(status string) string {
	return "SIP/2.0 " + status + "\n[last_Via:]\n[last_Record-Route:]\nFrom:[$from]\nTo:[$to];tag=t[call_number]\n[last_Call-ID:]\nCSeq:[$cseq]\n" +
		"Contact: <sip:[local_ip]:[local_port];transport=[transport]>\n"
}

// Responds to the INVITE with a status such as "486 Busy Here".
func Responds(status string) string {
	return sippSend("", inviteResponse(status)+"Content-Length: 0\n")
}

// Gets waits for a request.
func Gets(method string) string { return fmt.Sprintf(`<recv request=%q/>`, method) }

// Waits pauses for milliseconds.
func Waits(ms int) string { return fmt.Sprintf(`<pause milliseconds="%d"/>`, ms) }

// Requests sends a request within the call, which must get a 200.
func Requests(method, contentType, body string) string {
	if contentType != "" {
		contentType = "Content-Type: " + contentType + "\n"
	}
	return sippSend(`retrans="500"`, method+" [next_url] SIP/2.0\nVia: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]\n[routes]\n"+
		"From:[$to];tag=t[call_number]\nTo:[$from]\nCall-ID: [call_id]\nCSeq: [cseq] "+method+"\nMax-Forwards: 70\nContact: <sip:[local_ip]:[local_port]>\n"+contentType+"Content-Length: [len]\n\n"+body) +
		`<recv response="200"/>`
}

// Presses sends keys as INFO requests.
func Presses(keys string) (steps string) {
	for _, key := range keys {
		steps += Requests("INFO", "application/dtmf-relay", fmt.Sprintf("Signal=%c\nDuration=100", key))
	}
	return steps
}

// PressesInSound plays sipp's own capture of a digit. It needs raw sockets; see Isolated.
func PressesInSound(digit int) string {
	return fmt.Sprintf(`<nop><action><exec play_pcap_audio="/usr/share/sip-tester/dtmf_2833_%d.pcap"/></action></nop>`, digit)
}

// Dials is the first step for a phone that calls 8500 from a number. If status is 200, the call goes on.
func Dials(number string, status int) string {
	head := func(method, branch string) string {
		return method + " sip:8500@[remote_ip]:[remote_port] SIP/2.0\nVia: SIP/2.0/[transport] [local_ip]:[local_port];branch=z9hG4bK-[pid]-" + branch +
			"\nFrom: <sip:" + number + "@[local_ip]>;tag=t[call_number]\nTo: <sip:8500@[remote_ip]>[peer_tag_param]\nCall-ID: [call_id]\nCSeq: 1 " + method +
			"\nContact: <sip:" + number + "@[local_ip]:[local_port]>\nMax-Forwards: 70\n"
	}
	ack := head("ACK", "ack")
	if status != 200 {
		ack = head("ACK", "invite")
	}
	return sippSend(`retrans="500"`, head("INVITE", "invite")+sippSound) + `<recv response="100" optional="true"/><recv response="180" optional="true"/>` +
		fmt.Sprintf(`<recv response="%d" rrs="true"><action>`, status) + sippKeep("To", "from") +
		`<assignstr assign_to="to" value=" &lt;sip:` + number + `@[local_ip]&gt;"/></action></recv><Reference variables="from,to"/>` +
		sippSend("", ack+"Content-Length: 0\n")
}
