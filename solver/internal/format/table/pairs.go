package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// pairReader reads a list of links or demands.
type pairReader struct {
	*part
	d *draft.Draft
	// The columns, each of which is -1 if the table lacks it.
	from, to, ends, length, volume, unit, lengthUnit, wanted, id int
	neighbours, risks                                            []int
	scale                                                        float64
	places                                                       *places
}

func (p *part) readPairs() {
	r := &pairReader{
		part: p, d: p.newDraft(p.Holds),
		from: p.Column(column.From), to: p.Column(column.To), ends: p.Column(column.Ends), neighbours: p.Columns(column.Neighbours),
		length: p.Column(column.Km, column.Weight), volume: p.Column(column.Volume, column.Weight),
		unit: p.Column(column.Units), lengthUnit: -1, wanted: p.Column(column.Lightpaths), id: p.Column(column.ID), places: p.newPlaces(),
		risks: p.Columns(column.Risk),
	}
	if !r.prepare() {
		return
	}

	// A sample of the names is enough to turn most lists of too many nodes down early.
	names := map[string]bool{}
	rows := 0
	for row := range p.rows() {
		pair := r.readRow(row)
		rows++
		if rows%8 == 0 {
			names[pair.From], names[pair.To] = true, true
			p.Within(row.At, len(names), draft.MaxNodes, "nodes")
		}
	}

	if p.Ports {
		p.Inferf("", "The ends were read as devices with their ports, and each device is one node.")
	}
	p.checkCounts(r.d)
}

// prepare reports whether the mapping has what a pair needs.
func (r *pairReader) prepare() bool {
	isNamed := r.from >= 0 && (r.to >= 0 || r.neighbours != nil) || r.ends >= 0
	switch {
	case !isNamed && (r.from >= 0 || r.to >= 0):
		r.Failf(r.headerAt(), "the header names only one end of each link or demand; call the two columns from and to")
	case !isNamed && (r.places == nil || r.Holds == draft.AsDemands):
		r.Failf(r.headerAt(), "no columns are the two ends of each link or demand; say which are from and to")
	}

	switch r.Holds {
	case draft.AsLinks, draft.AsRisks:
		r.volume = -1
	case draft.AsDemands:
		r.length = -1
	default:
		r.wanted = -1
	}
	if r.wanted >= 0 {
		r.d.Kind = plan.Requests
		r.Notef("Each row was repeated as often as its column %s says.", r.sample.Call(r.wanted))
	}

	r.scale = r.lengthScale()
	r.d.Weights = !r.Has(column.Km)
	r.numeric = []int{r.length, r.volume}
	r.checkLength()
	return r.Err == nil
}

// lengthScale is the size in km of the unit that the title names. One that the user states is applied later, as for every format.
func (r *pairReader) lengthScale() float64 {
	unit := r.titledUnit()
	if r.AnswerFor(draft.Unit, r.view) != "none" && r.sample.Any(r.unit, func(text string) bool { return cell.Kilometres[strings.ToLower(text)] > 0 }) {
		r.lengthUnit, r.unit = r.unit, -1
		return cmp.Or(draft.Units[unit], 1)
	}
	r.d.OpenUnit = unit == "" || r.AnswerFor(draft.Unit, r.view) != ""
	if r.d.OpenUnit || r.length < 0 {
		return 1
	}
	if unit != "km" {
		r.Notef("The lengths in the column %s were converted to km.", r.sample.Call(r.length))
	}
	return draft.Units[unit]
}

func (r *pairReader) readRow(row Row) draft.Pair {
	pair := draft.Pair{At: row.At}
	length, volume := withUnit(row, r.length, r.lengthUnit), withUnit(row, r.volume, r.unit)
	switch {
	case r.length == r.volume:
		pair.Km = r.weight(row.At, withUnit(row, r.length, max(r.unit, r.lengthUnit)))
		pair.Volume = pair.Km
	case r.volume < 0 && r.d.Weights:
		pair.Km = r.weight(row.At, length)
	default:
		pair.Km = r.amount(row.At, "length", length, r.scale, cell.Kilometres)
		pair.Volume = r.amount(row.At, "volume", volume, 1, cell.Gigabits)
	}

	switch {
	case r.places.isPoint(row):
		return pair
	case r.neighbours != nil:
		return r.readNeighbours(row, pair)
	case r.ends >= 0:
		pair.From, pair.To = r.splitEnds(row)
	case r.from >= 0:
		pair.From, pair.To = r.end(row, r.from), r.end(row, r.to)
	default:
		r.places.addLines(r.d, row, pair.Km)
		return pair
	}

	r.places.locate(row, &pair, r.length < 0)
	for range r.repeats(row, r.wanted) {
		if r.Err == nil {
			r.addRisks(row)
			r.d.AddPair(pair)
		}
		if r.id >= 0 && len(r.d.PairIDs) < draft.MaxLinks {
			r.d.PairIDs = append(r.d.PairIDs, row.Cell(r.id))
		}
	}
	return pair
}

// withUnit is a cell with the unit that its row gives it in another column, unless it has its own.
func withUnit(row Row, c, unit int) string {
	if draft.Blank(row.Cell(unit)) {
		return row.Cell(c)
	}
	if _, own := cell.SplitUnit(row.Cell(c)); own != "" || draft.Blank(row.Cell(c)) {
		return row.Cell(c)
	}
	return row.Cell(c) + " " + row.Cell(unit)
}

func (r *pairReader) end(row Row, c int) string {
	name := r.nodeName(row, c)
	if r.Ports {
		return cell.Device(name)
	}
	return name
}

func (r *pairReader) splitEnds(row Row) (from, to string) {
	ends := cell.Split(row.Cell(r.ends))
	if len(ends) != 2 {
		r.Failf(row.At, "%.40q is not two nodes, as the first rows are; give the table a header such as from,to,km or route", row.Cell(r.ends))
		return "", ""
	}
	if r.Ports {
		return cell.Device(ends[0]), cell.Device(ends[1])
	}
	return nodename.WholeNumber(ends[0]), nodename.WholeNumber(ends[1])
}

func (r *pairReader) readNeighbours(row Row, pair draft.Pair) draft.Pair {
	pair.From = strings.TrimSuffix(r.nodeName(row, r.from), ":")
	r.places.locate(row, &pair, false)

	names := r.cellsOf(row, r.neighbours)
	if len(r.neighbours) == 1 && len(names) == 1 {
		names = cell.Names(names[0])
	}
	for _, name := range slices.DeleteFunc(names, r.isNoNode) {
		pair.To = nodename.WholeNumber(name)
		r.d.AddPair(pair)
	}
	pair.To = cmp.Or(pair.To, pair.From)
	return pair
}
