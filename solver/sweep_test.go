package solver_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
)

// checkCurve fails unless the points run from cost 0 to the floor, each buying a lower maxLAR.
func checkCurve(t *testing.T, points []solver.Point, floor int) {
	t.Helper()
	ok := points[0].Cost == 0 && points[len(points)-1].MaxLAR == floor
	for i, point := range points[1:] {
		ok = ok && point.Cost > points[i].Cost && point.MaxLAR < points[i].MaxLAR
	}
	if !ok {
		t.Fatalf("%+v is no curve down to %d", points, floor)
	}
}

func TestSweepAgainstBruteForce(t *testing.T) {
	forTradeOffs(t, solver.Sweep, func(req solver.Request, curve []solver.Point) {
		points := answerTo(t, req).Points
		checkCurve(t, points, curve[len(curve)-1].MaxLAR)
		for _, got := range points {
			checkClaims(t, req, got, slices.ContainsFunc(curve, func(best solver.Point) bool {
				return best.MaxLAR == got.MaxLAR && sameCost(got.Cost, best.Cost)
			}))
		}
		if req.Method == solver.Exact && len(points) != len(curve) {
			t.Fatalf("got %+v, want %+v", points, curve)
		}
	})
}

func TestSweepReachesTheFloorWhereverItStops(t *testing.T) {
	p := plantest.Random(rand.New(rand.NewPCG(1, 1)), 60, 400)
	floor := answerTo(t, solver.Request{Task: solver.Evaluate, Plan: p}).Evaluation.Floor
	for _, req := range everyMethod {
		req.Task, req.Plan = solver.Sweep, p
		ctx, cancel := context.WithCancel(t.Context())
		news := 0
		res, err := solver.Do(ctx, req, func(progress solver.Progress) {
			checkCurve(t, progress.Best.Points, floor)
			if news++; news == 3 {
				cancel()
			}
		})
		if cancel(); err != nil || !res.Stopped {
			t.Fatalf("%s: got %+v and %v", req.Method, res, err)
		}
		if checkCurve(t, res.Points, floor); !slices.ContainsFunc(res.Points, func(p solver.Point) bool { return !p.Optimal }) {
			t.Errorf("%s: all of %+v are called optimal", req.Method, res.Points)
		}
	}
}
