package assemble

import (
	"math"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// sites finds the node at a point of a map.
type sites struct {
	// reach is how far from a node a line may end, in the map's units.
	reach   float64
	grid    map[[2]int64][]draft.Node
	exactly map[[2]float64]draft.Node
	taken   map[string]bool
	last    int
}

// snapLines makes links of the lines on a map. A line ends at the nearest point of the files, or else at a node of its own.
func snapLines(drafts []*draft.Draft) {
	const degrees, metres = 0.02, 2000.0
	s := &sites{reach: degrees, grid: map[[2]int64][]draft.Node{}, exactly: map[[2]float64]draft.Node{}, taken: map[string]bool{}}
	for _, d := range drafts {
		for _, line := range d.Lines {
			if !draft.OnGlobe(line.Points[0]) {
				s.reach = metres
			}
		}
		for _, node := range d.Nodes {
			s.taken[node.Key] = true
		}
	}

	for _, d := range drafts {
		for i := 0; i < len(d.Nodes) && d.Role == draft.AsNodes; i++ {
			node := &d.Nodes[i]
			if node.Key == "" {
				node.Key = s.newKey()
			}
			if node.Degrees != nil {
				s.add(draft.Node{At: draft.Nowhere, Key: node.Key, Degrees: node.Degrees})
			}
		}
	}

	for _, d := range drafts {
		if len(d.Lines) > 0 {
			joinAtDateLine(d)
			s.snap(d)
		}
	}
}

// joinAtDateLine makes one line of those that a map has parted at 180°.
func joinAtDateLine(d *draft.Draft) {
	var parts [][][2]float64
	d.Lines = slices.DeleteFunc(d.Lines, func(line draft.Line) bool {
		isParted := draft.OnDateLine(line.Points[0]) || draft.OnDateLine(line.Points[len(line.Points)-1])
		if isParted {
			parts = append(parts, line.Points)
		}
		return isParted
	})
	for _, points := range draft.Join(parts, 0) {
		d.Lines = append(d.Lines, draft.Line{At: draft.Nowhere, Points: points})
	}
}

func (s *sites) newKey() string {
	for {
		s.last++
		if key := strconv.Itoa(s.last); !s.taken[key] {
			return key
		}
	}
}

func (s *sites) square(at [2]float64) [2]int64 {
	const furthest = 1 << 40
	index := func(x float64) int64 { return int64(max(-furthest, min(math.Floor(x/s.reach), furthest))) }
	return [2]int64{index(at[0]), index(at[1])}
}

func (s *sites) add(node draft.Node) {
	square := s.square(*node.Degrees)
	s.grid[square] = append(s.grid[square], node)
	s.exactly[*node.Degrees] = node
}

func (s *sites) nearest(at [2]float64, within float64) (found draft.Node, ok bool) {
	centre := s.square(at)
	for i := range int64(9) {
		for _, node := range s.grid[[2]int64{centre[0] + i%3 - 1, centre[1] + i/3 - 1}] {
			if distance := draft.Apart(at, *node.Degrees); distance < within || distance == within && !ok {
				found = node
				ok = true
				within = distance
			}
		}
	}
	return found, ok
}

func (s *sites) snap(d *draft.Draft) {
	listed := map[string]bool{}
	made := 0
	use := func(node draft.Node) string {
		if !listed[node.Key] {
			listed[node.Key] = true
			d.AddNode(node)
		}
		return node.Key
	}
	end := func(line draft.Line, at [2]float64) string {
		// On a short line, both ends could be within reach of one node.
		extent := draft.Apart(line.Points[0], line.Points[len(line.Points)-1])
		node, ok := s.nearest(at, min(s.reach, extent/10))
		if !ok {
			node = draft.Node{At: line.At, Key: s.newKey(), Degrees: &at}
			s.add(node)
			made++
		}
		return use(node)
	}

	// All ends are found first, so that a line is cut at the ends of later ones too.
	ends := make([][2]string, len(d.Lines))
	for i := 0; i < len(d.Lines) && d.Err == nil; i++ {
		line := d.Lines[i]
		ends[i] = [2]string{end(line, line.Points[0]), end(line, line.Points[len(line.Points)-1])}
	}

	cut := 0
	for i := 0; i < len(d.Lines) && d.Err == nil; i++ {
		cut += s.addLinks(d, d.Lines[i], ends[i], use)
	}

	d.Lines, d.TwoWay = nil, true
	d.Weights = false
	d.Table.Guessed = true
	d.Caveatf("The lines name no ends, so each was joined to the nodes where it starts and stops.")
	if made > 0 {
		d.Inferf("", "Made up %s where a line ends at no point of the files.", spell.Count(made, "node"))
	}
	if cut > 0 {
		d.Inferf("", "Split the lines at %s that they run through.", spell.Count(cut, "node"))
	}
}

// addLinks cuts a line at each node that it runs through exactly, and returns how many those are.
func (s *sites) addLinks(d *draft.Draft, line draft.Line, ends [2]string, use func(draft.Node) string) (cuts int) {
	from, start := ends[0], 0
	for i := 1; i < len(line.Points)-1; i++ {
		node, ok := s.exactly[line.Points[i]]
		if ok && node.Key != from && node.Key != ends[1] {
			d.AddLink(draft.Pair{At: line.At, From: from, To: use(node), Km: draft.KmAlong(line.Points[start : i+1])})
			from, start = node.Key, i
			cuts++
		}
	}

	km := line.Km
	if cuts > 0 || km == 0 {
		km = draft.KmAlong(line.Points[start:])
	}
	d.AddLink(draft.Pair{At: line.At, From: from, To: ends[1], Km: km})
	return cuts
}
