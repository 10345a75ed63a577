// Package traffic chooses the node pairs that get a lightpath, as in section 5 of the paper.
package traffic

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// MaxLightpaths is the most pairs that Choose returns.
const MaxLightpaths = 100_000

// Source says where the pairs come from.
type Source string

// The sources. The empty Source stands for the plan's demands by their kind, or else Random.
const (
	Random   Source = "random"
	Matrix   Source = "matrix"
	Requests Source = "requests"
	AllPairs Source = "all-pairs"
)

// Options tune Choose. Zero values stand for the paper's.
type Options struct {
	Source       Source
	Transceivers int
	C, A, Gamma  float64
	F            *float64
	Seed         uint64
}

// Pair is traffic from one node to another.
type Pair struct {
	From, To int32
	Volume   float64
}

// Choice is the pairs that get a lightpath.
type Choice struct {
	Pairs []Pair
	// Apart holds the demands that no path serves.
	Apart []Pair
	// Generated is true if the pairs owe nothing to the plan's demands.
	Generated bool
	// Notes say what was assumed or left out.
	Notes []caveat.Note
}

// Choose returns at least one pair. Some path joins the ends of each.
func Choose(net *network.Network, opt Options) (*Choice, error) {
	if err := opt.fillDefaults(); err != nil {
		return nil, err
	}
	if len(net.Plan.Links) == 0 {
		return nil, errors.New("the plan has no links, so no lightpath can be routed; add links, or a file with the topology")
	}
	c := &chooser{net: net, Options: opt}
	c.findComponents()
	if c.Source == "" {
		if err := c.inferSource(); err != nil {
			return nil, err
		}
	}
	var err error
	switch c.Source {
	case Random:
		err = c.random()
	case AllPairs:
		err = c.allPairs()
	case Matrix:
		err = c.matrix()
	case Requests:
		err = c.requests()
	default:
		err = fmt.Errorf("there is no traffic source %q; use random, matrix, requests or all-pairs", c.Source)
	}
	if err != nil {
		return nil, err
	}
	return &c.Choice, nil
}

func (o *Options) fillDefaults() error {
	if o.Transceivers < 0 {
		return fmt.Errorf("a node cannot have %d transceivers; use 1 or more", o.Transceivers)
	}
	o.Transceivers = cmp.Or(o.Transceivers, 10)
	o.C, o.A, o.Gamma = cmp.Or(o.C, 1250), cmp.Or(o.A, 20), cmp.Or(o.Gamma, 10)
	if !(o.C > 0 && o.A > 0 && o.Gamma > 0 && o.C/o.A*max(1, o.Gamma) <= math.MaxFloat64 && o.C/o.A > 0) {
		return fmt.Errorf("the traffic has C = %v, a = %v and γ = %v; use positive numbers that give finite volumes", o.C, o.A, o.Gamma)
	}
	if o.F == nil {
		o.F = new(0.7)
	}
	if !(*o.F >= 0 && *o.F <= 1) {
		return fmt.Errorf("the traffic's fraction F is %v; use a number from 0 to 1", *o.F)
	}
	return nil
}

type chooser struct {
	Options
	Choice
	net *network.Network
	// components lists the nodes of each connected part, and component each node's part.
	components [][]int32
	component  []int
}

func (c *chooser) note(kind caveat.Kind, format string, args ...any) {
	c.Notes = append(c.Notes, kind.Notef(format, args...))
}

func (c *chooser) findComponents() {
	c.components = c.net.Components()
	c.component = make([]int, len(c.net.Out))
	for i, nodes := range c.components {
		for _, v := range nodes {
			c.component[v] = i
		}
	}
}

func tooMany(count int64, remedy string) error {
	return fault.Impossible("the traffic asks for %d lightpaths, and the limit is %d; %s", count, MaxLightpaths, remedy)
}

// Describe names the first few pairs, for a message.
func Describe(net *network.Network, pairs []Pair) string {
	const shown = 3
	var names []string
	for _, p := range pairs[:min(shown, len(pairs))] {
		names = append(names, net.Plan.Nodes[p.From].Name()+" to "+net.Plan.Nodes[p.To].Name())
	}
	if len(pairs) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(pairs)-shown)
	}
	return strings.Join(names, ", ")
}
