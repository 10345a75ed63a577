package net2plan

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

type route struct {
	at       int
	id, name string
	// backups lists the ids of the routes that protect this one.
	backups string
	// current and initial list link ids. Only the current path may use protection segments.
	current, initial string
	// regenerators has a number for each link, which is 1 if the signal is regenerated where that link starts.
	regenerators string
	// slots is the matrix of frequency slots, or the row of wavelengths, as text.
	slots string
	// slotIDs lists the slots of a lightpath of the NIW library, which are the same on all its links.
	slotIDs string
}

func (l *layer) readRoute(e xmldoc.Element) {
	found := route{
		at: e.At, id: e.Attr("id"), name: e.Attr("name"), backups: e.Attr("backupRoutes"), regenerators: e.Attr("seqRegenerators"),
		current: e.Attr("currentPath", "currentSeqLinksSegmentsAndResources", "currentSeqLinksAndProtectionSegments"),
	}
	if e.Attr("currentPath") == "" {
		found.initial = e.Attr("seqLinks", "initialSeqLinksAndResources")
	}

	var entries strings.Builder
	for child := range e.Children() {
		switch key := child.Attr("key"); {
		case child.Name == "linkEntry":
			entries.WriteString(" " + child.Attr("id"))
		case key == "seqRegenerators":
			found.regenerators = child.Attr("value")
		case strings.HasSuffix(key, "Lp_occupiedSlotIds"):
			l.hasSpectrum = true
			found.slotIDs = child.Attr("value")
		case key == "seqWavelengths", strings.HasPrefix(key, "seqFrequencySlots"):
			l.hasSpectrum = true
			if found.slots == "" || !strings.Contains(key, "Initial") {
				found.slots = child.Attr("value")
			}
		}
	}
	found.initial += entries.String()

	if l.Within(e.At, len(l.routes)+1, draft.MaxLightpaths, "lightpaths") {
		l.routes = append(l.routes, found)
	}
}

// path is a route with its links looked up.
type path struct {
	stops, links []string
	// cuts are the positions of the stops that regenerate the signal.
	cuts []int
}

func (r *reader) addRoutes(l *layer) {
	regenerated, unplaced, local := 0, 0, 0
	protects := r.workingRoutes(l)
	for _, found := range l.routes {
		p := r.follow(l, found.at, found.current)
		if p == nil {
			p = r.follow(l, found.at, found.initial)
		}
		if p == nil || r.Err != nil {
			r.Failf(found.at, "the route's links, %.40q, are not a chain of this layer's links; mend the route in Net2Plan", found.current+found.initial)
			return
		}

		if !r.markRegenerators(p, found.regenerators) {
			unplaced++
		}
		r.trim(p)
		if len(p.stops) < 2 {
			local++
			continue
		}

		if len(p.cuts) > 0 {
			regenerated++
		}
		throughout := parseSlots(strings.ReplaceAll(found.slotIDs, " ", ";"), 1).band(0, 1)
		matrix, hop := parseSlots(found.slots, len(p.stops)-1), 0
		whole := draft.Route{At: found.at, ID: found.name, Key: found.id, Protects: protects[found.id], Stops: p.stops, Links: p.links}
		for _, piece := range whole.Pieces(p.cuts) {
			piece.Band = cmp.Or(matrix.band(hop, len(piece.Stops)-1), throughout)
			hop += len(piece.Stops) - 1
			r.AddRoute(piece)
		}
	}

	r.NoteRegenerated(regenerated)
	r.CaveatCount("Ignored the regenerators on %s, whose places are not certain, so the attack radius is an upper bound.", unplaced, "route")
	r.CaveatCount("Left out %s with no fibre.", local, "route")
}

// workingRoutes maps the id of each backup to that of the first route that lists it.
func (r *reader) workingRoutes(l *layer) map[string]string {
	exists := map[string]bool{}
	for _, found := range l.routes {
		exists[found.id] = true
	}
	protects := map[string]string{}
	shared := 0
	for _, found := range l.routes {
		for id := range strings.FieldsSeq(found.backups) {
			switch {
			case !exists[id]:
				r.Failf(found.at, "the route's backup %.40q is no route of this layer; mend the route in Net2Plan", id)
			case protects[id] != "":
				shared++
			default:
				protects[id] = found.id
			}
		}
	}
	r.CaveatCount("Counted %s as unprotected by a backup that an earlier route has too.", shared, "route")
	return protects
}

// follow returns the way along a list of ids, or nil if they are not a chain.
func (r *reader) follow(l *layer, at int, ids string) *path {
	var p path
	for id := range strings.FieldsSeq(ids) {
		_, isLink := l.linkAt[id]
		if regenerates, isResource := r.resources[id]; isResource && !isLink {
			if regenerates {
				p.cuts = append(p.cuts, len(p.stops)-1)
			}
			continue
		}

		links := []string{id}
		if !isLink && len(l.segments[id]) > 0 {
			links = l.segments[id]
		}
		for _, link := range links {
			if !r.HasRoom(at, len(p.stops)) || !p.extend(l, link) {
				return nil
			}
		}
	}
	if p.stops == nil {
		return nil
	}
	return &p
}

// extend reports whether the id is a link that starts where the path ends.
func (p *path) extend(l *layer, id string) bool {
	i, isLink := l.linkAt[id]
	if !isLink || i >= len(l.Links) {
		return false
	}

	link := l.Links[i]
	if p.stops == nil {
		p.stops = []string{link.From}
	}
	joins := p.stops[len(p.stops)-1] == link.From
	p.stops, p.links = append(p.stops, link.To), append(p.links, id)
	return joins
}

// markRegenerators reports false if the list has some whose places are not certain. Net2Plan defines it from version 2 of its files on.
func (r *reader) markRegenerators(p *path, list string) bool {
	if !strings.Contains(list, "1") {
		return true
	}
	marks := strings.Fields(list)
	if r.byPosition || len(marks) != len(p.stops)-1 {
		return false
	}

	for hop, mark := range marks {
		if mark == "1" {
			p.cuts = append(p.cuts, hop)
		}
	}
	return true
}

// trim takes off the virtual ends of an anycast route, and keeps the cuts between the ends that remain.
func (r *reader) trim(p *path) {
	if r.virtual[p.stops[len(p.stops)-1]] {
		p.stops, p.links = p.stops[:len(p.stops)-1], p.links[:len(p.links)-1]
	}
	if r.virtual[p.stops[0]] {
		p.stops, p.links = p.stops[1:], p.links[min(1, len(p.links)):]
		for i := range p.cuts {
			p.cuts[i]--
		}
	}

	slices.Sort(p.cuts)
	p.cuts = slices.DeleteFunc(slices.Compact(p.cuts), func(cut int) bool { return cut <= 0 || cut >= len(p.stops)-1 })
}
