package atlas

import "slices"

const (
	// Beyond maxLabels, the names of plain nodes are noise. Zooming in shows the rest.
	maxLabels = 110
	// After mostMisses names that find no place even by a leader line, the screen is taken to be full.
	mostMisses = 8
)

// Rank says how much a node's name matters.
type Rank int8

// The ranks. Those above Plain are named wherever there is room, by a leader line if need be.
const (
	// Unnamed is for a node that an inset names.
	Unnamed Rank = iota - 1
	Plain
	// End is an end of what is shown, such as an attack or a route.
	End
	Ringed
	Equalizing
)

// wide reports whether such a node's mark is as large as an equalizer's.
func (r Rank) wide() bool { return r >= Ringed }

// Label is a node's name, in a box that nothing else takes.
type Label struct {
	Box
	Node int
	Text string
	// Size is that of its type.
	Size float64
	// Side is where it lies from its node. The text keeps to the near edge of the box.
	Side Point
	// Led is true if it stands so far off that it needs a leader line.
	Led bool
}

// Foot is the middle of the edge, or the corner, that faces the node.
func (l *Label) Foot() Point {
	return Point{(l.Low.X*(1+l.Side.X) + l.High.X*(1-l.Side.X)) / 2, (l.Low.Y*(1+l.Side.Y) + l.High.Y*(1-l.Side.Y)) / 2}
}

// labelling is the state of one pass over the nodes.
type labelling struct {
	*Frame
	ranks   []Rank
	labels  []Label
	taken   []Box
	leaders []Line
	// misses counts the nodes of a round for which no leader line found a place.
	misses int
	// near is reused for the nodes around each label.
	near []int
}

// Labels names as many nodes as fit, clear of each other and of what covers the map: by rank, and then by load; loads may be nil.
// A name that would be nearer to another node than to its own gets a leader line or, if its node is plain, is left out.
func (f *Frame) Labels(ranks []Rank, loads []int, covered ...Box) []Label {
	l := labelling{Frame: f, ranks: ranks, taken: slices.Clip(covered)}
	for rank := Equalizing; rank > Plain; rank-- {
		left := l.placeAll(l.ranked(rank, loads), l.place)
		left = l.placeAll(left, func(v int) Label { return l.lead(v, true) })
		l.placeAll(left, func(v int) Label { return l.lead(v, false) })
	}

	plain := l.ranked(Plain, loads)
	l.placeAll(plain[:min(len(plain), max(0, maxLabels-len(l.labels)))], l.place)
	return l.labels
}

// ranked lists the nodes of a rank that are on the screen, the most loaded first.
func (l *labelling) ranked(rank Rank, loads []int) (nodes []int) {
	for v, at := range l.Points {
		if l.ranks[v] == rank && l.Shows(at, at, 0) {
			nodes = append(nodes, v)
		}
	}
	if loads != nil {
		slices.SortStableFunc(nodes, func(a, b int) int { return loads[b] - loads[a] })
	}
	return nodes
}

// placeAll takes the label that place finds for each node, and returns the nodes that got none.
func (l *labelling) placeAll(nodes []int, place func(v int) Label) (left []int) {
	l.misses = 0
	for _, v := range nodes {
		label := place(v)
		if label.Text == "" {
			left = append(left, v)
			continue
		}

		l.labels = append(l.labels, label)
		l.taken = append(l.taken, label.Box)
		if label.Led {
			l.leaders = append(l.leaders, l.Leader(&label))
		}
	}
	return left
}

// reach is how far from a node its mark keeps labels away.
func (f *Frame) reach(v int, wide bool) float64 {
	if wide {
		return EqualizerRadius(f.MarkRadius(v))
	}
	return f.MarkRadius(v) + 1
}

// place returns the best label beside a node that is still free, or one without a text.
func (l *labelling) place(v int) Label {
	for _, label := range l.places(v, l.ranks[v].wide()) {
		if l.free(label.Box) && !l.coversMark(&label, true) && !l.crossed(label.Box) {
			return label
		}
	}
	return Label{}
}

func (l *labelling) free(box Box) bool { return !slices.ContainsFunc(l.taken, box.Overlaps) }

// holds reports whether all of a box is on the screen.
func (f *Frame) holds(box Box) bool {
	return box.Low.X >= 0 && box.Low.Y >= 0 && box.High.X <= f.Size.X && box.High.Y <= f.Size.Y
}

// coversMark looks at the marks of the nodes that matter, and at the plain ones too if asked.
func (l *labelling) coversMark(label *Label, plainToo bool) bool {
	widest := EqualizerRadius(l.Radius)
	l.near = l.grid.near(l.near[:0], Box{Around(label.Low, widest).Low, Around(label.High, widest).High})
	for _, u := range l.near {
		if u == label.Node || !plainToo && l.ranks[u] == Plain {
			continue
		}
		if distance := label.Distance(l.Points[u]); distance < widest && distance < l.reach(u, l.ranks[u].wide()) {
			return true
		}
	}
	return false
}

// Shorten trims a name to so many letters.
func Shorten(name string, most int) string {
	letters := []rune(name)
	if len(letters) <= most {
		return name
	}
	return string(letters[:most-1]) + "…"
}
