package solver_test

import (
	"reflect"
	"strings"
	"testing"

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
