// Package plan holds the data of a Lightfence plan: a network, its traffic, its
// lightpaths and its equalizers. The types marshal to the plan file's JSON.
//
// Package solver reads, checks, solves and writes plans.
package plan

import (
	"slices"
	"strconv"
)

// Format and a version identify a plan file. Version serves most plans: see Plan.NeededVersion.
const (
	Format  = "lightfence"
	Version = 1
	// Version2 adds the ids of links, backups and risks.
	Version2 = 2
)

// Plan is a network with everything that is known about it.
type Plan struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Name    string `json:"name,omitempty"`
	// Source credits where the network comes from.
	Source string `json:"source,omitempty"`

	Nodes   []Node   `json:"nodes"`
	Links   []Link   `json:"links,omitempty"`
	Demands []Demand `json:"demands,omitempty"`
	// DemandKind says how Demands become lightpaths. If it is empty, the demands' shape decides.
	DemandKind DemandKind  `json:"demandKind,omitempty"`
	Lightpaths []Lightpath `json:"lightpaths,omitempty"`
	Risks      []Risk      `json:"risks,omitempty"`
	// Equalizers is the current placement, as node ids. Installed nodes equalize without being listed.
	Equalizers []string `json:"equalizers,omitempty"`

	Generated Generated `json:"generated,omitzero"`

	// Exercise, if set, is replaced and never written into. Student names who hands in the Equalizers as its answer.
	Exercise *Exercise `json:"exercise,omitempty"`
	Student  string    `json:"student,omitempty"`
}

// Node is a site where lightpaths start, end or pass.
type Node struct {
	ID    string `json:"id"`
	Label string `json:"label,omitempty"`
	// Aliases are other names by which files of demands or routes may refer to the node.
	Aliases []string `json:"aliases,omitempty"`

	// Lon and Lat are degrees east and north.
	Lon *float64 `json:"lon,omitempty"`
	Lat *float64 `json:"lat,omitempty"`
	// X and Y place the node in a drawing, with Y growing downwards. They never give a length.
	X *float64 `json:"x,omitempty"`
	Y *float64 `json:"y,omitempty"`

	// Cost is the price of an equalizer here. Zero stands for the default, 1.
	Cost float64 `json:"cost,omitempty"`
	Site Site    `json:"site,omitempty"`
}

// Site restricts what may be placed at a node. The empty Site allows an equalizer.
type Site string

// The restricted sites.
const (
	Installed Site = "installed" // equalizes already, at no cost
	Forbidden Site = "forbidden" // cannot take an equalizer
)

// Link is a pair of fibres, one for each direction. Two nodes may have several links, which then need ids.
type Link struct {
	// ID is what lightpaths and risks call the link.
	ID   string `json:"id,omitempty"`
	From string `json:"from"`
	To   string `json:"to"`
	// Km is the length, or zero if it is not known.
	Km float64 `json:"km,omitempty"`
}

// Risk is a set of links that fail together, such as those in one duct.
type Risk struct {
	Name string `json:"name"`
	// Links holds their ids.
	Links []string `json:"links"`
}

// Demand is traffic from one node to another.
type Demand struct {
	From   string  `json:"from"`
	To     string  `json:"to"`
	Volume float64 `json:"volume,omitempty"`
}

// DemandKind says what one Demand stands for.
type DemandKind string

// The kinds of demands.
const (
	Matrix   DemandKind = "matrix"   // a volume of traffic; the largest ones get a lightpath
	Requests DemandKind = "requests" // one lightpath, whatever its volume
)

// Lightpath is an optical channel along a route of two or more node ids. It uses no fibre twice.
type Lightpath struct {
	ID    string   `json:"id,omitempty"`
	Route []string `json:"route"`
	// Links, if set, has the id of a link for each hop. A hop that names none takes the first link between its nodes.
	Links []string `json:"links,omitempty"`
	// Protects makes this a backup. It is the id of the working lightpath, with which it forms a connection.
	Protects string `json:"protects,omitempty"`
	// Wavelength numbers the channel, from 0 to MaxWavelength, or is nil if none is assigned.
	Wavelength *int `json:"wavelength,omitempty"`
}

// MaxWavelength is the highest number that a wavelength may have.
const MaxWavelength = 1_000_000_000

// Generated marks the parts of a plan that Lightfence made, and that no file stated.
type Generated struct {
	Links       bool `json:"links,omitempty"`       // implied by the routes
	Demands     bool `json:"demands,omitempty"`     // random traffic, or all pairs
	Lightpaths  bool `json:"lightpaths,omitempty"`  // routed by Lightfence
	Wavelengths bool `json:"wavelengths,omitempty"` // assigned by Lightfence, all or some
	// Traffic marks lightpaths, all or some, whose ends Lightfence chose without making them the plan's Demands.
	Traffic bool `json:"traffic,omitempty"`
	// Backups marks backups, all or some, that Lightfence added.
	Backups bool `json:"backups,omitempty"`
}

// Name is what people call the node: its label, or else its id.
func (n *Node) Name() string {
	if n.Label != "" {
		return n.Label
	}
	return n.ID
}

// Price is the cost of a new equalizer at the node, with the default applied.
func (n *Node) Price() float64 {
	if n.Cost == 0 {
		return 1
	}
	return n.Cost
}

// LightpathName is the id of lightpath i, or "LP" and its number from 1 if it has none.
func (p *Plan) LightpathName(i int) string {
	if id := p.Lightpaths[i].ID; id != "" {
		return id
	}
	return "LP" + strconv.Itoa(i+1)
}

// HasWavelengths reports whether any lightpath has a wavelength.
func (p *Plan) HasWavelengths() bool {
	for i := range p.Lightpaths {
		if p.Lightpaths[i].Wavelength != nil {
			return true
		}
	}
	return false
}

// HasBackups reports whether any lightpath protects another.
func (p *Plan) HasBackups() bool {
	for i := range p.Lightpaths {
		if p.Lightpaths[i].Protects != "" {
			return true
		}
	}
	return false
}

// NeededVersion is the lowest version of the plan file that holds the whole plan.
func (p *Plan) NeededVersion() int {
	if len(p.Risks) > 0 || p.HasBackups() || p.Exercise != nil && p.Exercise.Model != nil {
		return Version2
	}
	for i := range p.Links {
		if p.Links[i].ID != "" {
			return Version2
		}
	}
	return Version
}

// Clone returns a copy whose lists can be changed freely. Routes, lists of links, wavelengths, aliases and
// coordinates are shared: replace them, do not write into them.
func (p *Plan) Clone() *Plan {
	c := *p
	c.Nodes = slices.Clone(p.Nodes)
	c.Links = slices.Clone(p.Links)
	c.Demands = slices.Clone(p.Demands)
	c.Lightpaths = slices.Clone(p.Lightpaths)
	c.Risks = slices.Clone(p.Risks)
	c.Equalizers = slices.Clone(p.Equalizers)
	return &c
}
