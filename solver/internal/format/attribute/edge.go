package attribute

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// references are the attributes of an edge whose numbers only stand for something.
var references = []string{"id", "key", "source", "target", "src", "dst", "from", "to", "destination", "networkx_key"}

// SetOfEdge gives an edge an attribute. If it is a number that Lightfence has no use for, its name is kept for a note.
func (g *Graph) SetOfEdge(v *Values, name, text string) {
	field := g.Meaning(name)
	switch {
	case name == writtenID, strings.EqualFold(name, "id") && v[LinkID] == "":
		v[LinkID] = text
		return
	case field == Risks:
		if !column.RatesRisk(name, text) {
			v[Risks] = text
		}
		return
	}
	if field > Length && field < Weight && !isLength(text) {
		return
	}
	if field >= Unit || field == Label {
		v[field] = text
	}
	if field >= Km || slices.Contains(g.figures, name) {
		return
	}

	isReference := func(reference string) bool { return strings.EqualFold(reference, name) }
	if _, isNumber := draft.Number(text); isNumber && !slices.ContainsFunc(references, isReference) {
		g.figures.Add(name)
	}
}

// PassOver keeps for a note the name of a numeric attribute of edges that the reader does not use.
func (g *Graph) PassOver(name string) { g.figures.Add(name) }

// Edge adds a link.
func (g *Graph) Edge(at int, source, target string, v *Values) {
	if source == "" || target == "" {
		g.Failf(at, "an edge lacks its source or its target; give it both")
	}
	weight, _ := draft.Number(v[Weight])
	g.weights = append(g.weights, max(weight, 0))
	for _, name := range cell.Labels(v[Risks]) {
		g.AddRisk(draft.Risk{At: at, Name: name, Entry: len(g.Links)})
	}
	g.AddNamedLink(draft.Pair{At: at, From: source, To: target, Km: g.length(at, v)}, strings.TrimSpace(v[LinkID]))
}

// length is zero if the edge has none.
func (g *Graph) length(at int, v *Values) float64 {
	field := Km
	for field < Weight && v[field] == "" {
		field++
	}
	if field == Weight {
		return cmp.Or(captionKm(v[Weight]), captionKm(v[Label]), captionKm(v[Drawn]))
	}

	number, scale := cutUnit(v[field])
	switch {
	case scale > 0:
	case field == Metres:
		scale = draft.Metre
	case field == Miles:
		scale = draft.Mile
	case field == Length || field == OtherLength:
		scale = cmp.Or(cell.Kilometres[strings.ToLower(v[Unit])], 1)
	default:
		scale = 1
	}
	if scale != 1 && !g.converted {
		g.converted = true
		g.Notef("The lengths in metres or miles were converted to km.")
	}
	return rescale(g.Amount(at, "length", number), scale)
}

func isLength(text string) bool {
	number, _ := cutUnit(text)
	length, ok := draft.Number(number)
	return ok && length >= 0
}

// rescale keeps the largest lengths finite, for the check of the plan to refuse.
func rescale(length, scale float64) float64 {
	return min(draft.Rescale(length, scale), math.MaxFloat64)
}

// cutUnit parts a length such as "120 km". The scale is zero if the text names no unit.
func cutUnit(text string) (number string, scale float64) {
	text = strings.TrimSpace(text)
	number = strings.TrimRightFunc(text, unicode.IsLetter)
	scale = cell.Kilometres[strings.ToLower(text[len(number):])]
	if scale == 0 {
		return text, 0
	}
	return number, scale
}

// captionKm reads a label such as "120 km", or is zero. Metres do not count, since "100 M" on a link is its speed.
func captionKm(caption string) float64 {
	number, scale := cutUnit(caption)
	length, _ := draft.Number(number)
	if scale < 1 || length <= 0 {
		return 0
	}
	return rescale(length, scale)
}

// noteFigures names the numbers that might be lengths, if the links have none that they call so.
func (g *Graph) noteFigures() {
	if g.Weights && len(g.figures) > 0 {
		g.Notef("No attribute of the edges is called a length, and these numbers were not used: %s. If one is the length, call it km.", draft.Quoted(g.figures))
	}
}
