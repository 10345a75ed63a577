package netmap

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/state"
)

// mostBeats is how many steps the stylesheet can play. The hops of a longer run share them.
const mostBeats = 8

// signal draws one attack.
type signal struct {
	*atlas.Frame
	attack *solver.Attack
	run    []atlas.Hop
	// hops is nil if the victims are not known.
	hops []state.Hop
	// inLanes is true if lightpaths are strands, so that the signal and its victims keep to theirs.
	inLanes bool
	// entry is how far along the first fibre the jammer enters.
	entry float64
	// counts has a badge for each hop, without a text where none is shown.
	counts []badge
}

func (m *Map) signal(f *atlas.Frame, attack *solver.Attack, routed *plan.Plan) *signal {
	s := &signal{Frame: f, attack: attack, inLanes: m.stranded() && routed != nil}
	s.run = f.Hops(attack.Run, attack.Links, m.failed()...)
	if routed != nil && len(attack.Victims) > 0 {
		s.hops = state.Spread(attack, routed)
	}
	s.entry = s.findEntry()
	s.counts = s.placeCounts()
	return s
}

// findEntry keeps clear of the fibre's first node, and if it can of any other that the fibre passes close by.
func (s *signal) findEntry() float64 {
	from, to := s.run[0].From, s.run[0].To
	line := s.Trace(s.run[0])[0]
	usual := min(line.Length()*0.38, s.clearance(s.attack.Run[0])+30)
	for _, along := range [...]float64{usual, usual * 0.55, line.Length() * 0.58} {
		if near := s.NodeAt(line.At(along, 0)); near < 0 || near == from || near == to {
			return along
		}
	}
	return usual
}

func (s *signal) length() int { return len(s.attack.Run) - 1 }

func (s *signal) beats() int { return min(s.length(), mostBeats) }

// beat is the class that tells the stylesheet when a hop's shapes appear.
func (s *signal) beat(hop int) string { return " beat-" + strconv.Itoa(hop*s.beats()/s.length()) }

func (s *signal) width() float64 {
	if s.inLanes {
		return max(5.5, s.LaneWidth*1.05)
	}
	return max(5, min(8, s.Radius*1.2))
}

// clearance is how far from a node's centre the signal stops.
func (s *signal) clearance(id string) float64 {
	return atlas.EqualizerRadius(s.MarkRadius(s.Index[id])) + 5
}

// pieces is one hop of the signal. It begins part of the way along the first fibre, and ends short of the last node.
func (s *signal) pieces(hop int) []atlas.Line {
	pieces := s.Trace(s.run[hop])
	if s.inLanes {
		pieces = s.Lane(s.attack.Lightpath, s.attack.Hop+hop)
	}

	start := pieces[0].At(s.entry, 0)
	if last := &pieces[len(pieces)-1]; hop == s.length()-1 {
		*last = shortened(*last, 0, s.clearance(s.attack.Run[hop+1]))
	}
	if hop == 0 {
		pieces[0][0] = start
	}
	return pieces
}

func (s *signal) draw() g.Node {
	var victims, run, counts g.Group
	for hop := range s.length() {
		d := ""
		for _, piece := range s.pieces(hop) {
			d += segment(piece)
		}
		run = append(run, svg.Path(d, svg.Attrs("class", "hop"+s.beat(hop), "pathLength", "1")))

		if s.hops != nil {
			victims = append(victims, s.victims(hop, d))
			counts = append(counts, s.count(hop))
		}
	}

	last := s.pieces(s.length() - 1)
	return g.Group{
		s.leaks(),
		lines("victims", victimColour, victims),
		lines("jam run", attackColour, g.Attr("stroke-width", svg.Num(s.width())), run),
		s.end(last[len(last)-1]),
		bolt(s.pieces(0)[0][0], s.entryRadius()),
		counts,
	}
}

// victims marks the lightpaths on one fibre of the run: each on its strand, or all as a band that widens with their number.
func (s *signal) victims(hop int, d string) g.Node {
	met := s.hops[hop].Met
	if len(met) == 0 {
		return nil
	}

	width := s.width() + 3 + s.width()*float64(len(met))/float64(s.attack.Radius)
	if s.inLanes {
		width = strandWidth(s.Frame) + 0.5
		d = s.victimLanes(hop)
	}
	return svg.Path(d, svg.Attrs("class", "met"+s.beat(hop), "stroke-width", svg.Num(width), "stroke-linecap", "butt"))
}

func (s *signal) victimLanes(hop int) (d string) {
	for _, meeting := range s.hops[hop].Met {
		for _, lane := range s.Lane(meeting.Lightpath, meeting.Hop) {
			line := shortened(lane, s.Radius*1.5, s.clearance(s.attack.Run[hop+1]))
			if hop == 0 {
				line[0] = lane.At(s.entry, 0)
			}
			d += segment(line)
		}
	}
	return d
}

// placeCounts sets the number hit so far beside each fibre that adds to it. The last, which is the radius, is the largest and goes first.
// An earlier one that finds no room is left out.
func (s *signal) placeCounts() []badge {
	counts := make([]badge, len(s.hops))
	taken := []atlas.Box{s.entryBox()}
	for hop, h := range slices.Backward(s.hops) {
		if len(h.New) == 0 && hop > 0 {
			continue
		}

		count := badge{text: strconv.Itoa(h.Count), size: min(11, s.LabelSize-1)}
		final := h.Count == s.attack.Radius
		if final {
			count.size = min(15, s.LabelSize+2)
		}
		spots := s.countSpots(hop, count.size)
		at, found := freeSpot(spots, count.text, count.size, taken)
		switch {
		case found:
			count.at = at
		case final:
			count.at = spots[0]
		default:
			continue
		}
		counts[hop] = count
		taken = append(taken, count.box())
	}
	return counts
}

// countSpots lists where a hop's count may go: to the left of its fibre, or else to the right.
func (s *signal) countSpots(hop int, size float64) []atlas.Point {
	aside := s.width() + size + 3
	if s.inLanes {
		aside += s.LaneWidth * float64(len(s.hops[hop].Met))
	}
	line := s.pieces(hop)[0]
	return []atlas.Point{line.At(line.Length()*0.6, -aside), line.At(line.Length()*0.6, aside)}
}

func (s *signal) count(hop int) g.Node {
	count := s.counts[hop]
	return g.If(count.text != "", svg.Group("count"+s.beat(hop), g.Attr("color", attackColour), count.draw()))
}

func (s *signal) entryRadius() float64 { return max(8, s.width()*1.25) }

func (s *signal) entryBox() atlas.Box { return atlas.Around(s.pieces(0)[0][0], s.entryRadius()) }

// end is a wall before the equalizer that stops the signal, or else an arrowhead at the lightpath's end.
func (s *signal) end(line atlas.Line) g.Node {
	class := "end" + s.beat(s.length()-1)
	if s.attack.StoppedBy == "" {
		head := arrowhead(line, line.Length()-s.width()/2, s.width()*1.15)
		return svg.Group(class, svg.Path(head, svg.Attrs("class", "spent", "fill", attackColour)))
	}
	return svg.Group(class, wall(line, s.width()+5))
}

func wall(line atlas.Line, reach float64) g.Node {
	along := line.Length() + 2
	d := segment(atlas.Line{line.At(along, -reach), line.At(along, reach)})
	return lines("stopper", equalizerColour, svg.Path(d, g.Attr("stroke-width", svg.Num(reach/2.2))))
}

// bolt marks where the jammer enters.
func bolt(at atlas.Point, r float64) g.Node {
	place := "translate(" + point(at) + ") scale(" + svg.Num(r/10) + ")"
	return svg.Group("jammer-entry", g.Attr("transform", place),
		svg.Circle(0, 0, 10, svg.Attrs("class", "spent rimmed", "fill", attackColour, "stroke", svg.Paper, "stroke-width", "1.5")),
		svg.Path("M1.5-7L-4.5 1h4l-1 6 6-8h-4z", svg.Attrs("class", "paper", "fill", svg.Paper)))
}

// covered lists the places that the entry and the counts take, for labels to keep clear of.
func (s *signal) covered() (boxes []atlas.Box) {
	for _, count := range s.counts {
		if count.text != "" {
			boxes = append(boxes, count.box())
		}
	}
	return append(boxes, s.entryBox())
}

// attack draws the scene's attack.
func (m *Map) attack(f *atlas.Frame) g.Node {
	if m.scene.Attack == nil {
		return nil
	}
	return m.signal(f, m.scene.Attack, m.scene.Routed).draw()
}

// showing is an attack as it was last asked for.
type showing struct {
	attack *solver.Attack
	take   int
}

// playedAttack plays an attack when it is new. Once the user has moved the map, it stands still.
func (m *Map) playedAttack() g.Node {
	if m.scene.Attack == nil {
		return nil
	}
	playing := !m.scene.Still && m.played != showing{m.scene.Attack, m.scene.Take}
	return g.El("g", g.If(playing, g.Attr("class", "playing")), g.Attr("data-take", strconv.Itoa(m.scene.Take)), m.attack(m.frame))
}

func (m *Map) attackEntries() []entry {
	across := atlas.Line{{X: 2, Y: 10}, {X: 13, Y: 10}}
	list := []entry{
		{bolt(atlas.Point{X: 10, Y: 10}, 8), "Entry"},
		{swatchStroke("jam", attackColour, "5"), "Jamming signal"},
	}
	if m.scene.Routed != nil {
		count := svg.Group("count", g.Attr("color", attackColour), pill(atlas.Point{X: 10, Y: 10}, "n", 11))
		list = append(list, entry{swatchStroke("victims", victimColour, "4"), "Victims"}, entry{count, "Hit so far"})
	}
	if m.scene.Attack.StoppedBy != "" {
		list = append(list, entry{g.Group{lines("jam", attackColour, svg.Path(segment(across), g.Attr("stroke-width", "4"))), wall(across, 8)}, "Stopped"})
	}
	return list
}
