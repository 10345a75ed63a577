// Package planfile reads and writes Lightfence's own JSON file.
package planfile

import (
	"errors"
	"math"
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
func mergeLinks(origin *draft.Origin, p *plan.Plan) (kept []int) {
	first := make(map[[2]string]int, len(p.Links))
	links := p.Links[:0]
	for i, link := range p.Links {
		ends := draft.Ends(link.From, link.To)
		if twin, ok := first[ends]; ok && link.Km >= 0 && link.ID == "" {
			links[twin].Km = longer(links[twin].Km, link.Km)
			continue
		}
		if _, ok := first[ends]; !ok {
			first[ends] = len(links)
		}
		links, kept = append(links, link), append(kept, i)
	}
	origin.NoteParallel(len(p.Links) - len(links))
	p.Links = links
	return kept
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
