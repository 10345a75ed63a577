package exercise

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/price"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/plan"
)

// Mark is the result of checking one hand-in. solver.HandIn explains its fields.
type Mark struct {
	Student, Source string
	Problem         string
	Read            bool
	Valid, Optimal  bool
	Equalizers      []string
	Cost            float64
	MaxLAR          int
	NetworkChanged  bool
	TermsChanged    bool
}

// Marker checks placements on the lecturer's own network, whatever the hand-in says of it.
type Marker struct {
	best        placement.Result
	net         *network.Network
	meter       *radius.Meter
	fingerprint []string
}

// NewMarker needs a network whose plan has an exercise, and the solver's answer to it.
func NewMarker(net *network.Network, best placement.Result) *Marker {
	return &Marker{best: best, net: net, meter: radius.NewMeter(net), fingerprint: fingerprint(net.Plan)}
}

// Mark checks the equalizers of a plan.
func (m *Marker) Mark(handed *plan.Plan) Mark {
	terms := m.net.Plan.Exercise
	nodes, problem := m.sites(handed.Equalizers)
	mark := Mark{
		Student: handed.Student, Problem: problem, Read: true,
		Equalizers: m.net.IDs(nodes), Cost: m.net.Cost(nodes), MaxLAR: m.meter.Worst(m.net.EquippedAt(nodes)).Radius,
		NetworkChanged: !slices.Equal(fingerprint(handed), m.fingerprint), TermsChanged: !sameTerms(handed.Exercise, terms),
	}

	switch {
	case problem != "":
	case terms.Budget != nil && !price.AtMost(mark.Cost, *terms.Budget):
		mark.Problem = fmt.Sprintf("it costs %v, and the budget is %v", mark.Cost, *terms.Budget)
	case terms.Budget != nil:
		mark.Valid = true
		mark.Optimal = m.best.Optimal && mark.MaxLAR <= m.best.MaxLAR
	case mark.MaxLAR > terms.Target:
		mark.Problem = fmt.Sprintf("its maxLAR is %d, and the target is %d", mark.MaxLAR, terms.Target)
	default:
		mark.Valid = true
		mark.Optimal = m.best.Optimal && price.AtMost(mark.Cost, m.best.Cost)
	}
	return mark
}

// sites finds the nodes of the ids that can take an equalizer, and says what is wrong with another.
func (m *Marker) sites(ids []string) (nodes []int32, problem string) {
	for _, id := range ids {
		v, known := m.net.Node(id)
		switch {
		case !known:
			problem = fmt.Sprintf("the exercise has no node %.40q", id)
		case m.net.Plan.Nodes[v].Site == plan.Forbidden:
			problem = fmt.Sprintf("node %.40q cannot take an equalizer", id)
		case !slices.Contains(nodes, v):
			nodes = append(nodes, v)
		}
	}
	return nodes, problem
}

// fingerprint lists the nodes, links and routes of a plan in sorted order, to tell whether two plans have the same. Labels and positions are no part of it.
func fingerprint(p *plan.Plan) []string {
	var list []string
	for _, node := range p.Nodes {
		list = append(list, fmt.Sprintf("node %q %v %s", node.ID, node.Price(), node.Site))
	}
	for _, link := range p.Links {
		list = append(list, fmt.Sprintf("link %q %q %v", min(link.From, link.To), max(link.From, link.To), link.Km))
	}
	for _, lightpath := range p.Lightpaths {
		route := strings.Join(lightpath.Route, "\x00")
		if lightpath.Wavelength != nil {
			route += fmt.Sprintf("\x00on %d", *lightpath.Wavelength)
		}
		list = append(list, "route "+route)
	}
	slices.Sort(list)
	return list
}

func sameTerms(handed, set *plan.Exercise) bool {
	return handed != nil && handed.Target == set.Target && handed.Text == set.Text && sameNumber(handed.Budget, set.Budget) && sameModel(handed.Model, set.Model)
}

func sameModel(a, b *plan.ModelOptions) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.InBand == b.InBand && sameNumber(a.JamDB, b.JamDB) && sameNumber(a.MarginDB, b.MarginDB) && a.LaunchDBm == b.LaunchDBm && a.IsolationDB == b.IsolationDB
}

func sameNumber(a, b *float64) bool { return a == b || a != nil && b != nil && *a == *b }
