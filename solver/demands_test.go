package solver_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestDemandsAreThePairsThatGetRouted(t *testing.T) {
	bare := builtIn(t, "nsfnet")
	bare.Demands, bare.Lightpaths, bare.Generated = nil, nil, plan.Generated{}
	traffic := solver.TrafficOptions{Transceivers: 3}
	chosen := answerTo(t, solver.Request{Task: solver.Demands, Plan: bare, Traffic: traffic}).Plan
	if chosen.DemandKind != plan.Requests || chosen.Generated != (plan.Generated{Demands: true}) || len(chosen.Lightpaths) > 0 {
		t.Fatalf("got %s", asJSON(chosen))
	}
	direct := answerTo(t, solver.Request{Task: solver.Route, Plan: bare, Traffic: traffic})
	if !reflect.DeepEqual(answerTo(t, solver.Request{Task: solver.Route, Plan: chosen}).Plan, direct.Plan) {
		t.Error("choosing and then routing differs from routing at once")
	}
	if warnings := asJSON(direct.Warnings); !strings.Contains(warnings, "traffic is generated") || !strings.Contains(warnings, "routes are generated") {
		t.Errorf("got the warnings %s", warnings)
	}
}

func TestDemandsDropImportedRoutesOnlyIfAsked(t *testing.T) {
	req := solver.Request{Task: solver.Demands, Plan: square()}
	if got := answerTo(t, req).Plan; !reflect.DeepEqual(got.Lightpaths, req.Plan.Lightpaths) {
		t.Errorf("got %v", got.Lightpaths)
	}
	req.Traffic.Source = solver.AllPairs
	if res := answerTo(t, req); len(res.Plan.Lightpaths) > 0 || len(res.Plan.Demands) != 12 || !strings.Contains(asJSON(res.Warnings), "dropped") {
		t.Errorf("got %s", asJSON(res))
	}
}

func TestPairsBeyondTheReachAreReportedAndLeftOut(t *testing.T) {
	req := solver.Request{Task: solver.Route, Plan: square(), Traffic: solver.TrafficOptions{Source: solver.AllPairs}, Routing: solver.RoutingOptions{MaxKm: 35}}
	res := answerTo(t, req)
	if len(res.Plan.Lightpaths) != 10 || !strings.Contains(asJSON(res.Warnings), "left out: D to B, B to D.") {
		t.Errorf("got %s", asJSON(res))
	}
}

func TestASavedPlanSaysWhetherItsTrafficIsGenerated(t *testing.T) {
	random := solver.TrafficOptions{Source: solver.RandomTraffic, Transceivers: 1}
	otherSeed := new(uint64(2))
	lit := builtIn(t, "nsfnet")
	lit.Demands, lit.Generated = nil, plan.Generated{}
	demanded := lit.Clone()
	demanded.Demands = []plan.Demand{{From: lit.Nodes[0].ID, To: lit.Nodes[1].ID}}
	few := solver.Request{Task: solver.Demands, Traffic: solver.TrafficOptions{Transceivers: 1}, Seed: otherSeed}
	reroute := solver.Request{Task: solver.Route, Routing: solver.RoutingOptions{Method: solver.KShortest}}

	for name, test := range map[string]struct {
		plan      *plan.Plan
		steps     []solver.Request
		generated bool
	}{
		"random pairs beside a file's demands": {demanded, []solver.Request{{Task: solver.Route, Traffic: random}}, true},
		"and rerouted":                         {demanded, []solver.Request{{Task: solver.Route, Traffic: random}, reroute}, true},
		"the file's demands again": {demanded, []solver.Request{
			{Task: solver.Route, Traffic: random}, {Task: solver.Route, Traffic: solver.TrafficOptions{Source: solver.RequestTraffic}},
		}, false},
		"random pairs on top": {lit, []solver.Request{
			{Task: solver.Route, Traffic: random, Routing: solver.RoutingOptions{Add: true, Method: solver.Shortest}},
		}, true},
		"random demands beside a file's lightpaths": {lit, []solver.Request{few}, false},
		"which are rerouted, and still kept":        {lit, []solver.Request{few, reroute, few}, false},
	} {
		p := test.plan
		for _, req := range test.steps {
			req.Plan = p
			saved := answerTo(t, solver.Request{Task: solver.Export, Plan: answerTo(t, req).Plan}).Files
			p = answerTo(t, solver.Request{Task: solver.Read, Files: saved}).Plan
		}
		if got := slices.Contains(caveat.Of(p), "The traffic is generated, not measured."); got != test.generated || len(p.Lightpaths) == 0 {
			t.Errorf("%s: %d lightpaths, with the caveats %q", name, len(p.Lightpaths), caveat.Of(p))
		}
	}
}
