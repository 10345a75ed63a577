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

// bundle is all of a file's entries between two nodes.
type bundle struct {
	from, to int32
	// entries counts those that run from from to to, and those that run back.
	entries [2]int
	km      float64
	uneven  bool
}

// addLinks makes one link of each bundle, with the longest of its lengths.
func (b *builder) addLinks(m *match) {
	const metre = 0.001
	var bundles []bundle
	bundleAt, loops := make(map[[2]int32]int, len(m.Links)), 0
	for _, link := range m.Links {
		from, to := m.nodes[link.From], m.nodes[link.To]
		if from == to {
			loops++
			continue
		}
		i, seen := bundleAt[ordered(from, to)]
		if !seen {
			i = len(bundles)
			bundleAt[ordered(from, to)], bundles = i, append(bundles, bundle{from: from, to: to})
		}
		at := &bundles[i]
		if at.from == from {
			at.entries[0]++
		} else {
			at.entries[1]++
		}
		at.uneven = at.uneven || at.km > 0 && link.Km > 0 && math.Abs(at.km-link.Km) > metre
		at.km = max(at.km, link.Km)
	}
	known := 0
	for _, at := range bundles {
		if _, exists := b.linkAt[ordered(at.from, at.to)]; exists {
			known++
			continue
		}
		b.linkAt[ordered(at.from, at.to)] = len(b.plan.Links)
		b.plan.Links = append(b.plan.Links, plan.Link{From: b.plan.Nodes[at.from].ID, To: b.plan.Nodes[at.to].ID, Km: at.km})
	}
	noteBundles(m.Draft, bundles)
	m.NoteCount("Dropped %s.", loops, "self-loop")
	m.NoteCount("Left out %s that another file gave already.", known, "link")
}

func noteBundles(d *draft.Draft, bundles []bundle) {
	parallel, oneWay, uneven := 0, 0, 0
	for _, at := range bundles {
		parallel += max(at.entries[0], at.entries[1]) - 1
		if d.TwoWay {
			parallel += min(at.entries[0], at.entries[1])
		}
		if at.entries[1] == 0 {
			oneWay++
		}
		if at.uneven {
			uneven++
		}
	}
	d.NoteParallel(parallel)
	bothWays := len(bundles) - oneWay
	if !d.TwoWay && !d.OneWay && !d.Matrix {
		d.NoteCount("Read the entries for the two directions of %s as one pair of fibres.", bothWays, "link")
	}
	if d.OneWay || !d.TwoWay && bothWays >= oneWay {
		d.NoteCount("Added the missing reverse direction of %s.", oneWay, "link")
	}
	d.NoteCount("Kept the longest length of %s whose entries differ.", uneven, "link")
}
