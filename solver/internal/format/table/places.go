package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// places reads where the ends of a table's pairs are. A nil one stands for a table that does not say.
type places struct {
	*part
	geometry int
	// axes holds the columns of each end's longitude, latitude and whole position.
	axes  [2][3]int
	nodes *draft.Draft
	seen  map[string]bool
}

func (p *part) newPlaces() *places {
	if !p.Has(column.Geometry, column.FromLon, column.FromPoint, column.ToLon, column.ToPoint) {
		return nil
	}
	return &places{part: p, geometry: p.Column(column.Geometry), seen: map[string]bool{}, axes: [2][3]int{
		{p.Column(column.FromLon), p.Column(column.FromLat), p.Column(column.FromPoint)},
		{p.Column(column.ToLon), p.Column(column.ToLat), p.Column(column.ToPoint)},
	}}
}

func (l *places) addNode(node draft.Node) {
	if l.nodes == nil {
		l.nodes = l.newDraft(draft.AsNodes)
		l.nodes.Auxiliary = true
	}
	if !l.seen[nodename.Fold(node.Key)] || node.Key == "" {
		l.seen[nodename.Fold(node.Key)] = true
		l.nodes.AddNode(node)
	}
}

// isPoint takes a row that is a node among a map's lines.
func (l *places) isPoint(row Row) bool {
	if l == nil || cell.ShapeOf(row.Cell(l.geometry)) != cell.Point {
		return false
	}

	named := slices.IndexFunc(l.sample.Titles, func(title string) bool {
		role, _ := column.Suggest(title)
		return role == column.Name
	})
	l.addNode(draft.Node{At: row.At, Key: cmp.Or(row.Cell(named), row.Cell(l.Column(column.ID))), Degrees: l.point(row, l.geometry)})
	return true
}

func (l *places) end(row Row, side int) *[2]float64 {
	if at := l.point(row, l.axes[side][2]); at != nil {
		return at
	}
	return l.position(row, l.axes[side][0], l.axes[side][1])
}

// lines returns the row's geometry, with its parts joined across gaps up to a size.
func (l *places) lines(row Row, bridged float64) [][][2]float64 {
	text := row.Cell(l.geometry)
	if draft.Blank(text) {
		return nil
	}

	parts := cell.Parts(text)
	if cell.ShapeOf(text) != cell.Line || parts == nil {
		l.Failf(row.At, "%.40q is not a line; write it like LINESTRING (7.4 46.9, 8.5 47.4)", text)
	}
	return draft.Join(parts, bridged)
}

// locate gives a pair's ends their positions and, if it is to be measured, the pair the length of its line.
func (l *places) locate(row Row, pair *draft.Pair, measure bool) {
	if l == nil {
		return
	}

	at := [2]*[2]float64{l.end(row, 0), l.end(row, 1)}
	if points := slices.Concat(l.lines(row, math.MaxFloat64)...); len(points) > 1 {
		at[0] = cmp.Or(at[0], &points[0])
		at[1] = cmp.Or(at[1], &points[len(points)-1])
		if measure {
			pair.Km = draft.KmAlong(points)
			l.Notef("The lengths were measured along the links' lines.")
		}
	}
	for side, key := range [2]string{pair.From, pair.To} {
		if at[side] != nil && key != "" {
			l.addNode(draft.Node{At: row.At, Key: key, Degrees: at[side]})
		}
	}
}

// addLines adds a link whose ends have no names.
func (l *places) addLines(d *draft.Draft, row Row, km float64) {
	lines := l.lines(row, 0)
	from, to := l.end(row, 0), l.end(row, 1)
	if lines == nil && from != nil && to != nil {
		lines = [][][2]float64{{*from, *to}}
	}
	if lines == nil {
		l.Failf(row.At, "the link has no line and no ends; give it one, or delete it")
	}

	if len(lines) > 1 {
		km = 0 // it is that of all parts together
	}
	for _, points := range lines {
		if d.Within(row.At, len(d.Lines)+1, draft.MaxLinks, "links") {
			d.Lines = append(d.Lines, draft.Line{At: row.At, Points: points, Km: km})
		}
	}
}

func (t *table) position(row Row, x, y int) *[2]float64 {
	if draft.Blank(row.Cell(x)) || draft.Blank(row.Cell(y)) {
		return nil
	}
	return &[2]float64{t.Coordinate(row.At, row.Cell(x)), t.Coordinate(row.At, row.Cell(y))}
}

// point reads a position in one cell. WKT and lists have the longitude first, and "46.95, 7.45", as maps print it, the latitude.
func (p *part) point(row Row, c int) *[2]float64 {
	text := row.Cell(c)
	if draft.Blank(text) || strings.HasSuffix(text, "EMPTY") {
		return nil
	}
	if parts := cell.Parts(text); cell.ShapeOf(text) == cell.Point && parts != nil {
		return &parts[0][0]
	}

	at, ok := cell.TwoNumbers(text)
	if !ok {
		p.Failf(row.At, "%.40q is not a position; write it like POINT (7.45 46.95), or leave the cell empty", text)
	}
	if p.hasLatitudeFirst(c) {
		return &[2]float64{at[1], at[0]}
	}
	return &at
}

func (p *part) hasLatitudeFirst(c int) bool {
	if first, settled := p.latitudeFirst[c]; settled {
		return first
	}

	first := true
	for _, cells := range p.sample.Rows {
		text := Row{Cells: cells}.Cell(c)
		at, _ := cell.TwoNumbers(text)
		first = first && !cell.IsBracketed(text) && math.Abs(at[0]) <= 90
	}
	if titled, stated := column.LatitudeFirst(p.sample.Titles[c]); stated {
		first = titled
	} else if first {
		p.Notef("The positions in %s were read as latitude and then longitude.", p.sample.Call(c))
	}

	if p.latitudeFirst == nil {
		p.latitudeFirst = map[int]bool{}
	}
	p.latitudeFirst[c] = first
	return first
}
