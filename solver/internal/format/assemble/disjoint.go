package assemble

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// pairDisjoint makes backups of the routes that a file wants disjoint from an earlier one between the same nodes.
func pairDisjoint(asker *match, matches []*match, p *plan.Plan) {
	if asker.Disjoint == nil {
		return
	}
	used := make([]bool, len(asker.Disjoint))
	for _, m := range matches {
		if !m.Equipment {
			continue
		}
		pairs := &disjointPairs{match: m, lightpaths: p.Lightpaths[m.firstLightpath:], keyed: byKey(m.Routes), isWorking: map[string]bool{}}
		for g, requests := range asker.Disjoint {
			for channel := 0; pairs.hasChannel(requests, channel); channel++ {
				used[g] = pairs.pair(requests, channel) || used[g]
			}
		}
		m.CaveatCount("Took %s for protection: each must be disjoint from another between the same nodes.", pairs.backups, "route")
	}
	ignored := len(slices.DeleteFunc(used, func(is bool) bool { return is }))
	asker.CaveatCount("Ignored %s that routes be disjoint. Two requests between the same nodes become a protected connection if GNPy's response is opened with them.", ignored, "constraint")
}

// disjointPairs pairs the routes of one file. Each channel of a request has a key of its own.
type disjointPairs struct {
	*match
	lightpaths []plan.Lightpath
	keyed      map[string][]int
	isWorking  map[string]bool
	backups    int
}

func (d *disjointPairs) hasChannel(requests []string, channel int) bool {
	return slices.ContainsFunc(requests, func(request string) bool { return d.keyed[draft.ChannelKey(request, channel)] != nil })
}

// pair reports whether two of the requests join the same nodes on a channel.
func (d *disjointPairs) pair(requests []string, channel int) (paired bool) {
	first := map[[2]string]string{}
	for _, request := range requests {
		key := draft.ChannelKey(request, channel)
		pieces := d.keyed[key]
		if pieces == nil {
			continue
		}
		start, end := d.lightpaths[pieces[0]].Route, d.lightpaths[pieces[len(pieces)-1]].Route
		ends := [2]string{start[0], end[len(end)-1]}
		key = cmp.Or(d.Routes[pieces[0]].Protects, key)
		if earlier, seen := first[ends]; seen {
			key, paired = d.join(earlier, key), true
		}
		first[ends] = key
	}
	return paired
}

// join makes the later route a backup of the earlier, or the other way round if it has backups itself. It returns the working one.
func (d *disjointPairs) join(working, backup string) string {
	if d.isWorking[backup] {
		working, backup = backup, working
	}
	if backup == working || d.isWorking[backup] {
		return working
	}
	for _, r := range d.keyed[backup] {
		d.Routes[r].Protects = working
	}
	d.isWorking[working] = true
	d.backups++
	return working
}
