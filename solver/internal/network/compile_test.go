package network_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestCompileNamesTheFault(t *testing.T) {
	route := func(ids ...string) func(*plan.Plan) { return func(p *plan.Plan) { p.Lightpaths[0].Route = ids } }
	for want, spoil := range map[string]func(*plan.Plan){
		`nodes[1]: the id "A" is already`:            func(p *plan.Plan) { p.Nodes[1].ID = "A" },
		`nodes[0]: node "" has no id`:                func(p *plan.Plan) { p.Nodes[0].ID = "" },
		`nodes[0]: node "A" costs -1`:                func(p *plan.Plan) { p.Nodes[0].Cost = -1 },
		`nodes[0]: node "A" costs NaN`:               func(p *plan.Plan) { p.Nodes[0].Cost = math.NaN() },
		`nodes[0]: node "A" costs 1e+13`:             func(p *plan.Plan) { p.Nodes[0].Cost = 1e13 },
		`nodes[0]: node "A" costs 5e-324`:            func(p *plan.Plan) { p.Nodes[0].Cost = 5e-324 },
		`nodes[0]: node "A" has the site "roof"`:     func(p *plan.Plan) { p.Nodes[0].Site = "roof" },
		`nodes[0]: node "A" has half a position`:     func(p *plan.Plan) { p.Nodes[0].Lon = new(1.0) },
		`nodes[0]: node "A" is off the globe`:        func(p *plan.Plan) { p.Nodes[0].Lon, p.Nodes[0].Lat = new(1.0), new(91.0) },
		`links[1]: there is no node "Z"`:             func(p *plan.Plan) { p.Links[1].To = "Z" },
		`links[1]: both ends are "B"`:                func(p *plan.Plan) { p.Links[1].To = "B" },
		`links[1]: links[0] already joins`:           func(p *plan.Plan) { p.Links[1].To = "A" },
		`links[0]: the length is +Inf`:               func(p *plan.Plan) { p.Links[0].Km = math.Inf(1) },
		`demands[0]: the volume is -1`:               func(p *plan.Plan) { p.Demands = []plan.Demand{{From: "A", To: "C", Volume: -1}} },
		`lightpaths[0]: the route has 1 of`:          route("A"),
		`lightpaths[0]: there is no node "Z"`:        route("Z", "A"),
		`lightpaths[0]: there is no node ""`:         route("A", ""),
		`lightpaths[0]: no link joins "A" and "C"`:   route("A", "C"),
		`lightpaths[0]: the route uses the fibre fr`: route("A", "B", "A", "B"),
		`equalizers[0]: there is no node "Z"`:        func(p *plan.Plan) { p.Equalizers = []string{"Z"} },
		`equalizers[0]: there is no node "A"`:        func(p *plan.Plan) { *p = plan.Plan{Equalizers: []string{"A"}} },
		`equalizers[0]: node "B" is forbidden`:       func(p *plan.Plan) { p.Equalizers, p.Nodes[1].Site = []string{"B"}, plan.Forbidden },
	} {
		p := plantest.FromRoutes("A B C")
		spoil(p)
		_, err := network.Compile(p)
		if fault, ok := errors.AsType[*network.Fault](err); !ok || !strings.HasPrefix(fault.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestIDsThatDifferInOneByteStayApart(t *testing.T) {
	var ids []string
	for length := 1; length <= 20; length++ {
		same := strings.Repeat("a", length)
		ids = append(ids, same)
		for at := range length {
			ids = append(ids, same[:at]+"b"+same[at+1:])
		}
	}
	net := plantest.Compile(t, plantest.FromRoutes(strings.Join(ids, " ")))
	if got := net.IDs(net.RouteNodes[0]); !slices.Equal(got, ids) {
		t.Errorf("got %v", got)
	}
	for _, id := range ids {
		if v, found := net.Node("c" + id[1:]); found {
			t.Errorf("an unknown id gives node %d", v)
		}
	}
}

func TestWithRoutesLeavesTheNetworkAsItIs(t *testing.T) {
	net := plantest.Compile(t, plantest.FromRoutes("A B C", "A B"))
	back := net.WithRoutes([][]int32{{3, 1}})
	if from, to := back.Ends(back.Routes[0][0]); from != 2 || to != 1 || back.Congestion() != 1 || !slices.Equal(back.Loads(), []int{0, 1, 1}) {
		t.Errorf("got %+v", back)
	}
	if net.Congestion() != 2 || net.Hops() != 3 || !slices.Equal(net.Loads(), []int{2, 1, 0}) {
		t.Errorf("the original became %+v", net)
	}
}
