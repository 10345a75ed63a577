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
	regenerated, elsewhere := 0, 0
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
			if s.ends(m.firstLightpath+i) != s.ends(found[0]) {
				elsewhere++
			}
		default:
			m.Failf(route.At, "the backup protects %.40q, but several lightpaths have that id; give each its own", route.Protects)
		}
	}
	m.CaveatCount("Counted %s of backups as unprotected, since a connection with regenerators cannot be followed. They are lit, but not checked for exposure.", regenerated, "lightpath")
	m.CaveatCount("Found %s between other nodes than the working lightpath's. Check that each protects the right one.", elsewhere, "backup")
}

// ends is the same for a lightpath and its reverse.
func (s *backups) ends(l int) [2]string {
	route := s.plan.Lightpaths[l].Route
	if len(route) == 0 {
		return [2]string{}
	}
	return draft.Ends(route[0], route[len(route)-1])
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
