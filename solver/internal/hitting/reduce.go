package hitting

import "slices"

// reduce applies three rules until none applies. Each keeps the optimum:
//   - a row with one column forces that column;
//   - a row that contains another row is dropped;
//   - a column is dropped if another, at no higher cost, is in all of its rows.
//
// It returns the forced columns and the rows that are left. It ends early if stop,
// which hears of the number of rows in each round, returns true.
func reduce(p Problem, stop func(rows int) bool) (forced []int32, rows [][]int32) {
	const kept, taken, dropped = 0, 1, 2
	state := make([]uint8, len(p.Cost))
	rows = cloneRows(p.Rows)
	for len(rows) > 0 && !stop(len(rows)) {
		for _, row := range rows {
			if len(row) == 1 && state[row[0]] == kept {
				state[row[0]] = taken
				forced = append(forced, row[0])
			}
		}

		left := rows[:0]
	nextRow:
		for _, row := range rows {
			for _, c := range row {
				if state[c] == taken {
					continue nextRow
				}
			}
			left = append(left, row)
		}
		rows = Minimal(left, len(p.Cost))

		dominated := dominatedColumns(rows, p.Cost)
		if len(dominated) == 0 {
			break
		}
		for _, c := range dominated {
			state[c] = dropped
		}
		for i, row := range rows {
			rows[i] = row[:0]
			for _, c := range row {
				if state[c] == kept {
					rows[i] = append(rows[i], c)
				}
			}
		}
	}
	return forced, rows
}

// Minimal returns the rows that contain no other row, each once, shortest first.
// They have the same covers as all the rows.
func Minimal(rows [][]int32, columns int) [][]int32 {
	// Each kept row is chained to one of its columns, with a 64-bit summary of them all.
	type link struct {
		summary uint64
		next    int32
	}
	store := make([]int32, 3*columns)
	head, chained, member := store[:columns], store[columns:2*columns], store[2*columns:]

	links := make([]link, 1, len(rows)+1)
	minimal := make([][]int32, 0, len(rows))
nextRow:
	for at, i := range byLength(rows) {
		row, mark := rows[i], int32(at+1)
		var summary uint64
		for _, c := range row {
			summary |= 1 << (c & 63)
			member[c] = mark
		}

		anchor := row[0]
		for _, c := range row {
			for k := head[c]; k != 0; k = links[k].next {
				if links[k].summary&^summary == 0 && allMarked(minimal[k-1], member, mark) {
					continue nextRow
				}
			}
			if chained[c] < chained[anchor] {
				anchor = c
			}
		}

		minimal = append(minimal, row)
		links = append(links, link{summary, head[anchor]})
		head[anchor] = int32(len(minimal))
		chained[anchor]++
	}
	return minimal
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

// dominatedColumns lists columns that can all be dropped together.
func dominatedColumns(rows [][]int32, cost []float64) []int32 {
	if len(rows) == 0 {
		return nil
	}
	cols := Transpose(rows, len(cost))
	var dominated []int32
	for c, own := range cols {
		if len(own) == 0 {
			continue
		}
		// A rival is in all of this column's rows, so it is in the first, which is the shortest.
		for _, rival := range rows[own[0]] {
			if int(rival) != c && cost[rival] <= cost[c] && contains(cols[rival], own) {
				dominated = append(dominated, int32(c))
				cols[c] = nil
				break
			}
		}
	}
	return dominated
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
