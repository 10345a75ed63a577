package assemble

import (
	"cmp"
	"slices"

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
		for hop, uid := range route.Stops {
			if _, seen := isRoadm[uid]; !seen && d.Within(route.At, len(isRoadm)+1, draft.MaxEquipment, "names") {
				isRoadm[uid] = b.isRoadm(uid)
			}
			if hop == 0 || hop == len(route.Stops)-1 || isRoadm[uid] {
				kept = append(kept, uid)
			}
		}
		d.Routes[i].Stops = kept
	}
	return d.Err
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
		var stops []string
		var cuts []int
		for _, uid := range route.Stops {
			last := len(stops) - 1
			if last < 0 || m.nodes[stops[last]] != m.nodes[uid] {
				stops = append(stops, uid)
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
		route.Stops = stops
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
