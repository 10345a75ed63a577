package panel

import (
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// The fibres that the chart shows at first, and at most.
const fewFibres, mostFibres = 12, 200

// mostColumns is the widest spectrum that is drawn whole. Of a wider one, only the wavelengths in use are.
const mostColumns = 200

// The chart's measures, in pixels.
const occupancyTop, occupancyRow, occupancyText = 38.0, 15.0, 11.0

// occupancy is the chart of fibres against wavelengths.
type occupancy struct {
	expanded bool

	// network is what the rest was made of. fibres has the busiest first, and columns the wavelengths drawn, ascending.
	network any
	fibres  []litFibre
	columns []int

	// drawn is the picture of so many fibres, kept since the panel is rendered after every event.
	drawn     g.Node
	drawnRows int
}

// litFibre is a fibre with the wavelengths on it. One that is there twice is a clash.
type litFibre struct {
	state.Fibre
	wavelengths []int
}

func (o *occupancy) collect(p *plan.Plan) {
	var fibres []litFibre
	var used []int
	rows := map[state.Fibre]int{}
	links := state.FibresOf(p)
	for _, lightpath := range p.Lightpaths {
		if lightpath.Wavelength == nil {
			continue
		}
		used = append(used, *lightpath.Wavelength)
		for hop := range len(lightpath.Route) - 1 {
			fibre := links.At(&lightpath, hop)
			row, known := rows[fibre]
			if !known {
				row = len(fibres)
				rows[fibre] = row
				fibres = append(fibres, litFibre{Fibre: fibre})
			}
			fibres[row].wavelengths = append(fibres[row].wavelengths, *lightpath.Wavelength)
		}
	}

	slices.Sort(used)
	o.columns = withGaps(slices.Compact(used))
	o.fibres = busiestFirst(fibres)
}

// withGaps adds the free wavelengths between some ascending ones, if they fit: distance in the spectrum is protection.
func withGaps(used []int) (all []int) {
	if len(used) == 0 || used[len(used)-1]-used[0] >= mostColumns {
		return used
	}
	for w := used[0]; w <= used[len(used)-1]; w++ {
		all = append(all, w)
	}
	return all
}

// busiestFirst sorts plain numbers, since each further kind of sort adds to the download.
func busiestFirst(fibres []litFibre) []litFibre {
	ranks := make([]int, len(fibres))
	for row, fibre := range fibres {
		ranks[row] = len(fibre.wavelengths)*len(fibres) + len(fibres) - 1 - row
	}
	slices.Sort(ranks)

	sorted := make([]litFibre, len(fibres))
	for at, rank := range ranks {
		sorted[len(fibres)-1-at] = fibres[len(fibres)-1-rank%len(fibres)]
	}
	return sorted
}

func (o *occupancy) Render(v *view.Scope, s *state.Exports) g.Node {
	if o.network != s.Network() {
		*o = occupancy{expanded: o.expanded, network: s.Network()}
		o.collect(s.Plan)
	}
	most := min(len(o.fibres), mostFibres)
	rows := min(most, fewFibres)
	if o.expanded {
		rows = most
	}
	if o.drawnRows != rows {
		o.drawn = o.draw(s.Store, rows, chartWidth)
		o.drawnRows = rows
	}

	more := fmt.Sprintf("Show all %d fibres in use", most)
	if most < len(o.fibres) {
		more = fmt.Sprintf("Show the busiest %d of %d fibres", most, len(o.fibres))
	}
	return control.Section("Wavelengths on the busiest fibres",
		figure(v, s, "wavelengths", s.PlanNotes, o.drawn, func() []byte { return svg.File(o.draw(s.Store, most, 2*chartWidth)) }),
		g.If(most > fewFibres, control.Check(v, more, o.expanded, func(on bool) { o.expanded = on })))
}

// draw gives each of the first fibres a row, with a cell for each wavelength on it. A clash is crossed out.
func (o *occupancy) draw(s *state.Store, rows int, width float64) g.Node {
	left := 0.0
	var labels g.Group
	names := make([]string, rows)
	for row, fibre := range o.fibres[:rows] {
		letters := int(width / 40)
		names[row] = atlas.Shorten(nodeName(s, fibre.From), letters) + " → " + atlas.Shorten(nodeName(s, fibre.To), letters)
		if s.Fibres().Parallel(fibre.Fibre) {
			names[row] += " " + atlas.Shorten(fibre.Link, letters)
		}
		left = max(left, svg.TextWidth(names[row], occupancyText)+14)
	}
	for row, fibre := range o.fibres[:rows] {
		labels = append(labels, svg.Text(left-6, occupancyTop+occupancyRow*float64(row)+10, "end", names[row],
			svg.Title(fibreName(s, fibre.Fibre)+": "+spell.Count(len(fibre.wavelengths), "lightpath"))))
	}

	pitch := min(28, (width-left-8)/float64(len(o.columns)))
	span := pitch * float64(len(o.columns))
	every := 1
	for _, step := range []int{2, 5, 10, 20, 50, 100, 500, len(o.columns)} {
		if pitch*float64(every) < svg.TextWidth(itoa(slices.Max(o.columns)), occupancyText)+8 {
			every = step
		}
	}
	for column := 0; column < len(o.columns); column += every {
		labels = append(labels, svg.Text(left+pitch*(float64(column)+0.5), occupancyTop-6, "middle", itoa(o.columns[column])))
	}

	summary := fmt.Sprintf("The wavelengths on the busiest %s. The first, %s, carries %d of the %d shown.",
		spell.Count(rows, "fibre"), names[0], len(o.fibres[0].wavelengths), len(o.columns))
	return svg.Picture("chart occupancy", summary, left+max(span, 64)+8, occupancyTop+occupancyRow*float64(rows)+2,
		svg.Group("muted", svg.Attrs("fill", svg.Muted, "font-size", svg.Num(occupancyText)), labels, svg.Text(left, 14, "start", "Wavelength")),
		o.cells(rows, left, pitch))
}

// cells has one path for each colour, so that a large chart stays light.
func (o *occupancy) cells(rows int, left, pitch float64) g.Node {
	var tracks, clashes strings.Builder
	var lit [netmap.Hues]strings.Builder
	const height = occupancyRow - 3
	size := max(pitch-1, 0.8*pitch)

	for row, fibre := range o.fibres[:rows] {
		y := occupancyTop + occupancyRow*float64(row)
		tracks.WriteString(svg.Segment(left, y+height/2, left+pitch*float64(len(o.columns)), y+height/2))
		taken := make([]bool, len(o.columns))
		for _, w := range fibre.wavelengths {
			column, _ := slices.BinarySearch(o.columns, w)
			x := left + pitch*(float64(column)+0.5)
			lit[w%netmap.Hues].WriteString(svg.Segment(x, y, x, y+height))
			if taken[column] {
				clashes.WriteString(svg.Segment(x-6, y, x+6, y+height) + svg.Segment(x+6, y, x-6, y+height))
			}
			taken[column] = true
		}
	}

	drawn := g.Group{svg.Path(tracks.String(), svg.Attrs("class", "rule", "stroke", svg.Rule))}
	for hue := range lit {
		drawn = append(drawn, svg.Path(lit[hue].String(), netmap.Paint("lit", hue), svg.Attrs("stroke", "currentColor", "stroke-width", svg.Num(max(size, 0.1)))))
	}
	return append(drawn, svg.Path(clashes.String(), svg.Attrs("class", "jammer clash", "color", "#c92f19", "stroke", "currentColor", "stroke-width", "2.5")))
}
