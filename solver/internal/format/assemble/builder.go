package assemble

import (
	"cmp"
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// errForeignRoutes says that routes do not belong to the open plan.
var errForeignRoutes = errors.New("the routes belong to another network")

type builder struct {
	whole *draft.Origin
	plan  *plan.Plan
	// isOpen is set if the plan began as a copy of the open one.
	isOpen bool
	names  *nodename.Index
	linkIndex
	// drafts are all that are read together.
	drafts []*draft.Draft
	// networks are the drafts that gave links. Their own traffic is added with the rest.
	networks []*match
	// additions are the drafts that give none.
	additions []*draft.Draft
	// order lists all nodes as a table of nodes did, if the links came without an order.
	order []int32
	// listed holds the names in the tables of nodes, each of which is a node of its own.
	listed map[string]bool
	// moved is set once a file has given links or positions.
	moved bool
	// nodePlaces and routePlaces say where the plan's entries came from, by their positions.
	nodePlaces, routePlaces map[int]place
}

type place struct {
	*draft.Draft
	at int
}

func newBuilder(whole *draft.Origin, base *plan.Plan) *builder {
	if base == nil {
		base = &plan.Plan{Nodes: []plan.Node{}}
	}
	base.Format, base.Version = plan.Format, plan.Version
	b := &builder{whole: whole, plan: base, names: nodename.NewIndex(base.Nodes), linkIndex: newLinkIndex(), nodePlaces: map[int]place{}, routePlaces: map[int]place{}}
	for i, link := range base.Links {
		b.indexLink(b.endsOf(link), i)
		b.indexID(link.ID, b.endsOf(link), i)
	}
	return b
}

func ordered(a, b int32) [2]int32 { return [2]int32{min(a, b), max(a, b)} }

func (b *builder) endsOf(link plan.Link) [2]int32 {
	return ordered(b.names.IDs[link.From], b.names.IDs[link.To])
}

// isImplied reports whether the plan has no network but what its other files imply.
func (b *builder) isImplied() bool { return len(b.networks) == 0 && lacksLinks(b.plan) }

func (b *builder) build(networks, rest []*draft.Draft) (*plan.Plan, error) {
	b.noteListed(rest)
	b.drafts = slices.Concat(b.drafts, networks, rest)
	if err := b.addNetworks(networks); err != nil {
		return nil, err
	}
	b.additions = rest
	b.renumber(rest)
	// Tables of nodes may give the names that the traffic uses, and routes may give the nodes that demands use.
	rank := func(d *draft.Draft) int {
		return slices.Index([]bool{d.Role == draft.AsNodes, len(d.Routes) > 0, true}, true)
	}
	rest = slices.Clone(rest)
	slices.SortStableFunc(rest, func(x, y *draft.Draft) int { return rank(x) - rank(y) })

	traffic := slices.Clone(b.networks)
	var refusal error
	for _, d := range rest {
		m, err := b.fit(d)
		switch {
		case errors.Is(err, errForeignRoutes):
			return nil, err
		case err != nil:
			refusal = cmp.Or(refusal, err)
		case d.Role == draft.AsNodes:
			refusal = cmp.Or(refusal, b.describeNodes(m))
		default:
			traffic = append(traffic, m)
		}
	}
	if refusal != nil {
		return nil, refusal
	}
	if err := b.addTraffic(traffic); err != nil {
		return nil, err
	}
	if err := b.addRisks(traffic); err != nil {
		return nil, err
	}
	if !b.isOpen && b.plan.Name == "" && len(b.networks)+len(rest) > 0 {
		if len(b.networks) > 0 {
			b.plan.Name = nameOf(b.networks[0].Draft)
		} else {
			b.plan.Name = nameOf(rest[len(rest)-1])
		}
	}
	if err := b.checkLengths(); err != nil {
		return nil, err
	}
	if b.moved {
		b.doubtLengths()
		b.measureLinks()
	}
	b.mergeIfAsked()
	b.plan.Version = b.plan.NeededVersion()
	return b.plan, b.check()
}

// fit matches the names of a draft that brings no network.
func (b *builder) fit(d *draft.Draft) (*match, error) {
	if d.Equipment {
		if err := b.dropEquipment(d); err != nil {
			return nil, err
		}
	}
	if d.ByLinks {
		if err := b.followLinks(d); err != nil {
			return nil, err
		}
	}
	if d.Role == draft.AsRisks && len(b.plan.Links) == 0 {
		return nil, &draft.NeedsNetwork{Err: d.Errorf(draft.Nowhere, "the risks name links, so they need their network; open its file too")}
	}
	m := b.match(d)
	if err := b.checkEnds(m); err != nil {
		return nil, err
	}
	switch foreign := b.isOpen && b.isForeign(m); {
	case d.Err != nil:
		return nil, d.Err
	case foreign && len(d.Routes) > 0:
		return nil, errForeignRoutes
	case foreign, m.wrongSize && b.isImplied():
		return nil, &draft.NeedsNetwork{Err: b.unmatched(m)}
	case m.wrongSize:
		return nil, b.unmatched(m)
	case b.isImplied():
		if len(m.missing) > 0 && len(b.plan.Nodes) > 0 {
			d.Caveatf("These names were not yet nodes, and were added: %s.", b.listMissing(m))
		}
		b.addMissing(m)
	case len(m.missing) > 0 && (d.Role != draft.AsNodes || len(m.missing) == len(m.nodes)):
		return nil, b.unmatched(m)
	}
	m.noteLoose()
	return m, d.Err
}

// nameOf falls back on the file's name.
func nameOf(d *draft.Draft) string {
	if name := nodename.Clean(d.Name); name != "" && len(name) <= draft.MaxName {
		return name
	}
	name := strings.TrimSuffix(d.BaseName(), ".gz")
	return strings.TrimSuffix(name, path.Ext(name))
}

// check finds what the steps before leave to it, such as a route that no links carry, and names its place.
func (b *builder) check() error {
	p := b.plan
	if err := cmp.Or(
		b.whole.Limit(draft.Nowhere, len(p.Links), draft.MaxLinks, "links"),
		b.whole.Limit(draft.Nowhere, len(p.Demands), draft.MaxDemands, "demands"),
		b.whole.Limit(draft.Nowhere, len(p.Lightpaths), draft.MaxLightpaths, "lightpaths"),
	); err != nil {
		return err
	}
	net, err := network.Compile(p)
	fault, faulty := errors.AsType[*network.Fault](err)
	if !faulty {
		b.noteShape(net)
		return nil
	}
	if from, ok := b.nodePlaces[fault.Index]; ok && fault.List == "nodes" {
		return from.Errorf(from.at, "%s", fault.Cause)
	}
	for first := fault.Index; first >= 0 && fault.List == "lightpaths"; first-- {
		if from, ok := b.routePlaces[first]; ok {
			return from.Errorf(from.Routes[fault.Index-first].At, "%s", fault.Cause)
		}
	}
	return b.whole.Errorf(draft.Nowhere, "%w", fault)
}

// noteShape says what a new network lacks.
func (b *builder) noteShape(net *network.Network) {
	p := b.plan
	if b.isOpen || len(p.Nodes) == 0 && len(b.networks) == 0 {
		return
	}
	if len(p.Links) == 0 {
		b.whole.Caveatf("No links were found, so nothing can be routed until a file of links is opened too.")
		return
	}
	undrawn := 0
	for _, node := range p.Nodes {
		if node.Lon == nil && node.X == nil {
			undrawn++
		}
	}
	b.whole.NoteCount("Positions are made up for %s with none, and serve only for drawing.", undrawn, "node")
	if count := len(net.Components()); count > 1 {
		b.whole.Caveatf("The network falls into %d separate components, and no lightpath can run between them.", count)
	}
}
