package assemble

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// dropEquipment takes the amplifiers and fibres off GNPy's routes. The ends stay, and so does whatever is called a ROADM.
func (b *builder) dropEquipment(d *draft.Draft) error {
	if b.isImplied() {
		return keepRoadms(d)
	}

	// Looking a name up is slow, and routes share their elements.
	isRoadm := map[string]bool{}
	for i, route := range d.Routes {
		kept := route.Stops[:0]
		var links []string
		line := ""
		for hop, uid := range route.Stops {
			if _, seen := isRoadm[uid]; !seen && d.Within(route.At, len(isRoadm)+1, draft.MaxEquipment, "names") {
				isRoadm[uid] = b.isRoadm(uid)
			}
			if hop == 0 || hop == len(route.Stops)-1 || isRoadm[uid] {
				kept, links, line = append(kept, uid), append(links, line), ""
			} else if line == "" && len(b.parallel) > 0 {
				line = b.lineOf(uid)
			}
		}
		d.Routes[i].Stops = kept
		if len(b.parallel) > 0 && len(links) > 0 {
			d.Routes[i].Links = links[1:]
		}
	}
	return d.Err
}

// lineOf is the id of the link that an element starts, or empty.
func (b *builder) lineOf(uid string) string {
	for _, id := range [...]string{uid, fibreOf(uid)} {
		if _, known := b.called[id]; known {
			return id
		}
	}
	return ""
}

// fibreOf takes off the "_(1/2)" by which GNPy numbers the spans of a fibre that it has split.
func fibreOf(uid string) string {
	if cut := strings.LastIndex(uid, "_("); cut > 0 && strings.Trim(uid[cut+2:], "0123456789)") == "/" {
		return uid[:cut]
	}
	return uid
}

// isRoadm knows that where a node's uid is "roadm B", an element called "B" is something else.
func (b *builder) isRoadm(uid string) bool {
	if isRoadmUID(uid) {
		return true
	}
	v, _ := b.names.Find(uid)
	return v != nodename.Nobody && !slices.ContainsFunc(b.plan.Nodes[v].Aliases, isRoadmUID)
}

func isRoadmUID(uid string) bool {
	_, is := draft.Roadm(uid)
	return is
}

// splitAtTransceivers leaves one stop for each ROADM of a route. A transceiver goes by the name of its ROADM,
// so a route that meets one node twice running on its way is dropped there, regenerated and added again.
func (m *match) splitAtTransceivers() {
	var routes []draft.Route
	local, regenerated := 0, 0
	for _, route := range m.Routes {
		var stops, links []string
		var cuts []int
		for hop, uid := range route.Stops {
			last := len(stops) - 1
			if last < 0 || m.nodes[stops[last]] != m.nodes[uid] {
				stops = append(stops, uid)
				if last >= 0 && route.NamesEachHop() {
					links = append(links, route.Links[hop-1])
				}
			} else if last > 0 {
				cuts = append(cuts, last)
			}
		}
		if len(stops) < 2 {
			local++
			continue
		}

		cuts = slices.DeleteFunc(slices.Compact(cuts), func(cut int) bool { return cut == len(stops)-1 })
		if len(cuts) > 0 {
			regenerated++
		}
		route.Stops, route.Links = stops, links
		routes = append(routes, route.Pieces(cuts)...)
	}

	m.Routes = routes
	m.CaveatCount("Left out %s with both ends at one ROADM.", local, "route")
	m.NoteRegenerated(regenerated)
}

// keepRoadms makes nodes of the ROADMs on GNPy's routes, which without their network are known only by their uids.
func keepRoadms(d *draft.Draft) error {
	nodeAt, attached := map[string]int{}, map[string]bool{}
	for i, route := range d.Routes {
		var roadms []string
		for _, uid := range route.Stops {
			site, ok := draft.Roadm(uid)
			if _, seen := nodeAt[uid]; ok && !seen {
				nodeAt[uid] = len(d.Nodes)
				d.AddNode(draft.Node{At: route.At, Key: uid, Name: site})
			}
			if ok {
				roadms = append(roadms, uid)
			}
		}
		if len(roadms) == 0 || d.Err != nil {
			return cmp.Or[error](d.Err, &draft.NeedsNetwork{Err: d.Errorf(route.At, "only the network can say which of the route's elements are ROADMs; open its file too")})
		}
		for side, trx := range [2]string{route.Stops[0], route.Stops[len(route.Stops)-1]} {
			if node := &d.Nodes[nodeAt[roadms[side*(len(roadms)-1)]]]; !attached[trx] {
				attached[trx], node.Aliases = true, append(node.Aliases, trx)
			}
		}
		d.Routes[i].Stops = roadms
	}
	d.Caveatf("Without the network, the elements whose uid starts with roadm were taken as its nodes.")
	return nil
}
