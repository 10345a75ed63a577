// Package assemble makes one valid plan of what several files say. It matches
// their names, merges their links, and notes each assumption.
package assemble

import (
	"errors"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// Plan builds on the open plan, which may be nil, unless the drafts bring their
// own network; added says which. Notes that concern no one file go to whole.
func Plan(whole *draft.Origin, drafts []*draft.Draft, open *plan.Plan) (p *plan.Plan, added bool, err error) {
	if open != nil && len(open.Nodes) == 0 {
		open = nil
	}
	snapLines(drafts)
	applyRenames(drafts)
	if err := decideRoles(drafts, open); err != nil {
		return nil, false, err
	}
	findRiskLists(drafts, open)
	var saved, networks, rest []*draft.Draft
	for _, d := range drafts {
		switch {
		case d.Plan != nil:
			saved = append(saved, d)
		case isNetwork(d):
			networks = append(networks, d)
		default:
			rest = append(rest, d)
		}
	}
	switch {
	case len(saved) > 1:
		return nil, false, saved[1].Errorf(draft.Nowhere, "this is a whole plan, and so is %s; open one at a time", saved[0].File)
	case len(saved) == 1 && len(drafts) == 1:
		p, err = newBuilder(whole, saved[0].Plan).openSaved(saved[0])
	case len(saved) == 1 && len(networks) > 0 && lacksLinks(saved[0].Plan):
		p, err = newBuilder(whole, nil).build(networks, slices.Concat(toDrafts(saved[0].Origin, saved[0].Plan), rest))
	case len(saved) == 1:
		b := newBuilder(whole, saved[0].Plan)
		b.drafts = saved
		p, err = b.build(networks, rest)
	case len(networks) > 0:
		return underOpenPlan(whole, networks, rest, open)
	case open != nil:
		return ontoOpenPlan(whole, rest, open)
	default:
		p, err = newBuilder(whole, nil).build(nil, rest)
	}
	return p, false, err
}

// openSaved returns a plan that Lightfence wrote, with nothing added.
func (b *builder) openSaved(d *draft.Draft) (*plan.Plan, error) {
	b.drafts = []*draft.Draft{d}
	b.doubtLengths()
	if b.mergeIfAsked() {
		if _, err := network.Compile(b.plan); err != nil {
			return nil, d.Errorf(draft.Nowhere, "with its parallel links merged, %w", err)
		}
	}
	b.plan.Version = b.plan.NeededVersion()
	return b.plan, nil
}

// isNetwork is false for a file that lists its nodes only for the sake of its demands.
func isNetwork(d *draft.Draft) bool {
	return len(d.Links) > 0 && d.Role != draft.AsRisks || d.Role == draft.AsLinks || d.Graph && len(d.Demands) == 0
}

// lacksLinks reports whether a plan still waits for its topology.
func lacksLinks(p *plan.Plan) bool { return p.Generated.Links || len(p.Links) == 0 }

// underOpenPlan builds a new plan, and moves into it an open one that waits for this topology.
func underOpenPlan(whole *draft.Origin, networks, rest []*draft.Draft, open *plan.Plan) (p *plan.Plan, added bool, err error) {
	b := newBuilder(whole, nil)
	b.noteListed(rest)
	b.drafts = slices.Concat(networks, rest)
	if open != nil && lacksLinks(open) {
		b.drafts = append(b.drafts, toDrafts(draft.NewOrigin("", 0, nil), open)...) // its routes may name links
	}
	if err := b.addNetworks(networks); err != nil {
		return nil, false, err
	}
	if open != nil && lacksLinks(open) && checkOpen(open) == nil {
		origin := draft.NewOrigin("The open plan", 0, nil)
		parts := toDrafts(origin, open)
		added = !b.isForeign(b.match(parts[len(parts)-1]))
		if added {
			defer func() {
				whole.Notes = append(whole.Notes, origin.Notes...)
				whole.Caveats = append(whole.Caveats, origin.Caveats...)
			}()
			whole.Notef("The open plan had no links of its own, and was moved onto this network.")
			origin.Notes, rest = nil, slices.Concat(parts, rest)
		}
	}
	p, err = b.build(nil, rest)
	if added && err == nil && len(p.Lightpaths) == len(open.Lightpaths) {
		p.Generated.Lightpaths = open.Generated.Lightpaths
		p.Generated.Backups = open.Generated.Backups
		p.Generated.Traffic = open.Generated.Traffic
		p.Generated.Demands = open.Generated.Demands && len(p.Demands) == len(open.Demands)
	}
	return p, added, err
}

// ontoOpenPlan adds to a copy of the open plan. Routes of another network make a plan of their own.
func ontoOpenPlan(whole *draft.Origin, drafts []*draft.Draft, open *plan.Plan) (p *plan.Plan, added bool, err error) {
	if err := checkOpen(open); err != nil {
		return nil, false, err
	}
	notes := make([][]string, len(drafts))
	for i, d := range drafts {
		notes[i] = d.Notes
	}
	b := newBuilder(whole, open.Clone())
	b.isOpen = true
	if p, err = b.build(nil, drafts); !errors.Is(err, errForeignRoutes) {
		return p, true, err
	}
	for i, d := range drafts {
		d.Notes, d.Problems = notes[i], nil
	}
	whole.Notef("The routes belong to another network than the open one, so they make a new plan.")
	p, err = newBuilder(whole, nil).build(nil, drafts)
	return p, false, err
}

func checkOpen(open *plan.Plan) error {
	if _, err := network.Compile(open); err != nil {
		return errors.New("the open plan: " + err.Error())
	}
	return nil
}

// toDrafts turns a plan without links of its own into a table of nodes and, if it has any, its traffic.
func toDrafts(origin *draft.Origin, p *plan.Plan) []*draft.Draft {
	nodes, equipped := &draft.Draft{Origin: origin, Role: draft.AsNodes}, draft.Equalizers(p)
	for _, node := range p.Nodes {
		n := draft.Node{At: draft.Nowhere, Key: node.ID, Label: node.Label, Aliases: node.Aliases, Cost: node.Cost}
		if node.Lon != nil {
			n.Degrees = &[2]float64{*node.Lon, *node.Lat}
		}
		if node.X != nil {
			n.Pixels = &[2]float64{*node.X, *node.Y}
		}
		if node.Site != "" {
			n.Site = &node.Site
		}
		if equipped[node.ID] {
			n.Equalizer = new(true)
		}
		nodes.Nodes = append(nodes.Nodes, n)
	}
	if len(p.Demands)+len(p.Lightpaths) == 0 {
		return []*draft.Draft{nodes}
	}
	traffic := &draft.Draft{Origin: origin, Nodes: nodes.Nodes, Hyphens: true}
	traffic.AddTraffic(p)
	if len(p.Risks) > 0 {
		origin.Caveatf("Its risks were left out, since they name links that the new network replaces.")
	}
	traffic.Unlabelled = len(p.Lightpaths) == 0 && p.DemandKind == plan.Matrix && countsFromOne(p.Nodes)
	if traffic.Unlabelled {
		return []*draft.Draft{traffic}
	}
	// Bare nodes are only the traffic's, which may yet join them into names with hyphens.
	nodes.Nodes = slices.DeleteFunc(slices.Clone(nodes.Nodes), func(n draft.Node) bool {
		return n.Label == "" && n.Degrees == nil && n.Pixels == nil && n.Cost == 0 && n.Site == nil && n.Equalizer == nil
	})
	return []*draft.Draft{nodes, traffic}
}
