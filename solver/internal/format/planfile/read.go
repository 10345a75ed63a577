// Package planfile reads and writes Lightfence's own JSON file.
package planfile

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// Is reports whether a document is a plan file, or was meant to be one.
func Is(root jsondoc.Value) bool {
	return strings.EqualFold(strings.TrimSpace(root.Get("format").Text()), plan.Format) || root.Get("lightpaths").First().Get("route").IsArray()
}

// Read returns a valid plan. It changes no more than it must to make it so.
func Read(origin *draft.Origin, root jsondoc.Value) (*plan.Plan, error) {
	p, err := decode(origin, root)
	if err != nil {
		return nil, err
	}
	if len(p.Nodes) == 0 && len(p.Links)+len(p.Demands)+len(p.Lightpaths)+len(p.Equalizers) > 0 {
		return nil, origin.Errorf(root.At, `the plan refers to nodes but has no "nodes"; list each like {"id": "Paris"}`)
	}
	kept := mergeLinks(origin, p)
	implied := len(p.Links) == 0 && len(p.Lightpaths) > 0
	if implied {
		if err := origin.ImplyLinks(p); err != nil {
			return nil, err
		}
	}
	net, err := network.Compile(p)
	if err == nil {
		p.Version = p.NeededVersion()
		addExercise(origin, root, net)
	}
	fault, faulty := errors.AsType[*network.Fault](err)
	if !faulty {
		return p, err
	}
	if fault.List == "links" && implied {
		fault.List, fault.Index = "lightpaths", firstUser(p, p.Links[fault.Index])
	} else if fault.List == "links" {
		fault.Index = kept[fault.Index]
	}
	at := draft.Nowhere
	for i, entry := range root.Get(fault.List).Items() {
		if i == fault.Index {
			at = entry.At
		}
	}
	return nil, origin.Errorf(at, "%w", fault)
}

// mergeLinks keeps the first link between each two nodes and any with an id, and returns where those stood.
// If the user wants them apart it keeps the others too, but for those that only run back along an earlier one.
func mergeLinks(origin *draft.Origin, p *plan.Plan) (kept []int) {
	first := make(map[[2]string]int, len(p.Links))
	oneWay := map[[2]string][]int{}
	isApart := origin.Peek(draft.Parallel) == draft.KeepApart
	hasParallel := false
	links := p.Links[:0]
	for i, link := range p.Links {
		ends := draft.Ends(link.From, link.To)
		twin, isRepeated := first[ends]
		merges := isRepeated && link.Km >= 0 && link.ID == ""
		if isApart && link.ID == "" {
			way, back := [2]string{link.From, link.To}, [2]string{link.To, link.From}
			merges = merges && len(oneWay[back]) > 0
			if merges {
				twin, oneWay[back] = oneWay[back][0], oneWay[back][1:]
			} else {
				oneWay[way] = append(oneWay[way], len(links))
			}
		}
		if merges {
			links[twin].Km = longer(links[twin].Km, link.Km)
			continue
		}
		if !isRepeated {
			first[ends] = len(links)
		}
		hasParallel = hasParallel || isRepeated
		links, kept = append(links, link), append(kept, i)
	}

	merged := len(p.Links) - len(links)
	if (hasParallel || merged > 0) && origin.Answer(draft.Parallel) == draft.KeepApart {
		origin.NoteBothWays(merged)
	} else {
		origin.NoteParallel(merged)
	}
	p.Links = links
	if hasParallel || len(p.Risks) > 0 {
		nameLinks(p)
	}
	return kept
}

// nameLinks makes up no id that the plan refers to, since that would hide a wrong name.
func nameLinks(p *plan.Plan) {
	if !slices.ContainsFunc(p.Links, func(link plan.Link) bool { return link.ID == "" }) {
		return
	}
	count := len(p.Links)
	reserve := func(ids []string) {
		for _, id := range ids {
			p.Links = append(p.Links, plan.Link{ID: id})
		}
	}
	for _, risk := range p.Risks {
		reserve(risk.Links)
	}
	for _, lightpath := range p.Lightpaths {
		reserve(lightpath.Links)
	}
	p.NameLinks()
	p.Links = slices.Clone(p.Links[:count])
}

// longer leaves a negative length for the plan's check to find.
func longer(km, other float64) float64 {
	if km < 0 {
		return km
	}
	return max(km, other)
}

func firstUser(p *plan.Plan, link plan.Link) int {
	for i, lightpath := range p.Lightpaths {
		for hop := 1; hop < len(lightpath.Route); hop++ {
			if lightpath.Route[hop-1] == link.From && lightpath.Route[hop] == link.To {
				return i
			}
		}
	}
	return 0
}

func versionOf(origin *draft.Origin, root jsondoc.Value) (int, error) {
	if format := root.Get("format"); !strings.EqualFold(strings.TrimSpace(format.Text()), plan.Format) {
		return 0, origin.Errorf(max(root.At, format.At), `this looks like a plan, but its "format" is %.40q; begin it with "format": %q, "version": %d`, format.Text(), plan.Format, plan.Version)
	}
	value := root.Get("version")
	version, _ := draft.Number(value.Text())
	switch {
	case !value.Exists():
		return 0, origin.Errorf(root.At, `the plan has no "version"; add "version": %d`, plan.Version)
	case version > plan.Version2:
		return 0, origin.Errorf(value.At, "the plan is of version %v, which is newer than the version %d that this release reads; update Lightfence", version, plan.Version2)
	case version < 1 || version != math.Trunc(version):
		return 0, origin.Errorf(value.At, "there is no plan version %.40q; use %d", value.Text(), plan.Version)
	}
	return int(version), nil
}
