package net2plan

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type layer struct {
	draft.Draft
	id, name string
	// linkAt maps a link's id to its position in Links.
	linkAt              map[string]int
	routes              []route
	segments, multicast int
}

type route struct {
	at   int
	name string
	// current and initial list link ids. Only the current path may use protection segments.
	current, initial string
	regenerated      bool
}

func (r *reader) newLayer(e xmldoc.Element) *layer {
	l := &layer{Draft: draft.Draft{Origin: r.Origin}, id: e.Attr("id"), name: e.Attr("name"), linkAt: map[string]int{}}
	r.layers = append(r.layers, l)
	r.Within(e.At, len(r.layers)-1, draft.MaxDepth, "layers")
	return l
}

func (l *layer) readRoute(e xmldoc.Element) {
	found := route{
		at: e.At, name: e.Attr("name"),
		current: e.Attr("currentPath", "currentSeqLinksSegmentsAndResources", "currentSeqLinksAndProtectionSegments"),
	}
	if found.current == "" || e.Attr("currentPath") == "" {
		found.initial = e.Attr("seqLinks", "initialSeqLinksAndResources")
	}
	var entries strings.Builder
	for child := range e.Children() {
		if child.Name == "linkEntry" {
			entries.WriteString(" " + child.Attr("id"))
		} else if child.Attr("key") == "seqRegenerators" {
			found.regenerated = strings.Contains(child.Attr("value"), "1")
		}
	}
	found.initial += entries.String()
	if l.Within(e.At, len(l.routes)+1, draft.MaxLightpaths, "lightpaths") {
		l.routes = append(l.routes, found)
	}
}

// fibreLayer is the one named for it, or else the first with links that ride on no other.
func (r *reader) fibreLayer() *layer {
	if len(r.layers) <= 2 {
		return r.layers[len(r.layers)-1]
	}
	layers := r.layers[1:]
	i := slices.IndexFunc(layers, func(l *layer) bool {
		name := strings.ToLower(l.name)
		return strings.Contains(name, "wdm") && !strings.Contains(name, "ip") || strings.Contains(name, "optical")
	})
	if i < 0 {
		i = max(0, slices.IndexFunc(layers, r.isLowest))
	}
	r.Notef("Read the layer %.40q as the fibres, and left out %s.", layers[i].name, spell.Count(len(layers)-1, "other layer"))
	return layers[i]
}

func (r *reader) isLowest(l *layer) bool {
	for id := range l.linkAt {
		if r.carriedLinks[id] {
			return false
		}
	}
	return len(l.Links) > 0 && !r.carriedLayers[l.id]
}

func (r *reader) addRoutes(l *layer) {
	regenerated := 0
	for _, found := range l.routes {
		stops := r.follow(l, found.at, found.current)
		if stops == nil {
			stops = r.follow(l, found.at, found.initial)
		}
		if stops == nil {
			r.Failf(found.at, "the route's links, %.40q, are not a chain of this layer's links; mend the route in Net2Plan", found.current+found.initial)
			return
		}
		if found.regenerated {
			regenerated++
		}
		r.AddRoute(draft.Route{At: found.at, ID: found.name, Stops: stops})
	}
	r.NoteCount("Ignored the regenerators on %s, so the attack radius is an upper bound.", regenerated, "route")
	r.NoteCount("Left out %s.", l.segments, "protection segment")
	r.NoteCount("Left out %s.", l.multicast, "multicast demand")
}

// follow returns the nodes along a list of link ids, or nil if they are not a chain.
func (r *reader) follow(l *layer, at int, ids string) []string {
	var stops []string
	for id := range strings.FieldsSeq(ids) {
		i, isLink := l.linkAt[id]
		if !isLink && r.resources[id] {
			continue
		}
		if r.Err != nil || !isLink || !r.HasRoom(at, len(stops)) {
			return nil
		}
		link := l.Links[i]
		if stops == nil {
			stops = append(stops, link.From)
		}
		if stops[len(stops)-1] != link.From {
			return nil
		}
		stops = append(stops, link.To)
	}
	return stops
}
