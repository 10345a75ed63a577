package cell

import (
	"cmp"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Kind is the kind of geometry in a cell.
type Kind int

// The kinds of geometry.
const (
	NoShape Kind = iota
	Point
	Line
	Area
)

var kinds = map[string]Kind{
	"POINT": Point, "MULTIPOINT": Point, "LINESTRING": Line, "MULTILINESTRING": Line, "POLYGON": Area, "MULTIPOLYGON": Area,
}

// ShapeOf knows the well-known text (WKT) of the Open Geospatial Consortium, also with PostGIS's SRID in front.
func ShapeOf(cell string) Kind {
	const longestStart = 48
	start, _, found := strings.Cut(cell[:min(len(cell), longestStart)], "(")
	if !found {
		return NoShape
	}

	if strings.HasPrefix(start, "SRID=") {
		_, start, _ = strings.Cut(start, ";")
	}
	kind := strings.TrimRight(strings.ToUpper(start), "ZM ")
	if kind != "GEOMETRYCOLLECTION" {
		return kinds[kind]
	}

	// A collection counts as its lines, or else as its point.
	for _, member := range []string{"LINESTRING", "POINT"} {
		if strings.Contains(strings.ToUpper(cell), member) {
			return kinds[member]
		}
	}
	return Area
}

// Parts returns the x and y of each point of WKT, in a list for each part of the shape. It is nil if the text is faulty.
func Parts(wkt string) (parts [][][2]float64) {
	if !strings.HasSuffix(wkt, ")") {
		return nil
	}

	wanted, current := ShapeOf(wkt), NoShape
	for part := range strings.SplitSeq(wkt, ")") {
		words := strings.Split(part, "(")
		for _, word := range words[:len(words)-1] {
			current = cmp.Or(ShapeOf(strings.Trim(word, ", ")+"("), current)
		}
		part = strings.Trim(words[len(words)-1], ", \t\n")
		if part == "" || current != wanted {
			continue
		}
		var points [][2]float64
		for text := range strings.SplitSeq(part, ",") {
			point, ok := twoNumbers(strings.Fields(text))
			if !ok {
				return nil
			}
			points = append(points, point)
		}
		parts = append(parts, points)
	}
	return parts
}

// TwoNumbers reads a position that is written in one cell, such as "46.95, 7.45" or [7.45, 46.95]. A height may follow.
func TwoNumbers(cell string) (pair [2]float64, ok bool) {
	const longest = 100
	if len(cell) > longest {
		return pair, false
	}
	return twoNumbers(strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune("[](),; ", r) }))
}

func twoNumbers(texts []string) (pair [2]float64, ok bool) {
	const mostAxes = 4
	if len(texts) < 2 || len(texts) > mostAxes {
		return pair, false
	}

	x, hasX := draft.Number(texts[0])
	y, hasY := draft.Number(texts[1])
	return [2]float64{x, y}, hasX && hasY
}
