package assemble

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/graph"
	"github.com/lightfence/lightfence/solver/plan"
)

// shape describes an undecided table as a graph.
type shape struct {
	*draft.Draft
	// pairs counts the two directions as one.
	nodes, pairs int
	connected    bool
	// looks is what the table would be on its own.
	looks draft.Role
	// fitsOpen is set if the open plan has most of its nodes, and repeatsOpen if it has most of its pairs as links.
	fitsOpen, repeatsOpen bool
	// isOwnNetwork is set if it is a mesh whose nodes fit the open plan only by being numbers.
	isOwnNetwork bool
}

func (s *shape) rank() int {
	return -slices.Index([]bool{s.looks == draft.AsLinks && s.connected, s.looks == draft.AsLinks, s.looks == draft.Undecided, true}, true)
}

func measure(d *draft.Draft, open *plan.Plan) *shape {
	s := &shape{Draft: d, looks: draft.AsDemands}
	if len(d.Pairs) > draft.MaxLinks {
		return s
	}

	// Names that differ only in their spelling will be one node.
	numbers, folded := map[string]int32{}, map[string]int32{}
	number := func(key string) int32 {
		if _, seen := numbers[key]; !seen {
			name := nodename.Fold(key)
			folded[name] = cmp.Or(folded[name], int32(len(folded)+1))
			numbers[key] = folded[name] - 1
		}
		return numbers[key]
	}
	for _, node := range d.Nodes {
		number(node.Key)
	}
	var edges [][2]int32
	for _, pair := range d.Pairs {
		if !d.Within(pair.At, len(numbers), draft.MaxNodes, "nodes") {
			break
		}
		edges = append(edges, [2]int32{number(pair.From), number(pair.To)})
	}

	measured := graph.Measure(edges)
	s.nodes = len(folded)
	s.pairs = measured.Links
	s.connected = measured.Pieces == 1 && measured.Nodes == s.nodes
	s.looks = s.look(measured.Repeats, measured.BothWays, countAsymmetric(edges, d.Pairs))
	if open != nil && !lacksLinks(open) {
		s.compare(open, numbers)
	}
	return s
}

// countAsymmetric counts the links whose two directions have clearly different numbers. The edges are those of the first pairs.
func countAsymmetric(edges [][2]int32, pairs []draft.Pair) (count int) {
	values := make(map[[2]int32]float64, len(edges))
	for i, edge := range edges {
		values[edge] = pairs[i].Volume
	}
	for edge, value := range values {
		back, has := values[[2]int32{edge[1], edge[0]}]
		if has && edge[0] < edge[1] && min(value, back) < 0.8*max(value, back) {
			count++
		}
	}
	return count
}

// look knows that a network is sparse, alike in both directions, and has few parallel links.
func (s *shape) look(repeats, bothWays, asymmetric int) draft.Role {
	const smallNetwork, highDegree = 6, 12
	density := float64(2*s.pairs) / float64(max(s.nodes*(s.nodes-1), 1))
	switch {
	case asymmetric > 1 && 2*asymmetric > bothWays, s.nodes > smallNetwork && density > 0.6:
		return draft.AsDemands
	case s.nodes > 3 && density > 0.85, 2*s.pairs > highDegree*s.nodes, repeats > 8 && 4*repeats > len(s.Pairs):
		return draft.Undecided
	case s.Matrix && bothWays > 0 && 4*bothWays < 3*s.pairs:
		return draft.Undecided
	}
	return draft.AsLinks
}

func (s *shape) compare(open *plan.Plan, keys map[string]int32) {
	b := newBuilder(nil, open.Clone())
	nodes := make(map[string]int32, len(keys))
	found, numbered := 0, true
	for key, position := range keys {
		nodes[key], _ = b.names.Find(key)
		if s.Unlabelled {
			nodes[key] = position
		}
		if nodes[key] != nodename.Nobody {
			found++
		}
		numbered = numbered && nodename.Digits(key)
	}
	linked := 0
	for _, pair := range s.Pairs {
		if _, ok := b.linkAt[ordered(nodes[pair.From], nodes[pair.To])]; ok {
			linked++
		}
	}
	s.fitsOpen = 2*found > len(keys) && (!numbered || found == len(keys)) && (!s.Unlabelled || len(keys) == len(open.Nodes))
	s.repeatsOpen = s.fitsOpen && 10*linked >= 9*len(s.Pairs) && 2*s.pairs > len(open.Links)
	s.isOwnNetwork = numbered && s.pairs >= s.nodes && (s.Matrix || s.nodes != len(open.Nodes))
}

// isGuessedMesh reports whether only a number of unknown meaning speaks against a network.
func (s *shape) isGuessedMesh() bool {
	const highDegree = 6
	return s.Table != nil && s.Table.Guessed && !s.Matrix && s.connected && 2*s.pairs <= highDegree*s.nodes
}

// isScattered reports whether pairs with named ends fall into pieces, as a few demands do. Guessed ends get their own question.
func (s *shape) isScattered() bool {
	return !s.connected && !s.Matrix && s.Table != nil && !s.Table.Guessed
}
