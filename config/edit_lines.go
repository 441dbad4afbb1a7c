package config

import (
	"errors"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// patcher writes an edited tree by copying every line that still holds.
type patcher struct {
	lines []string // of the original, each with its line end
	next  int      // the first that is neither copied nor dropped
	out   strings.Builder
	err   error
}

func (v *revision) patched() (string, error) {
	p := &patcher{lines: slices.Collect(strings.Lines(v.text))}
	if last := len(p.lines) - 1; last >= 0 && !strings.HasSuffix(p.lines[last], "\n") {
		p.lines[last] += "\n"
	}
	switch {
	case isBlock(v.original):
		p.patch(v.original, v.root, len(p.lines))
		p.copyTo(len(p.lines))
	case v.original.Line == 0:
		p.copyTo(len(p.lines))
		p.write(v.root.Kind, v.root.Content, "", "")
	default:
		return "", errors.New("the file is one inline map")
	}
	return p.out.String(), p.err
}

// rewritten lays the tree out afresh. Comments that lost their place go to the top.
func (v *revision) rewritten() (string, error) {
	text, err := encodeYAML(v.root)
	kept := map[string]bool{}
	for line := range strings.Lines(text) {
		kept[strings.TrimSpace(line)] = true
	}
	var lost strings.Builder
	for line := range strings.Lines(v.text) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "#") && !kept[line] {
			lost.WriteString(line + "\n")
		}
	}
	return lost.String() + text, err
}

func encodeYAML(y *yaml.Node) (string, error) {
	var b strings.Builder
	encoder := yaml.NewEncoder(&b)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(y), encoder.Close())
	return b.String(), err
}

func isBlock(y *yaml.Node) bool { return len(y.Content) > 0 && y.Style&yaml.FlowStyle == 0 }

// members returns a list's items or a map's pairs.
func members(y *yaml.Node) [][]*yaml.Node {
	if y.Kind == yaml.MappingNode {
		return slices.Collect(slices.Chunk(y.Content, 2))
	}
	return slices.Collect(slices.Chunk(y.Content, 1))
}

// patch writes the block was, which ends before the line end, as it is now.
// Members are recognised by their line, and new ones have none.
func (p *patcher) patch(was, now *yaml.Node, end int) {
	old, fresh := members(was), members(now)
	first := p.lines[min(old[0][0].Line, len(p.lines))-1]
	indent := first[:len(first)-len(strings.TrimLeft(first, " \t"))]
	for i, member := range old {
		from, to := min(member[0].Line, len(p.lines))-1, end
		if i+1 < len(old) {
			to = min(old[i+1][0].Line-1, end)
		}
		for to > from+1 && isRemark(p.lines[to-1]) {
			to--
		}
		switch {
		case len(fresh) == 0 || fresh[0][0].Line != member[0].Line:
			p.copyTo(from)
			p.dropTo(to)
		default:
			p.patchMember(was.Kind, member, fresh[0], indent, from, to)
			fresh = fresh[1:]
		}
		for len(fresh) > 0 && fresh[0][0].Line == 0 {
			p.write(was.Kind, fresh[0], indent, "")
			fresh = fresh[1:]
		}
	}
}

func (p *patcher) patchMember(kind yaml.Kind, was, now []*yaml.Node, indent string, from, to int) {
	a, b := was[len(was)-1], now[len(now)-1]
	switch {
	case sameValue(a, b):
	case isBlock(a) && isBlock(b) && a.Kind == b.Kind:
		p.patch(a, b, to)
	default:
		p.copyTo(from)
		p.dropTo(to)
		comment := lineComments(was)
		if isBlock(a) && len(b.Content) == 0 {
			comment = lineComments(was[:1]) // the others went with their lines
		}
		p.write(kind, now, indent, comment)
	}
	p.copyTo(to)
}

func isRemark(line string) bool {
	line = strings.TrimSpace(line)
	return line == "" || line == "..." || line == "---" || line[0] == '#'
}

func (p *patcher) copyTo(end int) {
	for ; p.next < end; p.next++ {
		p.out.WriteString(p.lines[p.next])
	}
}

// dropTo keeps only the comments that have a line to themselves.
func (p *patcher) dropTo(end int) {
	for ; p.next < end; p.next++ {
		if line := p.lines[p.next]; strings.HasPrefix(strings.TrimSpace(line), "#") {
			p.out.WriteString(line)
		}
	}
}

// write adds members of a map or list, with comment at the end of the first line.
func (p *patcher) write(kind yaml.Kind, content []*yaml.Node, indent, comment string) {
	text, err := encodeYAML(uncommented(&yaml.Node{Kind: kind, Content: content}))
	p.err = errors.Join(p.err, err)
	for line := range strings.Lines(text) {
		p.out.WriteString(indent + strings.TrimSuffix(line, "\n") + comment + "\n")
		comment = ""
	}
}

func lineComments(ys []*yaml.Node) string {
	var b strings.Builder
	for _, y := range ys {
		if y.LineComment != "" {
			b.WriteString(" " + y.LineComment)
		}
		b.WriteString(lineComments(y.Content))
	}
	return b.String()
}

func uncommented(y *yaml.Node) *yaml.Node {
	bare := &yaml.Node{Kind: y.Kind, Style: y.Style, Tag: y.Tag, Value: y.Value}
	if y.Tag == nullTag && y.Value == "" {
		bare.Value = "null" // inside { } the library would write it as an empty text
	}
	for _, child := range y.Content {
		bare.Content = append(bare.Content, uncommented(child))
	}
	return bare
}
