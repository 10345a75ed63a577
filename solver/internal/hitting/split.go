package hitting

// Component is a set of rows that shares no column with the other rows.
type Component struct {
	// Columns has the given number of each column, and Positions the given position of each row.
	Columns, Positions []int32
	// Rows has the same rows, with their columns as positions in Columns.
	Rows [][]int32
}

// Split returns the connected components of some rows, those with the fewest columns first.
// Each is in breadth-first order, which keeps neighbouring rows and columns close in memory.
// It renumbers the columns of the given rows in place.
func Split(rows [][]int32, columns int) []Component {
	if len(rows) == 0 {
		return nil
	}

	w := walk{
		rows:    rows,
		cols:    Transpose(rows, columns),
		number:  make([]int32, columns),
		reached: make([]bool, len(rows)),
	}
	var components []Component
	var columnLists [][]int32
	columnStore, rowStore := make([]int32, 0, columns), make([]int32, 0, len(rows))
	for seed, own := range w.cols {
		if w.number[seed] != 0 || len(own) == 0 {
			continue
		}
		c := Component{Columns: columnStore, Positions: rowStore}
		w.gather(&c, int32(seed))
		columnStore, rowStore = c.Columns[len(c.Columns):], c.Positions[len(c.Positions):]
		components = append(components, c)
		columnLists = append(columnLists, c.Columns)
	}
	return pick(components, byLength(columnLists))
}

// walk is a breadth-first search through rows and columns. It renumbers the columns of each row that it reaches.
type walk struct {
	rows, cols [][]int32
	// number holds 1 more than each column's position in its component, or 0 until the column is reached.
	number  []int32
	reached []bool
}

// gather fills an empty component with all that is connected to a column.
func (w *walk) gather(into *Component, seed int32) {
	w.numberIn(into, seed)
	for at := 0; at < len(into.Columns); at++ {
		for _, r := range w.cols[into.Columns[at]] {
			if w.reached[r] {
				continue
			}

			row := w.rows[r]
			w.reached[r] = true
			into.Positions = append(into.Positions, r)
			for i, c := range row {
				row[i] = w.numberIn(into, c)
			}
		}
	}
	into.Rows = pick(w.rows, into.Positions)
}

// numberIn returns a column's position in a component, and adds the column if it is new.
func (w *walk) numberIn(component *Component, c int32) int32 {
	if w.number[c] == 0 {
		component.Columns = append(component.Columns, c)
		w.number[c] = int32(len(component.Columns))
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
