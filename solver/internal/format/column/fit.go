package column

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/graph"
)

// fit describes the graph that two columns would make as the ends of the rows.
type fit struct {
	graph.Shape
	// shared counts the names that are in both columns, and known those that the known network has.
	shared, known int
	// density is the part of their range that numbered nodes fill, or 1 for names.
	density float64
	// digest is the same for two fits with the same ends in every row, in either order.
	digest uint64
}

// names gives each of a sample's names a number.
type names struct {
	number map[string]int32
	texts  []string
}

const noName = -1

func (n *names) column(rows [][]string, column int, spell func(string) string) []int32 {
	numbers := make([]int32, len(rows))
	for i, row := range rows {
		text := strings.ToLower(nodename.WholeNumber(spell(at(row, column))))
		number, seen := n.number[text]
		switch {
		case text == "":
			number = noName
		case !seen:
			number = int32(len(n.texts))
			n.number[text] = number
			n.texts = append(n.texts, text)
		}
		numbers[i] = number
	}
	return numbers
}

func (n *names) fit(from, to []int32, known func(number int32) bool) fit {
	var f fit
	var edges [][2]int32
	sides := map[int32]int{}
	for i := range from {
		if from[i] == noName || to[i] == noName {
			continue
		}
		edges = append(edges, [2]int32{from[i], to[i]})
		sides[from[i]] |= 1
		sides[to[i]] |= 2
		f.digest = f.digest*1_000_003 + uint64(min(from[i], to[i]))<<20 + uint64(max(from[i], to[i]))
	}
	f.Shape = graph.Measure(edges)

	highest, numbered := 0, true
	lowest := int(^uint(0) >> 1)
	for number, side := range sides {
		if side == 3 {
			f.shared++
		}
		if known(number) {
			f.known++
		}
		value, err := strconv.Atoi(n.texts[number])
		numbered = numbered && err == nil
		lowest, highest = min(lowest, value), max(highest, value)
	}

	f.density = 1
	if numbered && f.Nodes > 0 {
		f.density = float64(f.Nodes) / (float64(highest) - float64(lowest) + 1)
	}
	return f
}

// plausible is the least score of two columns that look like ends by their values alone.
const plausible = 0.4

// score is near 1 if the columns draw on one set of names that recur, and make one network of them.
func (f fit) score() float64 {
	if f.Edges == 0 {
		return 0
	}

	score := mix(ratio(f.shared, f.Nodes), 0.4) *
		mix(1-ratio(f.Leaves, f.Nodes), 0.4) *
		mix(1-ratio(f.Repeats, f.Edges), 0.3) *
		mix(f.density, 0.3) *
		ratio(f.Largest, f.Nodes)
	if f.shared == 0 {
		score *= 0.5
	}
	if f.isKnown() {
		score = max(score, plausible) + 0.5
	}

	// A list of all pairs may have each node with itself too.
	listsAll := f.Repeats == 0 && f.Loops >= f.Nodes-1 && 2*f.Edges >= f.Nodes*f.Nodes && f.shared == f.Nodes
	if f.Loops > 0 && !listsAll {
		score *= 0.7 * (1 - ratio(f.Loops, f.Edges))
	}
	return score
}

func (f fit) isKnown() bool { return f.Nodes > 0 && 10*f.known >= 9*f.Nodes }

// mix lets a share from 0 to 1 take away at most the given weight from 1.
// The conversion keeps the product from being fused, which only some processors would do.
func mix(share, weight float64) float64 { return 1 - float64(weight*(1-share)) }
