package sndlib

import (
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	banner      = "?SNDlib"
	notANetwork = "this is an SNDlib %.20s file, which holds no network; open the network file of the same instance"
	admissible  = "The admissible paths are options and not a routing, so they were left out."
)

// IsNative knows a file by its first line, or by its list of nodes if that line was taken off.
func IsNative(text string) bool {
	for line := range strings.Lines(text[:min(len(text), 1<<16)]) {
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, banner) || opening(line) == "NODES" {
			return true
		}
	}
	return false
}

// opening returns the section that a line opens, or "".
func opening(line string) string {
	name, rest, found := strings.Cut(line, "(")
	rest = strings.TrimSpace(rest)
	if !found || rest != "" && rest != ")" {
		return ""
	}
	return strings.TrimSpace(name)
}

func newDraft(origin *draft.Origin, format string) *draft.Draft {
	origin.Format = format
	d := origin.NewDraft()
	d.Graph = true
	d.Kind = plan.Matrix
	d.Frame = draft.Nominal
	return d
}

// ReadNative reads a network with one entry a line.
func ReadNative(origin *draft.Origin, text string) {
	d := newDraft(origin, "SNDlib native")
	section, depth, next := "", 0, 0
	for line := range strings.Lines(text) {
		at := next
		next += len(line)
		line, comment, _ := strings.Cut(line, "#")
		if name, ok := strings.CutPrefix(comment, " network "); ok && d.Name == "" {
			d.Name = name
		}
		line = strings.TrimSpace(line)
		switch {
		case d.Err != nil:
			return
		case line == "":
		case section == "":
			section, depth = start(d, at, line), 1
		case section == "ADMISSIBLE_PATHS":
			depth += strings.Count(line, "(") - strings.Count(line, ")")
			if depth > 0 {
				d.Notef(admissible)
			} else {
				section = ""
			}
		case line == ")":
			section = ""
		case section == "NODES" || section == "LINKS" || section == "DEMANDS":
			addEntry(d, at, section, line)
		}
	}
	if section != "" {
		d.Failf(len(text), "the section %.20s has no closing bracket; the file is cut short, so get it again", section)
	} else if len(d.Nodes) == 0 && len(d.Links) == 0 && len(d.Demands) == 0 {
		d.Failf(draft.Nowhere, "the file has no NODES; get the whole file again")
	}
}

// start reads a line outside the sections, and returns the section that it leaves open.
func start(d *draft.Draft, at int, line string) string {
	if strings.HasPrefix(line, banner) {
		_, kind, _ := strings.Cut(line, "type:")
		kind, _, _ = strings.Cut(kind, ";")
		kind = strings.TrimSpace(kind)
		if kind != "network" && kind != "" {
			d.Failf(at, notANetwork, kind)
		}
		return ""
	}
	section := opening(line)
	if section == "" {
		d.Failf(at, "%.40q stands outside every section; put it in NODES, LINKS or DEMANDS, or start it with #", line)
	}
	if strings.HasSuffix(line, ")") {
		return ""
	}
	return section
}

// addEntry reads "id ( first second ) rest".
func addEntry(d *draft.Draft, at int, section, line string) {
	id, rest, opened := strings.Cut(line, "(")
	inside, rest, closed := strings.Cut(rest, ")")
	first, inside := word(inside)
	second, inside := word(inside)
	extra, _ := word(inside)
	isPair := closed && second != "" && extra == ""
	id = strings.TrimSpace(id)
	switch {
	case section == "NODES" && id != "" && (isPair || !opened || closed && first == ""):
		d.AddNode(draft.Node{At: at, Key: id, Degrees: d.Position(at, strings.TrimSuffix(first, ","), second)})
	case section == "NODES":
		d.Failf(at, "%.40q is not a node; write it like Paris ( 2.35 48.86 ), and close the section with )", line)
	case !isPair:
		d.Failf(at, "%.40q does not name two nodes; start it like L1 ( Paris Lyon ), and close the section with )", line)
	case section == "LINKS":
		d.AddNamedLink(draft.Pair{At: at, From: first, To: second}, id)
	default:
		unit, rest := word(rest)
		value, rest := word(rest)
		hops, _ := word(rest)
		if value == "" {
			d.Failf(at, "the demand %.40q has no value; write it like D1 ( Paris Lyon ) 1 40.0 UNLIMITED", id)
		}
		addDemand(d, draft.Pair{At: at, From: first, To: second}, terms{unit: unit, value: value, hops: hops})
	}
}

func word(text string) (first, rest string) {
	text = strings.TrimSpace(text)
	for i := range len(text) {
		if text[i] <= ' ' {
			return text[:i], text[i:]
		}
	}
	return text, ""
}
