package netmap

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// mostBadges is how many strands carry their names. More would hide the strands, and carry only their wavelengths.
const mostBadges = 12

// strandColours has no green, red or amber, which mean proven, the signal and its victims. The stylesheet has their twins.
var strandColours = [...]string{"#0877a8", "#8b46c9", "#8a5a2b", "#c2358b", "#3f4fb5", "#5b6675", "#264f73", "#7a2f5e"}

// look is how a strand is told from the others.
type look struct {
	// tone is a position in strandColours, counted round.
	tone  int
	label string
	// number is the strand's wavelength, if it has one.
	number string
}

// look alone decides a strand's colour and label, on the map and in exports.
func (m *Map) look(lightpath int) look {
	p := m.store.Plan
	l := look{tone: lightpath, label: p.LightpathName(lightpath)}
	if w := p.Lightpaths[lightpath].Wavelength; w != nil {
		l.tone = *w
		l.number = "λ" + strconv.Itoa(*w)
	}
	return l
}

// named adds the wavelength's number to a name, since colours repeat and not everyone can tell them apart.
func (l look) named(name string) string {
	if l.number == "" {
		return name
	}
	return name + " " + l.number
}

// paint sets the colour that a strand's shapes take as currentColor.
func (l look) paint(class string) g.Node { return Paint(class, l.tone) }

// Hues is the number of colours that strands and wavelengths take in turn.
const Hues = len(strandColours)

// Paint gives an element of a class the colour of a wavelength, as currentColor.
func Paint(class string, wavelength int) g.Node {
	tone := wavelength % Hues
	return svg.Attrs("class", class+" hue-"+strconv.Itoa(tone), "color", strandColours[tone])
}

// stranded reports whether each lightpath is drawn. Those of a scenario are not the plan's, and an argument's attacks take their place.
func (m *Map) stranded() bool {
	return len(m.graph.Routes) > 0 && m.scene.Cuts == nil && m.scene.Scenario == nil && m.scene.Argument == nil
}

// strands draws the links thin, and each lightpath along them.
func (m *Map) strands(f *atlas.Frame) g.Node {
	var drawn g.Group
	for lightpath := range f.Routes {
		drawn = append(drawn, strand(f, lightpath, m.look(lightpath)))
	}
	return g.Group{
		linksAround(f, nil),
		svg.Group("strands", drawn),
	}
}

func strandWidth(f *atlas.Frame) float64 { return max(1.2, f.LaneWidth*0.5) }

// strand runs from a dot to an arrowhead, and bends through the nodes between.
func strand(f *atlas.Frame, lightpath int, l look) g.Node {
	route := f.Routes[lightpath]
	var d strings.Builder
	var first, last atlas.Line
	var corner atlas.Point
	for hop := range route {
		for piece, lane := range f.Lane(lightpath, hop) {
			line := shortened(lane, f.Radius*1.5, f.Radius*1.5)
			switch {
			case hop == 0 && piece == 0:
				line = shortened(lane, f.Radius*2.2, f.Radius*1.5)
				first = line
				d.WriteString("M" + point(line[0]))
			case piece > 0:
				d.WriteString("M" + point(line[0]))
			default:
				d.WriteString("Q" + point(midway(corner, lane[0])) + " " + point(line[0]))
			}
			if hop == len(route)-1 {
				line[1] = shortened(lane, 0, f.Radius*2.8)[1]
			}

			d.WriteString("L" + point(line[1]))
			last = line
			corner = lane[1]
		}
	}
	size := max(2.2, f.LaneWidth*0.62)

	return g.El("g", l.paint("strand"), svg.Attrs("data-testid", "strand", "fill", "currentColor"), svg.Title(l.named(l.label)),
		svg.Path(d.String(), svg.Attrs("fill", "none", "stroke", "currentColor", "stroke-width", svg.Num(strandWidth(f)))),
		svg.Circle(first[0].X, first[0].Y, size*0.75),
		svg.Path(arrowhead(last, last.Length(), size)))
}

// badge is a short text on a pill.
type badge struct {
	at   atlas.Point
	text string
	size float64
}

func (b badge) box() atlas.Box { return pillBox(b.at, b.text, b.size) }

func (b badge) draw() g.Node { return pill(b.at, b.text, b.size) }

// strandBadges has one for each strand, clear of the nodes, of the others and of what is taken. One that finds no room has no text.
func (m *Map) strandBadges(f *atlas.Frame, taken []atlas.Box) []badge {
	if !m.stranded() {
		return nil
	}
	for v, at := range f.Points {
		taken = append(taken, atlas.Around(at, f.MarkRadius(v)))
	}

	badges := make([]badge, len(f.Routes))
	for lightpath := range badges {
		l := m.look(lightpath)
		text, size := l.named(atlas.Shorten(l.label, 12)), min(12, f.LabelSize-1)
		if len(f.Routes) > mostBadges {
			text = l.number
			size = min(9, size)
		}
		if text == "" {
			continue
		}
		if at, found := freeSpot(f.BadgeSpots(lightpath), text, size, taken); found {
			badges[lightpath] = badge{at, text, size}
			taken = append(taken, badges[lightpath].box())
		}
	}
	return badges
}

// badges names the strands. They lie above an attack, so that its victims can be named too.
func (m *Map) badges(f *atlas.Frame) g.Node {
	var drawn g.Group
	for lightpath, b := range m.strandBadges(f, m.covered(f)) {
		if b.text != "" {
			drawn = append(drawn, g.El("g", m.look(lightpath).paint("badge"), b.draw()))
		}
	}
	return drawn
}

// pill is a short text on a rounded patch of currentColor.
func pill(at atlas.Point, text string, size float64) g.Node {
	box := pillBox(at, text, size)
	width, height := box.Size().X, box.Size().Y
	return g.Group{
		svg.Rect(box.Low.X, box.Low.Y, width, height, svg.Attrs("rx", svg.Num(height/2), "class", "rimmed", "fill", "currentColor", "stroke", svg.Paper)),
		svg.Text(at.X, at.Y+size*0.36, "middle", text, svg.Attrs("class", "paper", "fill", svg.Paper, "font-size", svg.Num(size), "font-weight", "700")),
	}
}

func pillBox(at atlas.Point, text string, size float64) atlas.Box {
	height := size + 5
	width := max(height, svg.TextWidth(text, size)+8)
	return atlas.Box{Low: atlas.Point{X: at.X - width/2, Y: at.Y - height/2}, High: atlas.Point{X: at.X + width/2, Y: at.Y + height/2}}
}

// freeSpot is the first of some points at which a pill overlaps nothing that is taken.
func freeSpot(spots []atlas.Point, text string, size float64, taken []atlas.Box) (at atlas.Point, found bool) {
	for _, at := range spots {
		if !slices.ContainsFunc(taken, pillBox(at, text, size).Overlaps) {
			return at, true
		}
	}
	return at, false
}

func point(p atlas.Point) string { return svg.Num(p.X) + " " + svg.Num(p.Y) }

func midway(a, b atlas.Point) atlas.Point { return atlas.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2} }

func segment(line atlas.Line) string { return "M" + point(line[0]) + "L" + point(line[1]) }

// shortened takes a length off each end of a line, but never more than two fifths of it.
func shortened(line atlas.Line, start, end float64) atlas.Line {
	length := line.Length()
	return atlas.Line{line.At(min(start, length*0.4), 0), line.At(length-min(end, length*0.4), 0)}
}

// arrowhead is the path data of a triangle whose base lies across a line.
func arrowhead(line atlas.Line, along, size float64) string {
	return "M" + point(line.At(along-0.5, size)) + "L" + point(line.At(along+1.8*size, 0)) + "L" + point(line.At(along-0.5, -size)) + "Z"
}
