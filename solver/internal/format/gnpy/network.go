package gnpy

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

const (
	defaultKm  = 80
	equalizing = `GNPy's ROADMs equalize every channel, but this network was read as having no equalizer. Give the nodes that do equalize the site "installed".`
	noRoadm    = "the network is a line with no ROADM, so it has no node at which to place an equalizer; open a network with ROADMs"
)

type kind int

const (
	inline kind = iota // a fibre, an amplifier or a splice
	roadm
	transceiver
)

type element struct {
	at      int
	uid     string
	kind    kind
	km      float64
	isFibre bool
	// node is a ROADM's position in the draft's nodes.
	node           int
	next, previous []int32
	// lastWalk keeps a walk from going round in circles.
	lastWalk int
}

type network struct {
	*draft.Draft
	elements     []element
	walks, steps int
	// stated has the lengths that some other programs write on a connection, by the uids of its ends.
	stated map[[2]string]float64
}

// readNetwork makes a node of each ROADM, and a link of each chain of elements from one ROADM to another.
func readNetwork(origin *draft.Origin, topology jsondoc.Value) {
	n := &network{Draft: origin.NewDraft(), stated: map[[2]string]float64{}}
	n.Name = topology.Get("network_name").Text()
	n.Graph = true
	n.OneWay = true
	n.Frame = draft.Nominal
	n.Measured = true
	elements, connections := topology.Get("elements"), topology.Get("connections")
	n.Within(elements.At, elements.Len(), draft.MaxEquipment, "elements")
	n.Within(connections.At, connections.Len(), 2*draft.MaxEquipment, "connections")
	index := n.readElements(elements)
	n.connect(connections, index)
	n.avoidEquipmentNames(index)
	if len(n.Nodes) == 0 {
		n.Failf(draft.Nowhere, noRoadm)
	}
	broken, stray := 0, 0
	for i := range n.elements {
		switch e := &n.elements[i]; e.kind {
		case roadm:
			broken += n.addLinks(e)
		case transceiver:
			if !n.attach(e) {
				stray++
			}
		}
	}
	n.CaveatCount("Left out %s with a ROADM at one end and nothing at the other.", broken, "line")
	n.CaveatCount("Left out %s with no ROADM.", stray, "transceiver")
	n.Caveatf(equalizing)
}

func (n *network) readElements(list jsondoc.Value) (index map[string]int32) {
	index = map[string]int32{}
	unmeasured := 0
	for i, v := range list.Items() {
		e := element{at: v.At, uid: strings.TrimSpace(v.Get("uid").Text())}
		if _, taken := index[e.uid]; taken || e.uid == "" {
			n.Failf(v.At, "the uid %.60q is empty or taken; give each element its own", e.uid)
		}
		index[e.uid] = int32(i)
		switch name := nodename.Fold(v.Get("type").Text()); name[strings.LastIndexByte(name, ':')+1:] {
		case "roadm":
			e.kind, e.node = roadm, len(n.Nodes)
			n.AddNode(n.site(e.uid, v))
		case "transceiver":
			e.kind = transceiver
		case "fiber", "ramanfiber":
			params := v.Get("params")
			e.km, e.isFibre = n.length(params), true
			if !params.Get("length").Exists() {
				unmeasured++
			}
		case "edfa", "multiband amplifier", "fused":
		default:
			n.Failf(v.At, "the element %.60q has the type %.40q; use Roadm, Transceiver, Fiber, RamanFiber, Edfa, Multiband_amplifier or Fused", e.uid, v.Get("type").Text())
		}
		n.elements = append(n.elements, e)
	}
	n.NoteCount("Took GNPy's default of 80 km for %s with no length.", unmeasured, "fibre")
	return index
}

func (n *network) site(uid string, v jsondoc.Value) draft.Node {
	location := v.Get("metadata").Get("location")
	node := draft.Node{At: v.At, Key: uid, Degrees: n.Position(v.At, location.Get("longitude").Text(), location.Get("latitude").Text())}
	city := location.Get("city").Text()
	site, _ := draft.Roadm(uid)
	node.Name = cmp.Or(site, city)
	if city != "" && city != node.Name {
		node.Aliases = []string{city}
	}
	return node
}

// avoidEquipmentNames does not call a ROADM after its city if an amplifier is called so, which routes would then seem to stop at.
// A uid such as "roadm B" needs no such care, since routes are known to name the ROADM by it.
func (n *network) avoidEquipmentNames(index map[string]int32) {
	for i := range n.Nodes {
		node := &n.Nodes[i]
		_, saysRoadm := draft.Roadm(node.Key)
		if other, taken := index[node.Name]; taken && !saysRoadm && n.elements[other].kind == inline {
			node.Name = ""
		}
	}
}

func (n *network) length(params jsondoc.Value) float64 {
	length, units := params.Get("length"), params.Get("length_units")
	if !length.Exists() {
		return defaultKm
	}
	km := n.Amount(length.At, "length", length.Text())
	switch nodename.Fold(units.Text()) {
	case "m":
		return km / 1000
	case "km", "":
	default:
		n.Failf(units.At, `the length_units are %.20q; use "km" or "m"`, units.Text())
	}
	return km
}

func (n *network) connect(list jsondoc.Value, index map[string]int32) {
	seen := map[[2]int32]bool{}
	for _, v := range list.Items() {
		var ends [2]int32
		for side, key := range [2]string{"from_node", "to_node"} {
			uid := strings.TrimSpace(v.Get(key).Text())
			i, known := index[uid]
			if !known {
				n.Failf(v.At, "the connection's %s is %.60q, which is no element's uid; add the element or correct the uid", key, uid)
				return
			}
			ends[side] = i
		}
		if v.Get("length").Exists() {
			n.stated[[2]string{n.elements[ends[0]].uid, n.elements[ends[1]].uid}] = n.length(v)
			n.Inferf("", "The connections have lengths, which GNPy's own do not. They were taken for fibres of so many km where they join two ROADMs.")
		}
		if !seen[ends] {
			seen[ends] = true
			from, to := &n.elements[ends[0]], &n.elements[ends[1]]
			from.next = append(from.next, ends[1])
			to.previous = append(to.previous, ends[0])
		}
	}
}

// end is a ROADM or a transceiver at which a walk stops.
type end struct {
	*element
	km float64
	// fibre is the uid of the first on the way, by which routes tell parallel lines apart.
	fibre string
}

// walk follows inline elements from first, forwards or backwards, to each end that they lead to.
func (n *network) walk(first int32, forwards bool) (ends []end) {
	n.walks++
	for pending := []end{{element: &n.elements[first]}}; len(pending) > 0 && n.Err == nil; {
		here := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		n.steps++
		if n.steps > 8*draft.MaxEquipment {
			n.Failf(here.at, "too many lines share the element %.60q; give each line between two ROADMs its own elements", here.uid)
		}
		if here.kind != inline {
			ends = append(ends, here)
		} else if here.lastWalk != n.walks {
			here.lastWalk = n.walks
			onward := here.previous
			if forwards {
				onward = here.next
			}
			if here.isFibre {
				here.fibre = cmp.Or(here.fibre, here.uid)
			}
			for _, i := range onward {
				pending = append(pending, end{&n.elements[i], here.km + here.element.km, here.fibre})
			}
		}
	}
	return ends
}

// addLinks makes no link of a chain that drops to a transceiver.
func (n *network) addLinks(from *element) (broken int) {
	for _, first := range from.next {
		ends := n.walk(first, true)
		if len(ends) == 0 {
			broken++
		}
		for _, to := range ends {
			if to.kind == roadm {
				km := cmp.Or(to.km, n.stated[[2]string{from.uid, to.uid}])
				n.AddNamedLink(draft.Pair{At: n.elements[first].at, From: from.uid, To: to.uid, Km: toMillimetres(km)}, to.fibre)
			}
		}
	}
	return broken
}

// attach makes a transceiver's uid an alias of its ROADM, since requests name the transceiver.
func (n *network) attach(trx *element) bool {
	for side, firsts := range [2][]int32{trx.next, trx.previous} {
		for _, first := range firsts {
			ends := n.walk(first, side == 0)
			if i := slices.IndexFunc(ends, func(e end) bool { return e.kind == roadm }); i >= 0 {
				node := &n.Nodes[ends[i].node]
				node.Aliases = append(node.Aliases, trx.uid)
				return true
			}
		}
	}
	return false
}
