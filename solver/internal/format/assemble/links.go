package assemble

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// addNetworks adds the nodes and links of each draft. Later ones join the first where their names match.
func (b *builder) addNetworks(drafts []*draft.Draft) error {
	for _, d := range drafts {
		before := len(b.plan.Nodes)
		var m *match
		if len(d.Nodes) > 0 {
			m = b.declare(d)
			m.requireListed()
		} else {
			m = b.match(d)
			b.addMissing(m)
			m.noteLoose()
		}
		if d.Err != nil {
			return d.Err
		}
		if before > 0 && len(m.nodes) > 0 && len(b.plan.Nodes)-before == len(m.nodes) {
			return d.Errorf(draft.Nowhere, "this network shares no node with that of the other files; open one network at a time")
		}
		if before > 0 {
			d.Caveatf("Its network was joined to the other by the nodes' names, which added %s.", spell.Count(len(b.plan.Nodes)-before, "node"))
		}
		if err := m.checkGraph(); err != nil {
			return err
		}

		checkWeights(d)
		applyUnit(d)
		b.describe(m)
		m.firstLink = len(b.plan.Links)
		b.addLinks(m)
		m.lastLink = len(b.plan.Links)
		b.networks, b.moved = append(b.networks, m), true
	}
	if len(b.parallel) > 0 {
		b.nameLinks()
	}
	return nil
}

// checkWeights takes numbers that the file does not call lengths as km, unless they cannot be.
func checkWeights(d *draft.Draft) {
	first := slices.IndexFunc(d.Links, func(link draft.Pair) bool { return link.Km > 0 })
	if !d.Weights || first < 0 || d.AnswerFor(draft.Unit, d.Table) == "none" {
		return
	}
	weight := d.Links[first].Km
	if len(d.Links) == 1 && weight != 1 || slices.ContainsFunc(d.Links, func(link draft.Pair) bool { return link.Km != weight && link.Km > 0 }) {
		noteWeights(d)
		return
	}
	if weight != 1 {
		d.Notef("Every link has the weight %v, which was not taken as a length.", weight)
	}
	for i := range d.Links {
		d.Links[i].Km = 0
	}
}

func noteWeights(d *draft.Draft) {
	column := ""
	if d.Table != nil {
		if c := slices.Index(d.Table.Roles, "weight"); c >= 0 && d.Table.Header[c] != "" && !strings.EqualFold(d.Table.Header[c], "weight") {
			column = fmt.Sprintf(", in the column %.40q,", d.Table.Header[c])
		}
	}
	d.Notef("The links' weights%s were taken as lengths in %s.", column, cmp.Or(d.AnswerFor(draft.Unit, d.Table), "km"))
}

// bundle is the entries of a file that become one link.
type bundle struct {
	from, to int32
	// entries counts those that run from from to to, and those that run back.
	entries [2]int
	km      float64
	uneven  bool
}

// bundleEntries gathers the entries between each two nodes, or only those with the same lead, if there are leads.
// It also returns the bundle of each entry, which is noLink for a self-loop.
func bundleEntries(m *match, leads []int) (bundles []bundle, bundleOf []int) {
	const metre = 0.001
	bundleAt := make(map[[2]int32]int, len(m.Links))
	bundleOf = make([]int, len(m.Links))
	for e, link := range m.Links {
		from, to := m.nodes[link.From], m.nodes[link.To]
		if from == to {
			bundleOf[e] = noLink
			continue
		}
		key := ordered(from, to)
		if leads != nil {
			key = [2]int32{int32(leads[e])}
		}
		i, seen := bundleAt[key]
		if !seen {
			i = len(bundles)
			bundleAt[key], bundles = i, append(bundles, bundle{from: from, to: to})
		}
		bundleOf[e] = i
		at := &bundles[i]
		if at.from == from {
			at.entries[0]++
		} else {
			at.entries[1]++
		}
		at.uneven = at.uneven || at.km > 0 && link.Km > 0 && math.Abs(at.km-link.Km) > metre
		at.km = max(at.km, link.Km)
	}
	return bundles, bundleOf
}

// addLinks makes one link of each bundle, with the longest of its lengths.
func (b *builder) addLinks(m *match) {
	bundles, bundleOf := bundleEntries(m, nil)
	pairs := len(bundles)
	if b.keepsApart(m, bundles) {
		bundles, bundleOf = bundleEntries(m, pairDirections(m))
		m.NoteCount("Kept %s apart.", len(bundles)-pairs, "parallel link")
	} else {
		m.NoteParallel(countParallel(m.Draft, bundles))
	}

	known, loops, before := 0, 0, len(b.plan.Links)
	links := make([]int, len(bundles))
	met := map[[2]int32]int{}
	for i, at := range bundles {
		ends := ordered(at.from, at.to)
		if given := b.linksBetween(ends); len(given) > 0 && given[0] < before {
			links[i] = given[min(met[ends], len(given)-1)]
			met[ends]++
			known++
			continue
		}
		links[i] = len(b.plan.Links)
		b.indexLink(ends, links[i])
		b.plan.Links = append(b.plan.Links, plan.Link{From: b.plan.Nodes[at.from].ID, To: b.plan.Nodes[at.to].ID, Km: at.km})
	}

	m.linkOf = bundleOf
	for e, i := range bundleOf {
		if i == noLink {
			loops++
			continue
		}
		m.linkOf[e] = b.indexID(m.PairID(e), ordered(bundles[i].from, bundles[i].to), links[i])
	}
	noteBundles(m.Draft, bundles)
	m.NoteCount("Dropped %s.", loops, "self-loop")
	m.NoteCount("Left out %s that another file gave already.", known, "link")
}

// countParallel is how many links the bundles have beyond one each.
func countParallel(d *draft.Draft, bundles []bundle) (parallel int) {
	for _, at := range bundles {
		parallel += max(at.entries[0], at.entries[1]) - 1
		if d.TwoWay {
			parallel += min(at.entries[0], at.entries[1])
		}
	}
	return parallel
}

func countOneWay(bundles []bundle) (oneWay int) {
	for _, at := range bundles {
		if at.entries[1] == 0 {
			oneWay++
		}
	}
	return oneWay
}

func noteBundles(d *draft.Draft, bundles []bundle) {
	oneWay, uneven := countOneWay(bundles), 0
	for _, at := range bundles {
		if at.uneven {
			uneven++
		}
	}
	bothWays := len(bundles) - oneWay
	if !d.TwoWay && !d.OneWay && !d.Matrix {
		d.NoteBothWays(bothWays)
	}
	if d.OneWay || !d.TwoWay && bothWays >= oneWay {
		d.NoteCount("Added the missing reverse direction of %s.", oneWay, "link")
	}
	d.NoteCount("Kept the longest length of %s whose entries differ.", uneven, "link")
}
