// Package draft holds what one file says, before its names are matched and its
// links merged. Every reader fills a Draft, within the limits set here.
package draft

import (
	"strconv"

	"github.com/lightfence/lightfence/solver/plan"
)

// Draft is the content of a file, or of one sheet of a workbook. Each At is a position for Origin.Place.
type Draft struct {
	*Origin
	// Format names the kind of file for people, and Name the network.
	Format, Name string

	// Plan is set, in place of the lists, by files that Lightfence wrote. It is valid.
	Plan *plan.Plan

	// Nodes is empty if the file names its nodes only where it uses them.
	Nodes   []Node
	Links   []Pair
	Demands []Pair
	Routes  []Route
	Kind    plan.DemandKind

	// Undecided holds the rows of a table that may be links or demands, and Hint what its title or name suggests.
	Undecided []Pair
	Hint      Role

	// Graph is set by formats that describe a whole network, even one without links.
	Graph bool
	// OneWay is set if each link is one fibre, and TwoWay if it is a pair. With neither, the entries decide.
	OneWay, TwoWay bool
	// Matrix is set if the pairs were the cells of a matrix, and Unlabelled if its nodes are known by Ordinal only.
	Matrix, Unlabelled bool
	// Equipment is set if routes list amplifiers and fibres among their nodes.
	Equipment bool
	// Frame says what the nodes' positions are.
	Frame Frame

	stops int
}

// Role is what a table holds. The values are those of the option As.
type Role string

// The roles of a table.
const (
	AsLinks   Role = "links"
	AsDemands Role = "demands"
	AsNodes   Role = "nodes"
	AsRoutes  Role = "routes"
)

// Frame is the meaning of a pair of coordinates.
type Frame int

// The frames.
const (
	Screen   Frame = iota // a drawing, with y growing downwards
	Globe                 // the file says longitude and latitude
	Unstated              // the format allows degrees or a drawing, with y growing upwards
)

// Node is a site.
type Node struct {
	At int
	// Key is how the file refers to the node, and Name what people call it, if that differs.
	Key, Name string
	Aliases   []string
	// Position is longitude and latitude, or x and y.
	Position *[2]float64
	// Cost is zero, Site is nil and Equalizer is nil where the file does not say.
	Cost      float64
	Site      *plan.Site
	Equalizer *bool
}

// Pair is a link with its length in km, or a demand with its volume. Value is zero if there is none.
type Pair struct {
	At       int
	From, To string
	Value    float64
}

// Route is a lightpath.
type Route struct {
	At    int
	ID    string
	Stops []string
	// Joined is set in place of Stops for a route such as A-B-C, which cannot
	// be split until it is known whether names hold hyphens too.
	Joined bool
}

// Ordinal is the key of the i-th node, from 0, of a matrix without labels.
func Ordinal(i int) string { return "#" + strconv.Itoa(i+1) }

// AddNode adds a node, unless there are too many.
func (d *Draft) AddNode(node Node) error {
	d.Nodes = append(d.Nodes, node)
	return d.Limit(node.At, len(d.Nodes), MaxNodes, "nodes")
}

// AddLink adds a link, unless there are too many. The limit leaves room for an entry in each direction.
func (d *Draft) AddLink(link Pair) error {
	d.Links = append(d.Links, link)
	return d.Limit(link.At, len(d.Links), MaxLinks, "links")
}

// AddDemand adds a demand, unless there are too many.
func (d *Draft) AddDemand(demand Pair) error {
	d.Demands = append(d.Demands, demand)
	return d.Limit(demand.At, len(d.Demands), MaxDemands, "demands")
}

// AddRoute adds a lightpath, unless there are too many or they are too long.
func (d *Draft) AddRoute(route Route) error {
	d.Routes = append(d.Routes, route)
	d.stops += len(route.Stops)
	if err := d.Limit(route.At, d.stops, MaxStops, "nodes on routes"); err != nil {
		return err
	}
	return d.Limit(route.At, len(d.Routes), MaxLightpaths, "lightpaths")
}
