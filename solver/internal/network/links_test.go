package network_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

func twinnedPlan() *plan.Plan {
	return &plan.Plan{
		Nodes: []plan.Node{{ID: "A"}, {ID: "B"}},
		Links: []plan.Link{{ID: "a", From: "A", To: "B"}, {ID: "b", From: "B", To: "A"}},
		Lightpaths: []plan.Lightpath{
			{ID: "P", Route: []string{"A", "B"}, Links: []string{"b"}, Protects: "W"}, {ID: "W", Route: []string{"A", "B"}},
		},
		Risks: []plan.Risk{{Name: "duct", Links: []string{"b", "a", "b"}}},
	}
}

func TestHopsTakeTheirNamedLinkOrTheFirst(t *testing.T) {
	net, err := network.Compile(twinnedPlan())
	if err != nil {
		t.Fatal(err)
	}
	if net.Routes[0][0] != 3 || net.Routes[1][0] != 0 || !slices.Equal(net.LinkIDs(net.Routes[0]), []string{"b"}) {
		t.Errorf("the routes are %v", net.Routes)
	}
	if !slices.Equal(net.Connections[0], []int32{1, 0}) || len(net.Risks[0]) != 2 {
		t.Errorf("the connections are %v and the risks %v", net.Connections, net.Risks)
	}
}

func TestWrongLinksBackupsAndRisksAreRefused(t *testing.T) {
	for says, spoil := range map[string]func(p *plan.Plan){
		"give each an id":      func(p *plan.Plan) { p.Links[1].ID = "" },
		"is already that of":   func(p *plan.Plan) { p.Links[1].ID = "a" },
		`there is no link "z"`: func(p *plan.Plan) { p.Lightpaths[0].Links = []string{"z"} },
		"but names 2 links":    func(p *plan.Plan) { p.Lightpaths[0].Links = []string{"a", "b"} },
		"protects itself":      func(p *plan.Plan) { p.Lightpaths[0].Protects = "P" },
		"is a backup itself":   func(p *plan.Plan) { p.Lightpaths[1].Protects = "P" },
		"several lightpaths":   func(p *plan.Plan) { p.Lightpaths[0].ID = "W" },
		"the risk has no name": func(p *plan.Plan) { p.Risks[0].Name = "" },
		`"duct" has no links`:  func(p *plan.Plan) { p.Risks[0].Links = nil },
	} {
		p := twinnedPlan()
		spoil(p)
		if _, err := network.Compile(p); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}
