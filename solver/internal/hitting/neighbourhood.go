package hitting

import (
	"math/bits"
	"slices"
)

// neighbourhood is a few rows that share columns, with every minimal way to cover them. A cutting plane is derived from it.
// Sets of its columns are bit masks.
type neighbourhood struct {
	// columns holds the part's number for each bit.
	columns []int32
	// rows holds the part's numbers for the rows, and masks their columns in the neighbourhood.
	rows   []int32
	masks  []uint64
	covers []uint64
	spare  []uint64
}

const mostColumns = 64

func (n *neighbourhood) reset() {
	n.columns = n.columns[:0]
	n.rows = n.rows[:0]
	n.masks = n.masks[:0]
	n.covers = append(n.covers[:0], 0)
}

// addRow is a step of Berge's method: a cover that misses the row gains one of its
// columns, in each way that leaves the cover minimal. It returns the work done.
func (n *neighbourhood) addRow(row int32, mask uint64) int {
	next, missed := n.spare[:0], 0
	for _, cover := range n.covers {
		if cover&mask != 0 {
			next = append(next, cover)
			continue
		}
		missed++
		for gains := mask &^ n.replacements(cover); gains != 0; gains &= gains - 1 {
			next = append(next, cover|gains&-gains)
		}
	}

	work := 2*len(next) + missed*(20+2*len(n.masks))
	if missed > 0 {
		n.rows = append(n.rows, row)
		n.masks = append(n.masks, mask)
	}
	n.covers, n.spare = next, n.covers
	return work
}

// replacements returns the columns that would make one of a cover's own superfluous.
func (n *neighbourhood) replacements(cover uint64) (columns uint64) {
	// outside[b] gathers the columns that miss a row which b alone hits.
	var outside [mostColumns]uint64
	for _, mask := range n.masks {
		if hitters := cover & mask; hitters&(hitters-1) == 0 {
			outside[bits.TrailingZeros64(hitters)&63] |= ^mask
		}
	}

	for ; cover != 0; cover &= cover - 1 {
		columns |= ^outside[bits.TrailingZeros64(cover)&63]
	}
	return columns
}

// lightest returns the least weight of a cover.
func (n *neighbourhood) lightest(weights []float64) float64 {
	least := weigh(n.covers[0], weights)
	for _, cover := range n.covers[1:] {
		if weight := weigh(cover, weights); weight < least {
			least = weight
		}
	}
	return least
}

func weigh(set uint64, weights []float64) (sum float64) {
	for ; set != 0; set &= set - 1 {
		sum += weights[bits.TrailingZeros64(set)]
	}
	return sum
}

// plane returns the inequality that says that a cover weighs at least as much as the lightest one, under some weights of the columns.
//
// The rows may have columns outside the neighbourhood. Such a column weighs as much as columns
// inside it that hit all of its rows: any cover could swap it for those, so the inequality holds.
func (n *neighbourhood) plane(part *part, weights []float64) plane {
	c := plane{need: n.lightest(weights)}
	var weightless uint64
	for b, column := range n.columns {
		if weights[b] > 0 {
			c.terms = append(c.terms, term{column, min(weights[b], c.need)})
		} else {
			weightless |= 1 << b
		}
	}

	var outside []int32
	for i, r := range n.rows {
		if n.masks[i]&weightless == 0 {
			outside = append(outside, part.rows[r]...)
		}
	}
	slices.Sort(outside)

	var masks []uint64
	for _, column := range slices.Compact(outside) {
		if slices.Contains(n.columns, column) {
			continue
		}
		masks = masks[:0]
		for i, r := range n.rows {
			if n.masks[i]&weightless == 0 && slices.Contains(part.rows[r], column) {
				masks = append(masks, n.masks[i])
			}
		}
		tries := 1000
		c.terms = append(c.terms, term{column, lightCover(masks, 0, weights, c.need, &tries)})
	}

	slices.SortFunc(c.terms, func(a, b term) int { return int(a.column - b.column) })
	return c
}

// lightCover returns the least weight that it finds, within its tries, of columns that hit
// the masks which chosen misses. It returns limit if it finds none below that.
func lightCover(masks []uint64, chosen uint64, weights []float64, limit float64, tries *int) float64 {
	for i, mask := range masks {
		if mask&chosen != 0 {
			continue
		}
		for ; mask != 0 && *tries > 0; mask &= mask - 1 {
			if weight := weights[bits.TrailingZeros64(mask)]; weight < limit {
				*tries--
				limit = weight + lightCover(masks[i+1:], chosen|mask&-mask, weights, limit-weight, tries)
			}
		}
		return limit
	}
	return 0
}
