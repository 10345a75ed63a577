package assemble

import (
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/graph"
)

// checkGraph asks about a table whose links do not look like a network. Where a title names each end, that takes more.
func (m *match) checkGraph() error {
	t := m.Table
	if t == nil || t.Stated || t.Matrix {
		return nil
	}

	edges := make([][2]int32, len(m.Links))
	for i, link := range m.Links {
		edges[i] = [2]int32{m.nodes[link.From], m.nodes[link.To]}
	}
	s := graph.Measure(edges)

	const fewNodes = 4
	symptom := ""
	switch {
	case s.IsScattered(), t.Guessed && s.Pieces > 1:
		symptom = fmt.Sprintf("its %d nodes fall into %d pieces", s.Nodes, s.Pieces)
	case t.Guessed && s.Nodes > fewNodes && 5*s.Leaves >= 4*s.Nodes:
		symptom = fmt.Sprintf("%d of its %d nodes have just one link", s.Leaves, s.Nodes)
	case s.Loops > 1 && 2*s.Loops > s.Edges, t.Guessed && 4*s.Loops > s.Edges && s.Loops < s.Nodes:
		symptom = fmt.Sprintf("%d of its %d rows join a node to itself", s.Loops, s.Edges)
	default:
		return nil
	}

	offer := t.Offer(nil)
	why := m.Errorf(draft.Nowhere, "read as links (%s), %s is not like a network: %s; say which columns are the two ends", offer.Label, t.Called(), symptom)
	return m.AskAbout(t, why, draft.Columns, offer)
}
