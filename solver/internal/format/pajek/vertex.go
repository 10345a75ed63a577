package pajek

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

type vertex struct {
	at     int
	listed bool
	values attribute.Values
}

var shapes = []string{"ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman"}

// vertex reads a number, a label, up to three coordinates, a shape, and pairs of a name and a value.
func (r *reader) vertex(l line) {
	first := l.word()
	if first == "0" && len(r.labelled) == 0 {
		r.base = 0
	}
	index := r.numbered(l.at, first)
	if r.Err != nil {
		return
	}
	v := &r.vertices[index]
	if v.listed {
		r.Failf(l.at, "two vertices have the number %.40s; give each its own", first)
	}
	v.at, v.listed = l.at, true

	label := l.word()
	// Labels with spaces should have quotes, but files written by hand often lack them.
	if l.text != "" && !strings.ContainsAny(l.text, `0123456789"`) && !isDrawing(l) {
		label, l.text = label+" "+l.text, ""
	}
	v.values[attribute.Drawn] = strings.ReplaceAll(charset.Unescape(label), `\n`, " ")
	r.labelled[label] = index

	for axis := attribute.X; startsWithNumber(l); axis++ {
		coordinate := l.word()
		if axis <= attribute.Y {
			v.values[axis] = coordinate
		}
	}
	r.pairs(l, &v.values, r.SetOfNode)
}

// isDrawing reports whether a line goes on with a shape or a colour.
func isDrawing(l line) bool {
	word := strings.ToLower(l.word())
	return slices.Contains(shapes, word) || slices.Contains([]string{"ic", "bc", "lc", "sh"}, word)
}

func startsWithNumber(l line) bool {
	_, ok := draft.Number(l.word())
	return ok
}

// pairs reads the rest of a line. Of Pajek's own short names, which are for the drawing, only the label counts.
func (r *reader) pairs(l line, values *attribute.Values, set func(values *attribute.Values, name, text string)) {
	for l.text != "" {
		name := l.word()
		switch {
		case strings.HasPrefix(name, "["):
			r.timed = true
		case slices.Contains(shapes, strings.ToLower(name)):
		case name == "l":
			set(values, "label", l.word())
		case len(name) > len("lphi"), len(name) > 1 && r.Meaning(name) != attribute.Unknown:
			set(values, name, l.word())
		default:
			l.word()
		}
	}
}

// numbered returns the index of the vertex that a word stands for.
func (r *reader) numbered(at int, word string) int {
	number, err := strconv.Atoi(nodename.WholeNumber(word))
	if index := number - r.base; err == nil && index >= 0 && index < len(r.vertices) {
		return index
	}
	r.Failf(at, "%.40q is not the number of a vertex, which runs from %d to %d; correct it, or the count after *Vertices", word, r.base, len(r.vertices)+r.base-1)
	return 0
}

func (r *reader) key(index int) string { return strconv.Itoa(index + r.base) }

// addNodes adds the vertices that were not listed too. NetworkX puts those that have no position at 0, 0.
func (r *reader) addNodes() {
	placed := slices.ContainsFunc(r.vertices, func(v vertex) bool {
		x, _ := draft.Number(v.values[attribute.X])
		y, _ := draft.Number(v.values[attribute.Y])
		return x != 0 || y != 0
	})
	for i := range r.vertices {
		v := &r.vertices[i]
		if !placed {
			v.values[attribute.X] = ""
		}
		r.Node(v.at, r.key(i), &v.values, false)
	}
}
