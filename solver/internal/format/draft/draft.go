// Package draft holds what one file says, before its names are matched and its
// links merged. Every reader fills a Draft, within the limits set here.
package draft

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// Draft is the content of a file, or of a part of one. Each At is a position for Origin.Place.
type Draft struct {
	*Origin
	// Name is that of the network, if the file gives one.
	Name string

	// Plan is set, in place of the lists, by files that Lightfence wrote. It is valid.
	Plan *plan.Plan

	// Nodes is empty if the file names its nodes only where it uses them.
	Nodes   []Node
	Links   []Pair
	Demands []Pair
	Routes  []Route
	Risks   []Risk
	// Disjoint lists the Keys of routes, here or in another file, that must share no link.
	Disjoint [][]string
	// PairIDs, if set, has the file's own id of each link, or of each demand.
	PairIDs []string
	// Twins, if set, has for each link a key that it shares with its other direction, or none.
	Twins []string
	// Lines are links that are only drawn, so that their ends have no names.
	Lines []Line
	// Kind is empty if the demands' shape must decide.
	Kind plan.DemandKind
	// Generated says which of the traffic Lightfence made, in a file that it wrote.
	Generated plan.Generated

	// Role is what a table holds. While it is Undecided its rows are in Pairs,
	// and Hint is what its title or name suggests.
	Role, Hint Role
	Pairs      []Pair
	// Table is set if the draft was read from one.
	Table *Table
	// Auxiliary is set for the positions that a table of links gives its ends in passing.
	Auxiliary bool

	// Graph is set by formats that describe a whole network, even one without links.
	Graph bool
	// OneWay is set if each link is one fibre, and TwoWay if it is a pair. With neither, the entries decide.
	OneWay, TwoWay bool
	// Apart is set if the file is known to mean each of its parallel links.
	Apart bool
	// Weights is set if the file does not say that the links' numbers are lengths.
	Weights bool
	// Measured is set if every link's length is known, so that 0 km is a length too.
	Measured bool
	// OpenUnit is set if the file does not name the unit of its lengths.
	OpenUnit bool
	// ByLinks is set if the routes list links and not nodes.
	ByLinks bool
	// Matrix is set if the pairs were the cells of a matrix.
	Matrix bool
	// Unlabelled is set if the nodes are known by their order alone.
	Unlabelled bool
	// ExactNames is set if a program wrote the names, so that those that differ at all are different nodes.
	ExactNames bool
	// Hyphens is set if routes were split at hyphens, so that neighbouring stops may be one name.
	Hyphens bool
	// Equipment is set if routes list amplifiers and fibres among their nodes.
	Equipment bool
	// Frame says how far the nodes' Degrees can be trusted.
	Frame Frame

	stops int
}

// Role is what a table holds. The values that can be chosen are those of the option As.
type Role string

// The roles of a table.
const (
	AsLinks   Role = "links"
	AsDemands Role = "demands"
	AsNodes   Role = "nodes"
	AsRoutes  Role = "routes"
	AsRisks   Role = "risks"
	AsNothing Role = "nothing"
	Undecided Role = "links or demands"
)

// IsPairs reports whether the role is links or demands.
func (r Role) IsPairs() bool { return r == AsLinks || r == AsDemands }

// Answer is the role as a way to settle a Question.
func (r Role) Answer() Answer {
	return Answer{Value: string(r), Label: map[Role]string{
		AsLinks: "Links between nodes", AsDemands: "Demands for traffic", AsRoutes: "Routes of lightpaths",
	}[r]}
}

// Frame is the meaning of a pair of coordinates.
type Frame int

// The frames.
const (
	Globe    Frame = iota // the file says longitude and latitude
	Nominal               // the format says so, but its files often hold pixels or placeholders
	Unstated              // they are degrees only if the links' lengths bear that out
)

// Node is a site.
type Node struct {
	At int
	// Key is how the file refers to the node, and Name what people call it, if that differs.
	Key, Name string
	Label     string
	Aliases   []string
	// Degrees is longitude and latitude. Pixels is x and y, with y growing downwards.
	Degrees, Pixels *[2]float64
	// Cost is zero, Site is nil and Equalizer is nil where the file does not say.
	Cost      float64
	Site      *plan.Site
	Equalizer *bool
}

// Pair is a link or a demand. Km and Volume are zero where the file has none.
type Pair struct {
	At         int
	From, To   string
	Km, Volume float64
}

// Route is a lightpath.
type Route struct {
	At    int
	ID    string
	Stops []string
	// Links, if set, has the file's id of the link of each hop, or none for a hop.
	Links []string
	// Key is how the file refers to the route, if not by its ID. A backup Protects the key or id of its working route.
	Key, Protects string
	// IsPiece is set for a part of a route that is regenerated.
	IsPiece bool
	// Band is nil if the file gives no wavelength.
	Band *Band
	// Annotations is nil if the file says no more of the route than its stops.
	Annotations *Annotations
}

// Risk says that a link is one of several that fail together.
type Risk struct {
	At   int
	Name string
	// Link is an id. If it is empty, Entry is a position in the draft's Links.
	Link  string
	Entry int
}

// Annotations is what a table says of a route beside its stops.
type Annotations struct {
	// From and To are the stated ends, or empty.
	From, To string
	// Regenerators are the nodes at which one transparent piece ends and the next starts.
	Regenerators []string
}

// Line is a link on a map. Km is zero where the file has none.
type Line struct {
	At     int
	Points [][2]float64
	Km     float64
}

// AddNode adds a node, unless there are too many.
func (d *Draft) AddNode(node Node) {
	if d.Within(node.At, len(d.Nodes)+1, MaxNodes, "nodes") {
		d.Nodes = append(d.Nodes, node)
	}
}

// AddLink adds a link, unless there are too many.
func (d *Draft) AddLink(link Pair) { d.add(&d.Links, link, MaxLinks, "links") }

// AddNamedLink is AddLink for a link with the file's own id, which may be empty.
func (d *Draft) AddNamedLink(link Pair, id string) {
	d.AddLink(link)
	if id != "" && d.Err == nil {
		d.PairIDs = append(d.PairIDs, make([]string, len(d.Links)-len(d.PairIDs))...)
		d.PairIDs[len(d.Links)-1] = id
	}
}

// AddRisk adds a link to a risk, unless there are too many.
func (d *Draft) AddRisk(risk Risk) {
	if d.Within(risk.At, len(d.Risks)+1, MaxDemands, "links in risks") {
		d.Risks = append(d.Risks, risk)
	}
}

// PairID is the file's own id of a link or demand, or empty.
func (d *Draft) PairID(i int) string {
	if i < len(d.PairIDs) {
		return d.PairIDs[i]
	}
	return ""
}

// AddDemand adds a demand, unless there are too many.
func (d *Draft) AddDemand(demand Pair) { d.add(&d.Demands, demand, MaxDemands, "demands") }

// AddPair adds a row of a table by the table's Role.
func (d *Draft) AddPair(pair Pair) {
	list := &d.Pairs
	switch d.Role {
	case AsLinks, AsRisks:
		list = &d.Links
	case AsDemands:
		list = &d.Demands
	}
	limit, things := d.Role.Limit()
	d.add(list, pair, limit, things)
}

func (d *Draft) add(list *[]Pair, pair Pair, limit int, things string) {
	if !d.Within(pair.At, len(*list)+1, limit, things) {
		return
	}
	// Doubling copies a long list far less often than append does.
	if n := len(*list); n == cap(*list) {
		*list = append(make([]Pair, 0, min(2*n+16, limit)), *list...)
	}
	*list = append(*list, pair)
}

// Decide gives an Undecided table its role.
func (d *Draft) Decide(role Role) {
	d.Role = role
	if role == AsDemands {
		d.Demands, d.Risks = d.Pairs, nil
	} else if d.Within(Nowhere, len(d.Pairs), MaxLinks, "links") {
		d.Links = d.Pairs
	}
	d.Pairs = nil
	if d.Table != nil {
		d.Table.Holds = role
		d.Table.Decided()
	}
}

// HasRoom reports whether a route with so many stops is within the limits. Ask before allocating for it.
func (d *Draft) HasRoom(at, stops int) bool {
	return d.Within(at, d.stops+stops, MaxStops, "nodes on routes") && d.Within(at, len(d.Routes)+1, MaxLightpaths, "lightpaths")
}

// AddRoute adds a lightpath, unless there are too many or they are too long.
func (d *Draft) AddRoute(route Route) {
	if d.HasRoom(route.At, len(route.Stops)) {
		d.Routes = append(d.Routes, route)
		d.stops += len(route.Stops)
	}
}

// AddTraffic copies a plan's demands and lightpaths, which have no place in the file.
func (d *Draft) AddTraffic(p *plan.Plan) {
	d.Kind = p.DemandKind
	for _, demand := range p.Demands {
		d.AddDemand(Pair{At: Nowhere, From: demand.From, To: demand.To, Volume: demand.Volume})
	}
	for _, lightpath := range p.Lightpaths {
		route := Route{At: Nowhere, ID: lightpath.ID, Stops: slices.Clone(lightpath.Route), Links: slices.Clone(lightpath.Links), Protects: lightpath.Protects}
		if lightpath.Wavelength != nil {
			route.Band = &Band{Centre: float64(*lightpath.Wavelength)}
		}
		d.AddRoute(route)
	}
}
