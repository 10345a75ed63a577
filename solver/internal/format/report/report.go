// Package report writes a plan and its results as CSV tables that package table reads back.
package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/csvtable"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// Nodes lists each node with its load.
func Nodes(p *plan.Plan, loads []int) []byte {
	equipped := draft.Equalizers(p)
	rows := [][]string{{"node", "label", "lon", "lat", "x", "y", "cost", "site", "equalizer", "load"}}
	for i, node := range p.Nodes {
		rows = append(rows, []string{
			node.ID, node.Label, optional(node.Lon), optional(node.Lat), optional(node.X), optional(node.Y),
			spell.Decimal(node.Price()), string(node.Site), spell.YesNo(equipped[node.ID]), strconv.Itoa(loads[i]),
		})
	}
	return csvtable.Write(rows)
}

// Links lists each link with the lightpaths on its two fibres.
func Links(p *plan.Plan, loads [][2]int) []byte {
	rows := [][]string{{"from", "to", "km", "load forward", "load back"}}
	isNamed := slices.ContainsFunc(p.Links, func(link plan.Link) bool { return link.ID != "" })
	if isNamed {
		rows[0] = append(rows[0], "link", "srlg")
	}
	risks := draft.RisksOf(p)
	for i, link := range p.Links {
		row := []string{link.From, link.To, length(link.Km), strconv.Itoa(loads[i][0]), strconv.Itoa(loads[i][1]), link.ID, cell.JoinLabels(risks[link.ID])}
		rows = append(rows, row[:len(rows[0])])
	}
	return csvtable.Write(rows)
}

// Lightpaths lists each lightpath with its attack radius, with and without the plan's equalizers. The GSNRs may be nil.
func Lightpaths(net *network.Network, radii, unprotected []int, gsnrs []float64) []byte {
	p := net.Plan
	header := []string{"lightpath", "hops", "radius", "unprotected radius"}
	if gsnrs != nil {
		header = append(header, "GSNR dB")
	}
	coloured := slices.ContainsFunc(p.Lightpaths, func(lightpath plan.Lightpath) bool { return lightpath.Wavelength != nil })
	if coloured {
		header = append(header, "wavelength")
	}

	hasBackups := p.HasBackups()
	if hasBackups {
		header = append(header, "protects")
	}
	if net.HasParallelLinks() {
		header = append(header, "links")
	}

	table := newRouteTable(p, header...)
	for i, lightpath := range p.Lightpaths {
		cells := []string{p.LightpathName(i), strconv.Itoa(len(lightpath.Route) - 1), strconv.Itoa(radii[i]), strconv.Itoa(unprotected[i])}
		if gsnrs != nil {
			cells = append(cells, strconv.FormatFloat(gsnrs[i], 'f', 2, 64))
		}
		if lightpath.Wavelength != nil {
			cells = append(cells, strconv.Itoa(*lightpath.Wavelength))
		} else if coloured {
			cells = append(cells, "")
		}
		if hasBackups {
			cells = append(cells, lightpath.Protects)
		}
		cells = append(cells, cell.JoinLabels(net.LinkIDs(net.Routes[i])))
		table.add(lightpath.Route, cells[:len(header)]...)
	}
	return table.Bytes()
}

// Point is a placement on the trade-off curve.
type Point struct {
	MaxLAR     int
	Cost       float64
	Equalizers []string
	Optimal    bool
	// WorstMaxLAR is zero without scenarios.
	WorstMaxLAR int
	// Exposed is nil without backups.
	Exposed *int
}

// Sweep lists the points of a trade-off curve.
func Sweep(points []Point) []byte {
	rows := [][]string{{"maxLAR", "cost", "equalizers", "optimal", "nodes"}}
	withScenarios := slices.ContainsFunc(points, func(point Point) bool { return point.WorstMaxLAR > 0 })
	if withScenarios {
		rows[0] = append(rows[0], "worstMaxLAR")
	}
	withBackups := !slices.ContainsFunc(points, func(point Point) bool { return point.Exposed == nil })
	if withBackups {
		rows[0] = append(rows[0], "exposed")
	}
	for _, point := range points {
		row := []string{
			strconv.Itoa(point.MaxLAR), spell.Decimal(point.Cost), strconv.Itoa(len(point.Equalizers)), spell.YesNo(point.Optimal),
			strings.Join(point.Equalizers, " | "),
		}
		if withScenarios {
			row = append(row, strconv.Itoa(point.WorstMaxLAR))
		}
		if withBackups {
			row = append(row, strconv.Itoa(*point.Exposed))
		}
		rows = append(rows, row)
	}
	return csvtable.Write(rows)
}

func optional(x *float64) string {
	if x == nil {
		return ""
	}
	return spell.Decimal(*x)
}

func length(km float64) string {
	if km == 0 {
		return ""
	}
	return spell.Decimal(km)
}
