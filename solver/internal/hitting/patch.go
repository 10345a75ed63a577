package hitting

import (
	"math/bits"
	"slices"
)

// patch is a few neighbouring rows, with every minimal way to cover them.
// Sets of its columns are bit masks.
type patch struct {
	// columns holds the part's number for each bit.
	columns []int32
	// rows holds the part's numbers for the rows, and masks their columns in the patch.
	rows   []int32
	masks  []uint64
	covers []uint64
	spare  []uint64
}

const mostPatchColumns = 64

func (p *patch) reset() {
	p.columns = p.columns[:0]
	p.rows = p.rows[:0]
	p.masks = p.masks[:0]
	p.covers = append(p.covers[:0], 0)
}

// addRow is a step of Berge's method: a cover that misses the row gains one of its
// columns, in each way that leaves the cover minimal. It returns the work done.
func (p *patch) addRow(row int32, mask uint64) int {
	next, missed := p.spare[:0], 0
	for _, cover := range p.covers {
		if cover&mask != 0 {
			next = append(next, cover)
			continue
		}
		missed++
		for gains := mask &^ p.replacements(cover); gains != 0; gains &= gains - 1 {
			next = append(next, cover|gains&-gains)
		}
	}

	work := 2*len(next) + missed*(20+2*len(p.masks))
	if missed > 0 {
		p.rows = append(p.rows, row)
		p.masks = append(p.masks, mask)
	}
	p.covers, p.spare = next, p.covers
	return work
}

// replacements returns the columns that would make one of a cover's own superfluous.
func (p *patch) replacements(cover uint64) (columns uint64) {
	// outside[b] gathers the columns that miss a row which b alone hits.
	var outside [mostPatchColumns]uint64
	for _, mask := range p.masks {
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
func (p *patch) lightest(weights []float64) float64 {
	least := weigh(p.covers[0], weights)
	for _, cover := range p.covers[1:] {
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

// cut returns the inequality that some weights of the patch's columns give.
//
// The rows may have columns outside the patch. Such a column weighs as much as columns
// of the patch that hit all of its rows: any cover could swap it for those, so the cut holds.
func (p *patch) cut(part *part, weights []float64) cut {
	c := cut{need: p.lightest(weights)}
	var weightless uint64
	for b, column := range p.columns {
		if weights[b] > 0 {
			c.terms = append(c.terms, term{column, min(weights[b], c.need)})
		} else {
			weightless |= 1 << b
		}
	}

	var outside []int32
	for i, r := range p.rows {
		if p.masks[i]&weightless == 0 {
			outside = append(outside, part.rows[r]...)
		}
	}
	slices.Sort(outside)

	var masks []uint64
	for _, column := range slices.Compact(outside) {
		if slices.Contains(p.columns, column) {
			continue
		}
		masks = masks[:0]
		for i, r := range p.rows {
			if p.masks[i]&weightless == 0 && slices.Contains(part.rows[r], column) {
				masks = append(masks, p.masks[i])
			}
		}
		tries := 1000
		c.terms = append(c.terms, term{column, lightCover(masks, 0, weights, c.need, &tries)})
	}

	slices.SortFunc(c.terms, func(a, b term) int { return int(a.index - b.index) })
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
