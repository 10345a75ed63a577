package hitting

import "slices"

// Reduction is a smaller problem with the same optimum, once the forced columns are added.
type Reduction struct {
	Forced []Forced
	// Rows are what is left of the problem's rows at the positions in Sources.
	Rows    [][]int32
	Sources []int32
	// ReplacedBy holds the column in whose favour each one was dropped, or else the column itself.
	ReplacedBy []int32
}

// Forced is a column that every cover needs, since it is all that is left of the problem's row at position Source.
type Forced struct{ Column, Source int32 }

// Reduce applies three rules until none applies. Each keeps the optimum:
//   - a row with one column forces that column;
//   - a row that contains another row is dropped;
//   - a column is dropped if another, at no higher cost, is in all of its rows.
//
// It ends early if stop returns true, which is told the work of the next round.
func Reduce(p Problem, stop func(work int) bool) Reduction {
	r := Reduction{Rows: cloneRows(p.Rows), Sources: countTo(len(p.Rows)), ReplacedBy: countTo(len(p.Cost))}
	forced := make([]bool, len(p.Cost))
	for len(r.Rows) > 0 && !stop(50*len(r.Rows)) {
		r.force(forced)
		if len(r.Rows) == 0 {
			break
		}
		r.keepMinimal(len(p.Cost))
		if !r.dropDominated(p.Cost) {
			break
		}
	}
	return r
}

// force marks the column of each row that has only one, and drops the rows that marked columns hit.
func (r *Reduction) force(marked []bool) {
	for i, row := range r.Rows {
		if len(row) == 1 && !marked[row[0]] {
			marked[row[0]] = true
			r.Forced = append(r.Forced, Forced{row[0], r.Sources[i]})
		}
	}

	left := 0
nextRow:
	for i, row := range r.Rows {
		for _, c := range row {
			if marked[c] {
				continue nextRow
			}
		}
		r.Rows[left], r.Sources[left] = row, r.Sources[i]
		left++
	}
	r.Rows, r.Sources = r.Rows[:left], r.Sources[:left]
}

func (r *Reduction) keepMinimal(columns int) {
	kept := MinimalPositions(r.Rows, columns)
	r.Rows = pick(r.Rows, kept)
	for i, at := range kept {
		kept[i] = r.Sources[at]
	}
	r.Sources = kept
}

// dropDominated takes out each column that another can replace, and reports whether there was one.
func (r *Reduction) dropDominated(cost []float64) (found bool) {
	cols := Transpose(r.Rows, len(cost))
	for c, own := range cols {
		if len(own) == 0 {
			continue
		}
		// A replacement is in all of this column's rows, so it is in the first, which is the shortest.
		for _, other := range r.Rows[own[0]] {
			if int(other) != c && cost[other] <= cost[c] && contains(cols[other], own) {
				r.ReplacedBy[c] = other
				cols[c] = nil
				found = true
				break
			}
		}
	}
	if !found {
		return false
	}

	for i, row := range r.Rows {
		kept := row[:0]
		for _, c := range row {
			if r.ReplacedBy[c] == c {
				kept = append(kept, c)
			}
		}
		r.Rows[i] = kept
	}
	return true
}

// Minimal returns the rows that contain no other row, each once, shortest first.
// They have the same covers as all the rows.
func Minimal(rows [][]int32, columns int) [][]int32 {
	return pick(rows, MinimalPositions(rows, columns))
}

// MinimalPositions returns the positions of the rows that Minimal keeps. Of equal rows, that is the first.
func MinimalPositions(rows [][]int32, columns int) []int32 {
	// Each kept row is on a linked list of one of its columns. Its summary has a bit for each column, modulo 64.
	type link struct {
		summary   uint64
		row, next int32
	}
	store := make([]int32, 3*columns)
	head, listed, member := store[:columns], store[columns:2*columns], store[2*columns:]

	links := make([]link, 1, len(rows)+1)
	order := byLength(rows)
	minimal := order[:0]
nextRow:
	for _, i := range order {
		row, mark := rows[i], i+1
		var summary uint64
		for _, c := range row {
			summary |= 1 << (c & 63)
			member[c] = mark
		}

		leastListed := row[0]
		for _, c := range row {
			for k := head[c]; k != 0; k = links[k].next {
				if links[k].summary&^summary == 0 && allMarked(rows[links[k].row], member, mark) {
					continue nextRow
				}
			}
			if listed[c] < listed[leastListed] {
				leastListed = c
			}
		}

		minimal = append(minimal, i)
		links = append(links, link{summary, i, head[leastListed]})
		head[leastListed] = int32(len(minimal))
		listed[leastListed]++
	}
	return minimal
}

func pick[T any](items []T, positions []int32) []T {
	picked := make([]T, len(positions))
	for i, at := range positions {
		picked[i] = items[at]
	}
	return picked
}

func countTo(n int) []int32 {
	numbers := make([]int32, n)
	for i := range numbers {
		numbers[i] = int32(i)
	}
	return numbers
}

func allMarked(items, marks []int32, mark int32) bool {
	for _, item := range items {
		if marks[item] != mark {
			return false
		}
	}
	return true
}

// byLength returns the positions of the lists, shortest first and otherwise in order.
func byLength(lists [][]int32) []int32 {
	longest := 0
	for _, list := range lists {
		longest = max(longest, len(list))
	}
	store := make([]int32, len(lists)+longest+2)
	order, next := store[:len(lists)], store[len(lists):]
	for _, list := range lists {
		next[len(list)+1]++
	}
	for length := range longest {
		next[length+1] += next[length]
	}
	for i, list := range lists {
		order[next[len(list)]] = int32(i)
		next[len(list)]++
	}
	return order
}

// contains reports whether one ascending list has all the items of another.
func contains(whole, items []int32) bool {
	spare := len(whole) - len(items)
	at := 0
	for i, item := range items {
		for at-i <= spare && whole[at] < item {
			at++
		}
		if at-i > spare || whole[at] != item {
			return false
		}
		at++
	}
	return true
}

func cloneRows(rows [][]int32) [][]int32 {
	store, clone := slices.Concat(rows...), make([][]int32, len(rows))
	for i, row := range rows {
		clone[i] = store[:len(row)]
		store = store[len(row):]
	}
	return clone
}
