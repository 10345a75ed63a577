package pajek

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

type reader struct {
	*attribute.Graph
	// vertices has one for each that *Vertices announces. It is nil before that line.
	vertices []vertex
	// firstMode counts the vertices of the first kind in a two-mode network, or is zero.
	firstMode int
	// base is the number of the first vertex: 1, or 0 as some programs write it.
	base int
	// labelled finds a vertex by its label, which NetworkX allows at the end of a line.
	labelled map[string]int

	// section reads a line below the last keyword.
	section func(line)
	matrix  *matrix

	arcs, edges, timed bool
	// relations has the numbers of the kinds of line, in a network that has several.
	relations attribute.Names
	unread    attribute.Names
	networks  int
	// negatives counts the cells of matrices that are below zero.
	negatives int
}

// Is reports whether text starts with one of Pajek's keywords, after no more than a few lines of title.
func Is(text string) bool {
	const mostTitles = 4
	titles := 0
	for l := range lines(text[:min(len(text), 1<<16)]) {
		keyword := l.keyword()
		if keyword == "*vertices" || keyword == "*network" {
			return true
		}
		titles++
		if titles > mostTitles {
			break
		}
	}
	return false
}

// Read reads the file's first network.
func Read(origin *draft.Origin, text string) {
	r := &reader{Graph: attribute.NewGraph(origin, "Pajek"), base: 1, labelled: map[string]int{}}
	skipping := false
	for l := range lines(text) {
		switch keyword := l.keyword(); {
		case r.Err != nil:
			return
		case keyword != "":
			r.endMatrix()
			r.section = nil
			skipping = r.begin(keyword, l, skipping)
		case r.section != nil:
			r.section(l)
		}
	}
	r.endMatrix()
	if r.vertices == nil {
		r.Failf(draft.Nowhere, "the Pajek file has no *Vertices line; add one with the number of nodes")
	}

	r.addNodes()
	if r.arcs != r.edges {
		r.OneWay, r.TwoWay = r.arcs, r.edges
	}
	r.note()
	r.Finish()
}

// begin opens a section. It reports whether what follows belongs to something else than the first network.
func (r *reader) begin(keyword string, l line, skipping bool) bool {
	switch keyword {
	case "*network":
		if r.vertices == nil {
			r.Name = strings.Trim(l.text[len(keyword):], " \t\"")
			return false
		}
		r.networks++
		return true
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		r.unread.Add(l.text)
		return true
	case "*vertices":
		if !skipping && r.vertices != nil {
			r.networks++
			return true
		}
		if !skipping {
			r.announce(l)
		}
	case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix":
		if !skipping {
			r.beginLinks(keyword, l)
		}
	case "*description", "*end":
	default:
		r.Failf(l.at, "Lightfence does not know the Pajek section %.40q; use *Vertices, *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", keyword)
	}
	return skipping
}

func (r *reader) announce(l line) {
	l.word()
	count, err := strconv.Atoi(l.word())
	if err != nil || count < 0 {
		r.Failf(l.at, "*Vertices lacks the number of nodes; write it like *Vertices 14")
		return
	}
	if !r.Within(l.at, count, draft.MaxNodes, "nodes") {
		return
	}

	r.vertices = make([]vertex, count)
	for i := range r.vertices {
		r.vertices[i].at = l.at
	}
	if first, _ := strconv.Atoi(l.word()); first > 0 && first < count {
		r.firstMode = first
	}
	r.section = r.vertex
}

func (r *reader) note() {
	if len(r.relations) > 1 {
		r.Caveatf("The network has several relations, and the lines of all of them were read as links.")
	}
	if r.timed {
		r.Caveatf("The network changes over time. Read the vertices and lines of all times together.")
	}
	r.CaveatCount("Read %s below zero in the matrix as no link.", r.negatives, "cell")
	r.CaveatCount("Read the first network, and left out %s.", r.networks, "other")
	if len(r.unread) > 0 {
		r.Notef("These parts of the project were not used: %s.", draft.Quoted(r.unread))
	}
}
