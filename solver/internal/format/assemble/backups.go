package assemble

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// backups ties lightpaths to those that they protect, once all files have added theirs.
type backups struct {
	plan *plan.Plan
	// named has the lightpaths with each name.
	named map[string][]int
}

func (b *builder) addBackups(matches []*match) error {
	hasBackups := func(m *match) bool {
		return m.Disjoint != nil || slices.ContainsFunc(m.Routes, func(route draft.Route) bool { return route.Protects != "" })
	}
	if !slices.ContainsFunc(matches, hasBackups) {
		return nil
	}

	all := &backups{plan: b.plan, named: map[string][]int{}}
	for l := range b.plan.Lightpaths {
		name := b.plan.LightpathName(l)
		all.named[name] = append(all.named[name], l)
	}
	for _, m := range matches {
		pairDisjoint(m, matches, b.plan)
	}
	for _, m := range matches {
		if all.tie(m); m.Err != nil {
			return m.Err
		}
	}
	return nil
}

// byKey lists the routes that a file refers to by each key or id.
func byKey(routes []draft.Route) map[string][]int {
	keyed := map[string][]int{}
	for i, route := range routes {
		key := cmp.Or(route.Key, route.ID)
		keyed[key] = append(keyed[key], i)
	}
	return keyed
}

// tie looks for each working route in the backup's own file, and then in the plan.
func (s *backups) tie(m *match) {
	keyed := byKey(m.Routes)
	regenerated := 0
	for i, route := range m.Routes {
		if route.Protects == "" {
			continue
		}
		own := keyed[route.Protects]
		if route.IsPiece || len(own) > 0 && m.Routes[own[0]].IsPiece {
			regenerated++
			continue
		}

		found := s.named[nodename.Clean(route.Protects)]
		if len(own) > 0 {
			found = nil
			for _, r := range own {
				if m.Routes[r].Protects == "" || len(own) == 1 {
					found = append(found, m.firstLightpath+r)
				}
			}
		}
		switch len(found) {
		case 0:
			m.Failf(route.At, "the backup protects %.40q, but no working lightpath has that id; correct the name, or open the file together with the working routes", route.Protects)
		case 1:
			s.plan.Lightpaths[m.firstLightpath+i].Protects = s.ownID(found[0])
		default:
			m.Failf(route.At, "the backup protects %.40q, but several lightpaths have that id; give each its own", route.Protects)
		}
	}
	m.CaveatCount("Counted %s of backups as unprotected, since a connection with regenerators cannot be followed. They are lit, but not checked for exposure.", regenerated, "lightpath")
}

// ownID gives a working lightpath an id that no other has, unless it has one.
func (s *backups) ownID(l int) string {
	name := s.plan.LightpathName(l)
	id := name
	for n := l + 1; len(s.named[id]) > 1 || len(s.named[id]) == 1 && s.named[id][0] != l; n++ {
		id = name + " (" + strconv.Itoa(n) + ")"
	}
	s.named[id] = []int{l}
	s.plan.Lightpaths[l].ID = id
	return id
}

// pairDisjoint makes backups of the routes that must be disjoint from an earlier one between the same nodes.
func pairDisjoint(asker *match, matches []*match, p *plan.Plan) {
	if asker.Disjoint == nil {
		return
	}
	used := make([]bool, len(asker.Disjoint))
	for _, m := range matches {
		if !m.Equipment {
			continue
		}
		keyed := byKey(m.Routes)
		isWorking := map[string]bool{}
		count := 0
		for g, group := range asker.Disjoint {
			// A request may have several channels, each with a key of its own.
			for channel := 0; len(group) > 1; channel++ {
				first := map[[2]string]string{}
				for _, request := range group {
					key := draft.ChannelKey(request, channel)
					routes := keyed[key]
					if routes == nil {
						continue
					}
					start, end := p.Lightpaths[m.firstLightpath+routes[0]].Route, p.Lightpaths[m.firstLightpath+routes[len(routes)-1]].Route
					ends := [2]string{start[0], end[len(end)-1]}
					root := cmp.Or(m.Routes[routes[0]].Protects, key)
					working, seen := first[ends]
					used[g] = used[g] || seen
					if !seen {
						first[ends] = root
						continue
					}
					if isWorking[root] {
						working, root = root, working
						first[ends] = working
					}
					if root == working || isWorking[root] {
						continue
					}
					for _, r := range keyed[root] {
						m.Routes[r].Protects = working
					}
					isWorking[working] = true
					count++
				}
				if len(first) == 0 {
					break
				}
			}
		}
		m.CaveatCount("Took %s for protection: each must be disjoint from another between the same nodes.", count, "route")
	}
	ignored := len(slices.DeleteFunc(used, func(is bool) bool { return is }))
	asker.CaveatCount("Ignored %s that routes be disjoint. Two requests between the same nodes become a protected connection if GNPy's response is opened with them.", ignored, "constraint")
}
