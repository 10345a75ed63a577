package assemble

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/traffic"
	"github.com/lightfence/lightfence/solver/plan"
)

// addTraffic adds demands and lightpaths, in place of any that Lightfence made.
func (b *builder) addTraffic(matches []*match) error {
	p := b.plan
	hasDemands := slices.ContainsFunc(matches, func(m *match) bool { return len(m.Demands) > 0 })
	hasRoutes := slices.ContainsFunc(matches, func(m *match) bool { return len(m.Routes) > 0 })
	if !hasDemands && !hasRoutes {
		return nil
	}
	if p.Generated.Demands || p.Generated.Lightpaths {
		b.whole.Notef("The traffic that was read replaces what Lightfence had generated.")
	}
	if p.Generated.Demands {
		p.Demands = nil
		p.DemandKind = ""
		p.Generated.Demands = false
	}
	if p.Generated.Lightpaths {
		p.Lightpaths = nil
		p.Generated.Lightpaths = false
		p.Generated.Traffic = false
		p.Generated.Backups = false
	}
	if !hasRoutes && len(p.Lightpaths) > 0 {
		b.whole.Caveatf("The plan keeps its lightpaths, so the new demands count only once lightpaths are chosen from them.")
	}
	// What another file gives replaces the generated traffic inside a graph too.
	isGiven := func(m *match) bool { return len(m.Demands)+len(m.Routes) > 0 && m.Generated == plan.Generated{} }
	var added []*match
	for _, m := range matches {
		if m.Generated.Lightpaths && m.Generated.Demands && slices.ContainsFunc(matches, isGiven) {
			continue
		}
		b.addDemands(m)
		b.addRoutes(m)
		added = append(added, m)
		if m.Generated != (plan.Generated{}) {
			m.Generated.Links = p.Generated.Links && b.isImplied()
			p.Generated = m.Generated
		}
		if m.Err != nil {
			return m.Err
		}
	}
	if err := b.addBackups(added); err != nil {
		return err
	}
	if hasRoutes && b.isImplied() {
		b.moved = true
		err := b.whole.ImplyLinks(p)
		if len(b.parallel) > 0 {
			b.nameLinks()
		}
		return err
	}
	return nil
}

func (b *builder) addDemands(m *match) {
	p, before := b.plan, len(b.plan.Demands)
	p.Demands = slices.Grow(p.Demands, len(m.Demands))
	for _, demand := range m.Demands {
		if from, to := m.nodes[demand.From], m.nodes[demand.To]; from != to {
			p.Demands = append(p.Demands, plan.Demand{From: p.Nodes[from].ID, To: p.Nodes[to].ID, Volume: demand.Volume})
		}
	}
	added := p.Demands[before:]
	m.NoteCount("Dropped %s from a node to itself.", len(m.Demands)-len(added), "demand")
	if len(added) == 0 {
		return
	}
	kind := m.Kind
	if kind == "" {
		kind = b.inferKind(m)
	}
	if before == 0 {
		p.DemandKind = kind
		return
	}
	m.CaveatCount("Its demands were added to the %s that the plan had.", before, "demand")
	if p.DemandKind != kind {
		p.DemandKind = ""
	}
}

func (b *builder) inferKind(m *match) plan.DemandKind {
	if m.Matrix {
		return plan.Matrix
	}
	pairs := make([]traffic.Pair, 0, len(m.Demands))
	for _, demand := range m.Demands {
		if from, to := m.nodes[demand.From], m.nodes[demand.To]; from != to {
			pairs = append(pairs, traffic.Pair{From: from, To: to, Volume: demand.Volume})
		}
	}

	switch traffic.ShapeOf(pairs, len(b.plan.Nodes)) {
	case traffic.EqualVolumes:
		m.Notef("Each demand stands for one lightpath, since no volumes tell them apart.")
	case traffic.RepeatedPairs:
		m.Caveatf("Each demand stands for one lightpath, whatever its volume, since some pairs are listed more than once.")
	case traffic.Volumes:
		m.Caveatf("The demands were taken as a traffic matrix: if lightpaths are made from it, the largest volumes get one.")
		return plan.Matrix
	}
	return plan.Requests
}

// addRoutes uses up the draft's stops.
func (b *builder) addRoutes(m *match) {
	if len(m.Routes) == 0 {
		return
	}
	p := b.plan
	m.CaveatCount("Its routes were added to the %s that the plan had.", len(p.Lightpaths), "lightpath")
	m.firstLightpath = len(p.Lightpaths)
	b.routePlaces[len(p.Lightpaths)] = place{Draft: m.Draft}
	p.Lightpaths = slices.Grow(p.Lightpaths, len(m.Routes))
	if m.Equipment {
		m.splitAtTransceivers()
	}
	if m.Table != nil && !m.ExactNames {
		noteRepeatedIDs(m.Draft)
	}
	b.splitAtRegenerators(m)
	if b.isImplied() {
		b.plan.Generated.Links = true
		b.implyNamedLinks(m)
	}
	for _, route := range m.Routes {
		ids := route.Stops[:0]
		for _, stop := range route.Stops {
			if v := m.nodes[stop]; v != nodename.Nobody {
				ids = append(ids, p.Nodes[v].ID)
			}
		}
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: nodename.Clean(route.ID), Route: slices.Clip(ids)})
	}
	added := p.Lightpaths[len(p.Lightpaths)-len(m.Routes):]
	b.takeLinks(m, added)
	setWavelengths(m.Draft, added)
}

// joinHyphens puts names such as Aix-en-Provence together again, where the network has them.
func (b *builder) joinHyphens(d *draft.Draft) {
	const mostParts = 6
	parts := min(b.names.MostWords, mostParts)
	known := map[string]bool{}
	isKnown := func(name string) bool {
		is, seen := known[name]
		if !seen {
			v, _ := b.names.Find(name)
			is = v != nodename.Nobody
			if len(known) < draft.MaxEquipment {
				known[name] = is
			}
		}
		return is
	}
	for i := 0; i < len(d.Routes) && parts > 1 && len(known) < draft.MaxEquipment; i++ {
		stops := d.Routes[i].Stops
		if !slices.ContainsFunc(stops, func(stop string) bool { return !isKnown(stop) }) {
			continue
		}
		joined := stops[:0]
		for len(stops) > 0 {
			n := min(parts, len(stops))
			for n > 1 && !isKnown(strings.Join(stops[:n], "-")) {
				n--
			}
			joined, stops = append(joined, strings.Join(stops[:n], "-")), stops[n:]
		}
		d.Routes[i].Stops = joined
	}
}
