package solver_test

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// knownCase is one of the project's own plans under some options, with figures that the solver had no part in.
// bench/optima/write.mjs writes them, with the optima by HiGHS.
type knownCase struct {
	Plan    string
	Options json.RawMessage
	// Unprotected and Floor are the worst over the scenarios, and AfterCuts the unprotected maxLAR of each.
	Unprotected, Floor int
	AfterCuts          []int
	// Optima begin at the floor.
	Optima []struct {
		Target int
		Cost   float64
	}
}

func readKnown(t *testing.T, name string, into any) {
	t.Helper()
	data, err := os.ReadFile("testdata/optima/" + name + ".json")
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// forKnownCases gives check each case, with a request for a placement that has its plan and options.
func forKnownCases(t *testing.T, check func(t *testing.T, known knownCase, req solver.Request)) {
	var cases, further []knownCase
	readKnown(t, "expected", &cases)
	readKnown(t, "expected-models", &further)
	for _, known := range append(cases, further...) {
		t.Run(known.Plan+string(known.Options), func(t *testing.T) {
			req := solver.Request{Task: solver.Place}
			readKnown(t, known.Plan, &req.Plan)
			if err := json.Unmarshal(known.Options, &req); err != nil || len(known.Optima) == 0 {
				t.Fatalf("the case has %d optima: %v", len(known.Optima), err)
			}
			check(t, known, req)
		})
	}
}

func TestOwnPlansHaveTheirKnownFigures(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		if floor := answerTo(t, req).Placement.Target; floor != known.Floor {
			t.Errorf("the default target is %d, want %d", floor, known.Floor)
		}

		if !req.Scenarios.Cuts {
			req.Task = solver.Evaluate
			if e := answerTo(t, req).Evaluation; e.MaxLAR != known.Unprotected || e.Floor != known.Floor {
				t.Errorf("maxLAR is %d and the floor %d, want %d and %d", e.MaxLAR, e.Floor, known.Unprotected, known.Floor)
			}
			return
		}

		req.Task = solver.Stress
		table := answerTo(t, req).Stress
		var afterCuts []int
		for _, cut := range table.Scenarios {
			afterCuts = append(afterCuts, cut.MaxLAR)
		}
		if table.WorstMaxLAR != known.Unprotected || !slices.Equal(afterCuts, known.AfterCuts) {
			t.Errorf("the worst of %v is %d, want %v and %d", afterCuts, table.WorstMaxLAR, known.AfterCuts, known.Unprotected)
		}
	})
}

func TestOnlyTheKnownOptimumIsCalledOptimal(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		for _, optimum := range known.Optima {
			for _, method := range everyMethod {
				req.Target = optimum.Target
				req.Method, req.Greedy, req.GRASP = method.Method, method.Greedy, method.GRASP
				p := answerTo(t, req).Placement
				if max(p.MaxLAR, p.WorstMaxLAR) > req.Target || p.Cost < optimum.Cost || p.LowerBound > optimum.Cost ||
					p.Optimal && p.Cost != optimum.Cost || req.Method == solver.Exact && !p.Optimal {
					t.Errorf("want %+v, got %s", optimum, asJSON(p))
				}
			}
		}
	})
}

func TestBudgetsAndSweepsMeetTheKnownOptima(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		sweep := req
		sweep.Task = solver.Sweep
		points := answerTo(t, sweep).Points

		for _, optimum := range known.Optima {
			first := slices.IndexFunc(points, func(p solver.Point) bool { return max(p.MaxLAR, p.WorstMaxLAR) <= optimum.Target })
			if first < 0 || points[first].Cost != optimum.Cost {
				t.Fatalf("want %+v on the curve %s", optimum, asJSON(points))
			}

			req.Budget = &optimum.Cost
			if p := answerTo(t, req).Placement; p.Target > optimum.Target || p.Cost != optimum.Cost || !p.Optimal {
				t.Errorf("the cost of %+v buys %s", optimum, asJSON(p))
			}
		}
	})
}

// Whoever ends a worker keeps its last interim answer, with that answer's claim.
func TestInterimClaimsHoldForTheKnownOptima(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		for _, optimum := range known.Optima {
			forTarget, forBudget := req, req
			forTarget.Target, forBudget.Budget = optimum.Target, &optimum.Cost
			for _, req := range []solver.Request{forTarget, forBudget} {
				var claims []*solver.Claim
				_, err := solver.Do(t.Context(), req, func(news solver.Progress) {
					if news.Best != nil {
						claims = append(claims, news.Best.Claim)
					}
				})
				if err != nil || len(claims) == 0 {
					t.Fatalf("got %d interim answers, and %v", len(claims), err)
				}

				for _, c := range claims {
					if c.Proven && (c.Cost != optimum.Cost || c.Target > optimum.Target) || c.Target >= optimum.Target && c.LowerBound > optimum.Cost {
						t.Errorf("the optimum is %+v, and a claim %s", optimum, asJSON(c))
					}
				}
			}
		}
	})
}

func TestOwnOptimaAreCertifiedAndArgued(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		for _, optimum := range known.Optima {
			req.Target = optimum.Target
			proof, err := vipr.Check(answerTo(t, proofRequest(t, req)).Files[0].Data)
			if err != nil {
				t.Fatal(err)
			}
			if low, _ := proof.Low.Float64(); low != optimum.Cost || proof.Low.Cmp(proof.High) != 0 {
				t.Errorf("want %+v, and the certificate has %v to %v", optimum, proof.Low, proof.High)
			}

			if a := argueFor(t, req); a.Bound != optimum.Cost || !a.Complete {
				t.Errorf("want %+v, and the reason has the bound %v", optimum, a.Bound)
			}
		}
	})
}

func TestDesignsCostNoMoreThanTheKnownOptima(t *testing.T) {
	forKnownCases(t, func(t *testing.T, known knownCase, req solver.Request) {
		optimum := known.Optima[0]
		req.Task, req.Target = solver.Design, optimum.Target
		req.Routing = solver.RoutingOptions{Effort: 0.01, MaxMoved: new(5)}
		if p := answerTo(t, req).Placement; p.Cost > optimum.Cost || p.MaxLAR > optimum.Target {
			t.Errorf("the given routes reach %+v, and the design %s", optimum, asJSON(p))
		}
	})
}

func TestOwnPlansKeepTheirWavelengthsAndSurviveExport(t *testing.T) {
	for _, name := range []string{"backbone", "priced", "protected"} {
		p := new(plan.Plan)
		readKnown(t, name, p)
		if got := answerTo(t, assignRequest(p, solver.FirstFit, 0)).Plan; spellWavelengths(got) != spellWavelengths(p) {
			t.Errorf("%s: first fit gives %s, want %s", name, spellWavelengths(got), spellWavelengths(p))
		}

		for _, format := range []solver.Format{solver.PlanFile, solver.PlanGzip, solver.GraphML, solver.GML} {
			if diff := cmp.Diff(p, readInto(t, nil, exportAs(t, p, format)).Plan); diff != "" {
				t.Errorf("%s as %s:\n%.600s", name, format, diff)
			}
		}
	}
}
