package state

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// MergeNodes makes node v a part of another, which keeps its name and position and takes over all that v had.
func (s *Editing) MergeNodes(v, into int) {
	if v == into {
		return
	}
	was := s.Document
	gone, kept := was.Plan.Nodes[v], was.Plan.Nodes[into]

	var retuned int
	next := s.edited(func(p *plan.Plan, drawing *solver.Drawing) {
		p.Nodes[into] = mergedNode(kept, gone)
		retuned = mergeEnds(p, gone.ID, kept.ID)
		if p.Nodes[into].Site != "" {
			p.Equalizers = without(p.Equalizers, kept.ID)
		}
		p.Nodes = slices.Delete(p.Nodes, v, v+1)
		drawing.Points = slices.Delete(drawing.Points, v, v+1)
	})

	var losses []string
	next.files = s.files.changed(func(p *plan.Plan) {
		before := *p
		if len(p.Links) == 0 {
			p.Links = slices.Clone(was.Plan.Links) // its hops name these
			defer func() { p.Links = nil }()
		}
		mergeEnds(p, gone.ID, kept.ID)
		if lost := len(before.Lightpaths) + len(before.Demands) - len(p.Lightpaths) - len(p.Demands); lost > 0 {
			losses = append(losses, fmt.Sprintf("The scenario %q has %s fewer.", p.Name, TrafficCount(&before, lost)))
		}
	})

	if s.commit(next); s.network != next.network {
		return // the network is locked
	}
	s.Select(s.NodeIndex(kept.ID))
	s.keepEarlier(was, "two nodes were merged")
	s.inform(TopicChange, gone.Name()+" is now part of "+kept.Name()+". Undo brings everything back.",
		slices.Concat(mergeEffects(was.Plan, s.Plan, retuned), losses)...)
}

func mergeEffects(was, merged *plan.Plan, retuned int) (lines []string) {
	if lost := len(was.Lightpaths) - len(merged.Lightpaths); lost > 0 {
		lines = append(lines, spell.Count(lost, "lightpath")+" ran only between the two, and went.")
	}
	if lost := len(was.Demands) - len(merged.Demands); lost > 0 {
		lines = append(lines, spell.Count(lost, "demand")+" ran between the two, or became part of another.")
	}
	if retuned > 0 {
		lines = append(lines, spell.Count(retuned, "lightpath")+" got another wavelength, since two links became one.")
	}
	return append(lines, otherLosses(was, merged)...)
}

// mergedNode fills in what kept leaves open. Later files may still use the names of gone.
func mergedNode(kept, gone plan.Node) plan.Node {
	kept.Cost = cmp.Or(kept.Cost, gone.Cost)
	kept.Site = cmp.Or(kept.Site, gone.Site)
	kept.Aliases = slices.Compact(slices.Concat(kept.Aliases, gone.Aliases, []string{gone.ID, gone.Name()}))
	return kept
}

// mergeEnds puts id in the place of old in all of a plan's lists but that of the nodes, and keeps those lists valid.
// It returns the number of lightpaths that needed another wavelength.
func mergeEnds(p *plan.Plan, old, id string) (retuned int) {
	keepNames(p)
	settleDemandKind(p)
	moved := map[string]bool{}
	for _, l := range p.Lightpaths {
		moved[l.ID] = moved[l.ID] || slices.Contains(l.Route, old)
	}
	if slices.Contains(p.Equalizers, id) {
		p.Equalizers = without(p.Equalizers, old)
	}

	if namesLinks(p) {
		p.NameLinks()
	}
	mergeRoutes(p, old, id)
	renameEnds(p, old, id)
	p.Links = distinctLinks(p.Links)
	p.Demands = distinctDemands(p.Demands, p.DemandKind)
	dropLightpaths(p, isEmpty)

	for i, l := range p.Lightpaths {
		if !moved[l.ID] || l.Wavelength == nil {
			continue
		}
		if fitWavelength(p, i); *p.Lightpaths[i].Wavelength != *l.Wavelength {
			retuned++
		}
	}
	return retuned
}

// settleDemandKind writes down the kind that the demands have by their shape, before that changes.
func settleDemandKind(p *plan.Plan) {
	if p.DemandKind != "" || len(p.Demands) == 0 {
		return
	}
	pairRepeats := len(distinctDemands(p.Demands, plan.Matrix)) < len(p.Demands)
	volumesDiffer := slices.ContainsFunc(p.Demands, func(d plan.Demand) bool { return d.Volume != p.Demands[0].Volume })

	p.DemandKind = plan.Requests
	if volumesDiffer && !pairRepeats {
		p.DemandKind = plan.Matrix
	}
}

// distinctLinks drops links from a node to itself. Parallel ones without ids become one with the longest length, as they do in a file.
func distinctLinks(links []plan.Link) (distinct []plan.Link) {
	position := map[[2]string]int{}
	for _, link := range links {
		ends := [2]string{min(link.From, link.To), max(link.From, link.To)}
		if at, seen := position[ends]; seen && link.ID == "" {
			distinct[at].Km = max(distinct[at].Km, link.Km)
		} else if link.From != link.To {
			position[ends] = len(distinct)
			distinct = append(distinct, link)
		}
	}
	return distinct
}

// distinctDemands drops demands from a node to itself, and adds up a matrix's volumes for each pair.
func distinctDemands(demands []plan.Demand, kind plan.DemandKind) (distinct []plan.Demand) {
	position := map[[2]string]int{}
	for _, demand := range demands {
		ends := [2]string{demand.From, demand.To}
		if at, seen := position[ends]; seen && kind == plan.Matrix {
			distinct[at].Volume += demand.Volume
		} else if demand.From != demand.To {
			position[ends] = len(distinct)
			distinct = append(distinct, demand)
		}
	}
	return distinct
}

// mergeRoutes puts id in the place of old in the routes. Those by either node name their links, since another may become the first.
func mergeRoutes(p *plan.Plan, old, id string) {
	fibres := FibresOf(p)
	for i := range p.Lightpaths {
		l := &p.Lightpaths[i]
		if !slices.Contains(l.Route, old) && !slices.Contains(l.Route, id) {
			continue
		}
		route, nodes := fibres.of(l), replaced(l.Route, old, id)
		for hop := range route {
			route[hop].From, route[hop].To = nodes[hop], nodes[hop+1]
		}
		setCourse(l, validRoute(route))
	}
}

// validRoute takes out the hops from a node to itself, and each loop that would use a fibre twice.
func validRoute(route []Fibre) (valid []Fibre) {
	for _, f := range route {
		if at := slices.Index(valid, f); at >= 0 {
			valid = valid[:at]
		}
		if f.From != f.To {
			valid = append(valid, f)
		}
	}
	return valid
}
