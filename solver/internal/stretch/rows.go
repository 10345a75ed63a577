package stretch

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

// Rows returns, for each shortest stretch with a radius above target, its
// nodes that may take an equalizer, in ascending order. Different stretches may
// give the same row. The target must not be below the floor.
// It reports false if ctx ended first, which takes a large network.
func (f *Finder) Rows(ctx context.Context, target int) (rows [][]int32, complete bool) {
	return f.RowsMissedBy(ctx, target, f.installed)
}

// RowsMissedBy is Rows for the stretches that have none of the marked nodes. The installed ones must be marked.
func (f *Finder) RowsMissedBy(ctx context.Context, target int, equipped []bool) (rows [][]int32, complete bool) {
	f.round++
	f.equippedSoFar = append(f.equippedSoFar[:0], equipped...)
	f.radii.forgetIfLarge()
	f.radii.Counter = halt.NewCounter(ctx, halt.NoLimit)
	var list rowList
	limit := int32(min(target, len(f.net.Routes)))
	for l, ceiling := range f.ceilings {
		if ceiling == 0 || ceiling > limit {
			f.ceilings[l] = f.addUp(f.net.Routes[l], f.switchesOf(int32(l)))
			if f.ceilings[l] > limit {
				f.scan(int32(l), limit, &list)
				if f.radii.Due() {
					return nil, false
				}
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

// scan adds the rows of the lightpath that was last added up. Only a stretch whose ceiling is above the target is counted.
func (f *Finder) scan(lightpath, target int32, list *rowList) {
	if f.net.Harm != nil {
		f.scanWithTolerances(lightpath, target, list)
		return
	}

	nodes := f.net.RouteNodes[lightpath]
	// A shortest stretch that ends with node last starts at open or later.
	// Those that start at short or later have a ceiling within the target.
	open, short := f.margin, f.margin
	for last := f.margin; last < len(nodes)-f.margin; last++ {
		if f.equippedSoFar[nodes[last]] {
			open, short = last+1, last+1
			continue
		}
		for short <= last && f.ceiling(short, last) > target {
			short++
		}

		var recounted int32 // what a ceiling counts twice, a longer stretch's does too
		for first := short - 1; first >= open; first-- {
			ceiling := f.ceiling(first, last)
			if ceiling-recounted <= target {
				continue
			}
			radius, known := f.radius(lightpath, first, last)
			if radius <= target {
				recounted = ceiling - radius
				continue
			}
			if f.isNew(known) {
				f.addRow(nodes[first:last+1], f.equippedSoFar, list)
			}
			open = first + 1
		}
	}
}

// radius is that of the stretch with the nodes first to last. It comes with the entry of the stretch's fibres.
func (f *Finder) radius(lightpath int32, first, last int) (int32, *entry) {
	route := f.net.Routes[lightpath]
	from, to := fibresOf(route, first, last)
	var switches []int32
	if f.net.HasSwitches() {
		switches = f.net.Switches[lightpath][first : last+1]
	}
	known := f.radii.find(route[from:to], f.sums[to].keys-f.sums[from].keys, lightpath, int32(from))
	if switches == nil {
		return known.radius, known
	}
	// Two lightpaths of one wavelength share no fibre, so only the attacked one is in both counts.
	return known.radius + f.victims.inSwitches(switches) - 1, known
}

// isNew is false if this round has asked about the same stretch before, on another lightpath.
func (f *Finder) isNew(known *entry) bool {
	if !f.byFibresAlone {
		return true
	}
	last := known.round
	known.round = f.round
	return last != f.round
}

// addRow lists a stretch's nodes. It marks a node that is a row on its own as equipped.
func (f *Finder) addRow(nodes []int32, equipped []bool, list *rowList) {
	from := len(list.nodes)
	for _, v := range nodes {
		if !f.forbidden[v] {
			list.nodes = append(list.nodes, v)
		}
	}
	row := list.nodes[from:]
	slices.Sort(row)
	list.nodes = list.nodes[:from+len(slices.Compact(row))]
	list.ends = append(list.ends, len(list.nodes))
	if len(list.nodes) == from+1 {
		equipped[row[0]] = true
	}
}
