package scenario

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// twoSites has a link between A and B for each id, and a lightpath on the last that one on the first protects.
func twoSites(ids ...string) *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version2, Nodes: []plan.Node{{ID: "A"}, {ID: "B"}}}
	for _, id := range ids {
		p.Links = append(p.Links, plan.Link{ID: id, From: "A", To: "B"})
	}
	p.Lightpaths = []plan.Lightpath{
		{ID: "W", Route: []string{"A", "B"}, Links: []string{ids[len(ids)-1]}},
		{ID: "P", Route: []string{"A", "B"}, Links: []string{ids[0]}, Protects: "W"},
	}
	return p
}

func TestAdoptKeepsBackupsAndPutsHopsOnThePlansLinks(t *testing.T) {
	net, err := network.Compile(twoSites("a", "b"))
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct {
		name, ids, working, backup string
		ownLinks                   int
	}{
		{"the same ids in another order", "b a", "a", "b", 0},
		{"other ids", "x y", "b", "a", 0},
		{"one id in common", "x a", "a", "b", 0},
		{"a link more than the plan has", "a b c", "c", "a", 3},
	} {
		other := twoSites(strings.Fields(test.ids)...)
		given, caveats, err := Adopt(net, other)
		if err != nil {
			t.Fatalf("%s: %v", test.name, err)
		}
		working, backup := given.Lightpaths[0], given.Lightpaths[1]
		if working.LinkID(0) != test.working || backup.LinkID(0) != test.backup || backup.Protects != "W" || given.Version != plan.Version2 {
			t.Errorf("%s: got version %d with %+v", test.name, given.Version, given.Lightpaths)
		}
		if len(given.Links) != test.ownLinks || len(caveats) != min(test.ownLinks, 1) {
			t.Errorf("%s: got the links %v and the caveats %q", test.name, given.Links, caveats)
		}
		if !slices.Equal(other.Lightpaths[0].Links, []string{other.Links[len(other.Links)-1].ID}) {
			t.Errorf("%s: the other plan was changed", test.name)
		}
	}
}
