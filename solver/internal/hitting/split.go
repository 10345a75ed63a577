package hitting

// split groups rows that are joined by columns, and returns the groups, smallest first.
// It renumbers the rows' columns in place.
func split(rows [][]int32, cost []float64) []*part {
	if len(rows) == 0 {
		return nil
	}

	w := walk{
		rows:    rows,
		cols:    Transpose(rows, len(cost)),
		number:  make([]int32, len(cost)),
		reached: make([]bool, len(rows)),
		ordered: make([][]int32, 0, len(rows)),
		names:   make([]int32, 0, len(cost)),
	}
	var parts []*part
	var columns [][]int32
	for seed, own := range w.cols {
		if w.number[seed] == 0 && len(own) > 0 {
			w.spread(int32(seed))
			parts = append(parts, newPart(w.ordered, w.names, cost))
			columns = append(columns, w.names)
		}
	}

	sorted := make([]*part, len(parts))
	for i, k := range byLength(columns) {
		sorted[i] = parts[k]
	}
	return sorted
}

// walk goes through a problem breadth first, so that neighbours get numbers that are close.
type walk struct {
	rows, cols [][]int32
	// number holds a column's in its part, from 1, once it is reached.
	number  []int32
	reached []bool
	// ordered and names are the rows and the columns of the last part. The next one's follow them in memory.
	ordered [][]int32
	names   []int32
}

// spread gathers the part that has a column.
func (w *walk) spread(seed int32) {
	w.ordered = w.ordered[len(w.ordered):]
	w.names = w.names[len(w.names):]
	w.numberOf(seed)

	for at := 0; at < len(w.names); at++ {
		for _, r := range w.cols[w.names[at]] {
			if w.reached[r] {
				continue
			}

			row := w.rows[r]
			w.reached[r] = true
			w.ordered = append(w.ordered, row)
			for i, c := range row {
				row[i] = w.numberOf(c)
			}
		}
	}
}

// numberOf returns a column's number in its part, and gives it one if it is new.
func (w *walk) numberOf(c int32) int32 {
	if w.number[c] == 0 {
		w.names = append(w.names, c)
		w.number[c] = int32(len(w.names))
	}
	return w.number[c] - 1
}

// Transpose lists, for each of count items, the lists that have it, in ascending order.
func Transpose(lists [][]int32, count int) [][]int32 {
	entries := 0
	for _, list := range lists {
		entries += len(list)
	}

	store := make([]int32, count+1+entries)
	next, store := store[:count+1], store[count+1:]
	for _, list := range lists {
		for _, item := range list {
			next[item+1]++
		}
	}

	holders := make([][]int32, count)
	for item := range holders {
		next[item+1] += next[item]
		holders[item] = store[next[item]:next[item+1]:next[item+1]]
	}

	for i, list := range lists {
		for _, item := range list {
			store[next[item]] = int32(i)
			next[item]++
		}
	}
	return holders
}
