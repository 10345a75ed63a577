package assemble

import (
	"math"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// nobody stands for a name that is no node's, or several nodes'.
const nobody = -1

// names finds a node by any name that it goes by.
type names struct {
	ids, aliases, foldedIDs, foldedAliases map[string]int32
	// mostWords is the most words that a name has.
	mostWords int
}

func newNames(nodes []plan.Node) *names {
	n := &names{ids: map[string]int32{}, aliases: map[string]int32{}, foldedIDs: map[string]int32{}, foldedAliases: map[string]int32{}}
	for v := range nodes {
		n.add(int32(v), &nodes[v])
	}
	return n
}

func (n *names) add(v int32, node *plan.Node) {
	n.ids[node.ID] = v
	n.claim(n.foldedIDs, draft.Fold(node.ID), v)
	for _, alias := range append([]string{node.Label}, node.Aliases...) {
		if alias != "" {
			n.claim(n.aliases, alias, v)
			n.claim(n.foldedAliases, draft.Fold(alias), v)
		}
	}
}

func (n *names) claim(index map[string]int32, name string, v int32) {
	if owner, taken := index[name]; taken && owner != v {
		v = nobody
	}
	index[name] = v
	n.mostWords = max(n.mostWords, strings.Count(name, " ")+1)
}

// find is loose if the name differs in more than its invisible characters.
func (n *names) find(name string) (v int32, loose bool) {
	if v, ok := n.ids[name]; ok {
		return v, false
	}
	name = draft.Clean(name)
	for _, index := range [...]map[string]int32{n.ids, n.aliases} {
		if v, ok := index[name]; ok {
			return v, false
		}
	}
	name = draft.Fold(name)
	for _, index := range [...]map[string]int32{n.foldedIDs, n.foldedAliases} {
		if v, ok := index[name]; ok {
			return v, v != nobody
		}
	}
	return nobody, false
}

// spelling is the start of a folded name: enough to tell which is nearest, in bounded time.
func spelling(name string) []rune {
	const enough = 24
	letters := []rune(draft.Fold(name[:min(len(name), 4*enough)]))
	return letters[:min(len(letters), enough)]
}

// nearest returns the position of the spelling with the fewest edits from the given one.
func nearest(to []rune, spellings [][]rune) int {
	best, fewest := 0, math.MaxInt
	row := make([]int, len(to)+1)
	for i, from := range spellings {
		if max(len(from)-len(to), len(to)-len(from)) < fewest {
			if edits := editDistance(from, to, row); edits < fewest {
				best, fewest = i, edits
			}
		}
	}
	return best
}

// editDistance is Levenshtein's. It works in row, which has a place more than to.
func editDistance(from, to []rune, row []int) int {
	for j := range row {
		row[j] = j
	}
	for i, letter := range from {
		diagonal := row[0]
		row[0] = i + 1
		for j, other := range to {
			if letter != other {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(to)]
}
