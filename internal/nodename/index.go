package nodename

import (
	"strings"

	"github.com/lightfence/lightfence/solver/plan"
)

// Nobody stands for a name that is no node's, or several nodes'.
const Nobody = -1

// Index finds a node's position by any name that it goes by.
type Index struct {
	// IDs has each node under its exact id.
	IDs map[string]int32
	// MostWords is the most words that a name has.
	MostWords int

	aliases, foldedIDs, foldedAliases map[string]int32
}

// NewIndex knows the ids, labels and aliases of the nodes.
func NewIndex(nodes []plan.Node) *Index {
	n := &Index{IDs: map[string]int32{}, aliases: map[string]int32{}, foldedIDs: map[string]int32{}, foldedAliases: map[string]int32{}}
	for v := range nodes {
		n.Add(int32(v), &nodes[v])
	}
	return n
}

// Add enters the names of the node at a position.
func (n *Index) Add(v int32, node *plan.Node) {
	n.IDs[node.ID] = v
	n.enter(n.foldedIDs, Fold(node.ID), v)
	for _, alias := range append([]string{node.Label}, node.Aliases...) {
		if alias != "" {
			n.enter(n.aliases, alias, v)
			n.enter(n.foldedAliases, Fold(alias), v)
		}
	}
}

func (n *Index) enter(index map[string]int32, name string, v int32) {
	if owner, taken := index[name]; taken && owner != v {
		v = Nobody
	}
	index[name] = v
	n.MostWords = max(n.MostWords, strings.Count(name, " ")+1)
}

// Find tries the ids, then the labels and aliases, then both as Fold spells them. The match is loose if it took that last step.
func (n *Index) Find(name string) (v int32, loose bool) {
	if v, ok := n.IDs[name]; ok {
		return v, false
	}
	name = Clean(name)
	for _, index := range [...]map[string]int32{n.IDs, n.aliases} {
		if v, ok := index[name]; ok {
			return v, false
		}
	}
	name = Fold(name)
	for _, index := range [...]map[string]int32{n.foldedIDs, n.foldedAliases} {
		if v, ok := index[name]; ok {
			return v, v != Nobody
		}
	}
	return Nobody, false
}
