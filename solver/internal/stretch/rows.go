package stretch

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

// pollEvery is the work between two looks at the clock: some milliseconds.
const pollEvery = 1_000_000

// Rows returns, for each shortest stretch with a radius above target, its inner
// nodes that may take an equalizer, in ascending order. Different stretches may
// give the same row. The target must not be below the floor.
// It reports false if ctx ended first, which takes a large network.
func (f *Finder) Rows(ctx context.Context, target int) (rows [][]int32, complete bool) {
	return f.RowsMissedBy(ctx, target, f.installed)
}

// RowsMissedBy is Rows for the stretches that have none of the marked nodes inside. The installed ones must be marked.
func (f *Finder) RowsMissedBy(ctx context.Context, target int, equipped []bool) (rows [][]int32, complete bool) {
	f.round++
	f.cut = append(f.cut[:0], equipped...)
	f.radii.forgetIfLarge()
	f.radii.work = 0
	var list rowList
	limit := int32(min(target, len(f.net.Routes)))
	for l, ceiling := range f.ceilings {
		if ceiling == 0 || ceiling > limit {
			f.ceilings[l] = f.addUp(f.net.Routes[l])
			if f.ceilings[l] > limit {
				f.scan(int32(l), limit, &list)
			}
		}
		if f.radii.work > pollEvery {
			f.radii.work = 0
			if halt.Due(ctx) {
				return nil, false
			}
		}
	}
	return list.rows(), true
}

type rowList struct {
	nodes []int32
	ends  []int
}

func (list *rowList) rows() [][]int32 {
	rows := make([][]int32, len(list.ends))
	from := 0
	for i, to := range list.ends {
		rows[i] = list.nodes[from:to:to]
		from = to
	}
	return rows
}

// scan adds the rows of one lightpath.
//
// Only a stretch whose ceiling is above the target is looked up.
func (f *Finder) scan(lightpath, target int32, list *rowList) {
	route, fibres, sums := f.net.RouteNodes[lightpath], f.net.Routes[lightpath], f.sums
	// A shortest stretch that ends with fibre last starts at open or later.
	// Those that start at short or later have a ceiling within the target.
	open, short := 0, 0
	for last := 1; last < len(fibres); last++ {
		if f.cut[route[last]] {
			open, short = last, last
			continue
		}
		for short < last && f.ceiling(short, last) > target {
			short++
		}
		var recounted int32 // what a ceiling counts twice, a longer stretch's does too
		for first := short - 1; first >= open; first-- {
			ceiling := f.ceiling(first, last)
			if ceiling-recounted <= target {
				continue
			}
			known := f.radii.find(fibres[first:last+1], sums[last+1].keys-sums[first].keys, lightpath, int32(first))
			if known.radius <= target {
				recounted = ceiling - known.radius
				continue
			}
			if known.round != f.round {
				known.round = f.round
				f.addRow(route[first+1:last+1], f.cut, list)
			}
			open = first + 1
		}
	}
}

// addRow marks a node that is a row on its own in cut.
func (f *Finder) addRow(inner []int32, cut []bool, list *rowList) {
	from := len(list.nodes)
	for _, v := range inner {
		if !f.forbidden[v] {
			list.nodes = append(list.nodes, v)
		}
	}
	row := list.nodes[from:]
	slices.Sort(row)
	list.nodes = list.nodes[:from+len(slices.Compact(row))]
	list.ends = append(list.ends, len(list.nodes))
	if len(list.nodes) == from+1 {
		cut[row[0]] = true
	}
}
