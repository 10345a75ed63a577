package neighbours

import (
	"cmp"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/nodelink"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

const formatName = "JSON lists of neighbours"

// Sheet shows the listing with a row for each node. It reads itself, if package table chooses it.
func (l *Listing) Sheet(origin *draft.Origin) *table.Sheet {
	rows := func(yield func(table.Row) bool) {
		row := table.Row{}
		for e := range l.entries() {
			var names []string
			for n := range l.neighbours(e.list) {
				names = append(names, n.name)
			}
			row = table.Row{At: e.at, Number: row.Number + 1, Cells: []string{e.id, cmp.Or(strings.Join(names, ", "), "-")}}
			if !yield(row) {
				return
			}
		}
	}
	return &table.Sheet{
		Origin: origin, Name: l.name, Keys: []string{"node", "neighbours"}, Rows: rows, IsArray: true,
		ReadItself: func(holds draft.Role) { l.read(origin, holds) },
	}
}

// read adds the listing to a file's record. The answer is what the user says that it holds, or empty.
func (l *Listing) read(origin *draft.Origin, answer draft.Role) {
	if answer == "" && !saysNeighbours(l.name) && !saysNeighbours(l.listKey) {
		origin.Inferf(draft.As, "The entries of %.40q were taken as nodes, each with the nodes that it is joined to.", l.name)
	}
	mayBeTraffic := l.listKey == "" && (l.numbers > 0 || l.volumes > 0 || answer == draft.AsDemands && l.doubted)
	switch {
	case l.doubted && answer == "":
		why := origin.Errorf(l.value.At, "the lists could be each node's neighbours, or routes; say which")
		origin.Fail(origin.Ask(why, draft.As, draft.AsLinks.Answer(), draft.AsRoutes.Answer()))
	case answer == draft.AsRoutes:
		l.readRoutes(origin)
	case mayBeTraffic || column.Subject(l.name) == draft.AsDemands:
		l.readPairs(origin)
	default:
		l.readGraph(origin)
	}
}

func (l *Listing) readGraph(origin *draft.Origin) {
	g := attribute.NewGraph(origin, formatName)
	for e := range l.entries() {
		g.Node(e.at, e.id, nodelink.NodeValues(g, e.about), false)
	}

	for e := range l.entries() {
		for n := range l.neighbours(e.list) {
			if number, isAmount := amount(n.details); e.list.IsObject() && isAmount && number == 0 {
				continue
			}
			for _, edge := range parallel(n.details) {
				g.Edge(n.at, e.id, n.name, nodelink.EdgeValues(g, edge))
			}
		}
	}
	l.addUnlisted(g.Draft, g.Links)
	g.Finish()
}

// parallel returns the edges of a NetworkX multigraph, which are numbered, or else the one edge.
func parallel(details jsondoc.Value) []jsondoc.Value {
	var edges []jsondoc.Value
	for key, edge := range details.Members() {
		if !nodename.Digits(key) || !edge.IsObject() {
			return []jsondoc.Value{details}
		}
		edges = append(edges, edge)
	}
	if len(edges) == 0 {
		return []jsondoc.Value{details}
	}
	return edges
}

// readPairs leaves it open whether the figures are lengths or traffic, as they are in a matrix.
func (l *Listing) readPairs(origin *draft.Origin) {
	origin.Format = formatName
	d := origin.NewDraft()
	d.Role = draft.Undecided
	d.Weights, d.OpenUnit = true, true
	d.Matrix = l.numbers > 0
	if subject := column.Subject(l.name); subject == draft.AsLinks || subject == draft.AsDemands {
		d.Hint = subject
	}

	for e := range l.entries() {
		d.AddNode(draft.Node{At: e.at, Key: e.id})
		for n := range l.neighbours(e.list) {
			pair := draft.Pair{At: n.at, From: e.id, To: n.name}
			if n.details.IsObject() {
				pair.Volume = l.volume(d, n.details)
			} else if e.list.IsObject() || n.details.Exists() {
				pair.Volume = figure(d, n.details)
				pair.Km = pair.Volume
				if pair.Volume == 0 {
					continue
				}
			}
			d.AddPair(pair)
		}
	}
	l.addUnlisted(d, d.Pairs)
}

func (l *Listing) volume(d *draft.Draft, details jsondoc.Value) float64 {
	if volume := l.member(details, column.Volume); volume.Exists() {
		return figure(d, volume)
	}
	return figure(d, l.member(details, column.Weight))
}

func figure(d *draft.Draft, value jsondoc.Value) float64 {
	number, ok := amount(value)
	if !ok || number < 0 {
		return d.Amount(value.At, "length or volume", value.Text())
	}
	return number
}

// addUnlisted adds the nodes that have no entry. Where links stand at both their ends, such a node may be a slip.
func (l *Listing) addUnlisted(d *draft.Draft, pairs []draft.Pair) {
	listed := make(map[string]bool, len(d.Nodes))
	for _, node := range d.Nodes {
		listed[node.Key] = true
	}

	var added []string
	for i := 0; i < len(pairs) && d.Err == nil; i++ {
		if name := pairs[i].To; !listed[name] {
			listed[name] = true
			added = append(added, name)
			d.AddNode(draft.Node{At: pairs[i].At, Key: name})
		}
	}
	if len(added) > 0 {
		d.Caveatf("These nodes have no entry of their own, and are known only as neighbours: %s.", draft.Quoted(added))
	}
}

func (l *Listing) readRoutes(origin *draft.Origin) {
	origin.Format = "JSON"
	d := origin.NewDraft()
	d.Role = draft.AsRoutes
	for e := range l.entries() {
		if e.list.Len() == 0 || !d.HasRoom(e.at, e.list.Len()) {
			continue
		}
		route := draft.Route{At: e.at, ID: e.id}
		for n := range l.neighbours(e.list) {
			route.Stops = append(route.Stops, n.name)
		}
		d.AddRoute(route)
	}
}
