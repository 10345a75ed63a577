package solver_test

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func againstPower(p *plan.Plan, jamDB float64, most int) solver.Request {
	req := assignRequest(p, solver.AttackAwareAssignment, most)
	req.JamDB = &jamDB
	return req
}

// evaluatedAs evaluates a plan under a request's model.
func evaluatedAs(t *testing.T, req solver.Request, p *plan.Plan) *solver.Evaluation {
	t.Helper()
	evaluate := solver.Request{Task: solver.Evaluate, Plan: p}
	evaluate.SetAttackModel(req.AttackModel())
	return answerTo(t, evaluate).Evaluation
}

// checkQuality fails unless a response sums up the GSNRs that its plan and the request's evaluate to.
func checkQuality(t *testing.T, req solver.Request, res *solver.Response) {
	t.Helper()
	for p, got := range map[*plan.Plan]solver.SignalQuality{req.Plan: res.Quality.Before, res.Plan: res.Quality.After} {
		gsnrs := evaluatedAs(t, req, p).GSNRDB
		mean := 0.0
		for _, db := range gsnrs {
			mean += db / float64(len(gsnrs))
		}
		if got.LowestDB != slices.Min(gsnrs) || math.Abs(got.MeanDB-mean) > 1e-9 {
			t.Fatalf("%v are summed up as %+v", gsnrs, got)
		}
	}
}

func checkPowerAssignment(t *testing.T, req solver.Request, res *solver.Response) {
	t.Helper()
	checkAssignment(t, req, res)
	checkQuality(t, req, res)
	before, after := evaluatedAs(t, req, req.Plan).MaxLAR, evaluatedAs(t, req, res.Plan).MaxLAR
	if got := res.Assignment; got.MaxLARBefore != before || got.MaxLAR != after {
		t.Fatalf("maxLAR goes from %d to %d, and is said to be %+v", before, after, got)
	}
}

func randomPlanWithLengths(rng *rand.Rand, nodes, lightpaths int) *plan.Plan {
	p := randomPlanWithWavelengths(rng, nodes, lightpaths)
	plantest.SetLengths(rng, p)
	return p
}

// lowestMaxLAR tries every assignment of the lightpaths from the given one on.
func lowestMaxLAR(t *testing.T, req solver.Request, p *plan.Plan, from int) int {
	t.Helper()
	lowest := math.MaxInt
	if from == len(p.Lightpaths) {
		if channelsOf(p) < 0 {
			return lowest
		}
		return evaluatedAs(t, req, p).MaxLAR
	}
	for w := range req.Wavelengths {
		p.Lightpaths[from].Wavelength = &w
		lowest = min(lowest, lowestMaxLAR(t, req, p, from+1))
	}
	return lowest
}

// The search may miss an optimum, such as one that needs a lightpath to be noisier.
func TestAssignmentsAgainstPowerComeCloseToBruteForce(t *testing.T) {
	missed := 0
	rng := rand.New(rand.NewPCG(21, 1))
	for trial := range 40 {
		req := againstPower(randomPlanWithLengths(rng, 4, 5), 4+4*rng.Float64(), 5)
		req.InBand = trial%2 == 0
		req.Assigning.Effort = 0.1
		res := answerTo(t, req)
		checkPowerAssignment(t, req, res)
		missed += res.Assignment.MaxLAR - lowestMaxLAR(t, req, req.Plan.Clone(), 0)
	}
	if missed > 3 {
		t.Errorf("40 searches end %d above the lowest in all", missed)
	}
}

func TestEveryMethodReportsTheMaxLARUnderPowerLevels(t *testing.T) {
	rng := rand.New(rand.NewPCG(21, 2))
	for _, method := range append(everyAssignment, solver.AsGiven) {
		for _, jamDB := range []float64{0, 9, 1000} {
			req := againstPower(randomPlanWithLengths(rng, 8, 30), jamDB, 0)
			req.Assigning = solver.AssignOptions{Method: method, Effort: 0.02}
			checkPowerAssignment(t, req, answerTo(t, req))
		}
	}
}

func TestAnAssignmentAgainstPowerNeverFallsBehindThePlansOwn(t *testing.T) {
	req := againstPower(answerTo(t, solver.Request{Task: solver.Route, Plan: builtIn(t, "nobel-eu")}).Plan, 10, 0)
	req.Assigning.Effort = 0.3
	heard := 0
	good, err := solver.Do(t.Context(), req, func(news solver.Progress) {
		if news.Best != nil {
			heard++
			checkPowerAssignment(t, req, news.Best)
		}
	})
	if err != nil || heard == 0 || asJSON(good) != asJSON(answerTo(t, req)) {
		t.Fatalf("after %d interim answers, listening changes the answer, or %v", heard, err)
	}
	if got := good.Assignment; 3*got.MaxLAR > got.MaxLARBefore {
		t.Errorf("got %+v", got)
	}

	req.Plan = good.Plan
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, ctx := range []context.Context{ended, t.Context()} {
		req.Assigning.Effort = 1e-6
		again, err := solver.Do(ctx, req, nil)
		if err != nil || again.Stopped != (ctx == ended) || again.Assignment.MaxLAR > good.Assignment.MaxLAR {
			t.Fatalf("after %d, got %+v and %v", good.Assignment.MaxLAR, again.Assignment, err)
		}
	}
}

func TestTheCurveFollowsPowerLevels(t *testing.T) {
	req := againstPower(builtIn(t, "nsfnet"), 10, 40)
	req.Assigning.Effort = 0.05
	req.Assigning.Curve = true
	got := answerTo(t, req).Assignment
	first, last := got.Curve[0], got.Curve[len(got.Curve)-1]
	falls := slices.IsSortedFunc(got.Curve, func(a, b solver.SparePoint) int { return b.MaxLAR - a.MaxLAR })
	if !falls || last.Wavelengths != 40 || last.MaxLAR != got.MaxLAR || first.MaxLAR <= last.MaxLAR {
		t.Errorf("got %+v", got)
	}
}

func TestAssigningNamesWhatPowerLevelsLack(t *testing.T) {
	p := onWavelengths([]int{0, 5000}, "A B", "A B")
	refused := func(req solver.Request, want string) {
		t.Helper()
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	refused(againstPower(p, 10, 0), "the length of every link")
	p.Links[0].Km = 100
	refused(againstPower(p, 10, 933), "allow 932 or fewer")
	asGiven := againstPower(p, 10, 0)
	asGiven.Assigning.Method = solver.AsGiven
	refused(asGiven, "has the wavelength 5000")

	// Assigning anew is the remedy for wavelengths that the model cannot weigh.
	for _, own := range []int{5000, 0} {
		p.Lightpaths[1].Wavelength = &own
		if res := answerTo(t, againstPower(p, 10, 932)); res.Assignment.MaxLAR != 1 || res.Assignment.MaxLARBefore != 0 || res.Quality != nil {
			t.Errorf("from the wavelengths 0 and %d, got %s", own, asJSON(res))
		}
	}
}

func TestAssignmentsAgainstPowerOnTheReferencePlans(t *testing.T) {
	slow.Test(t)
	for name, before := range map[string]int{"nobel-eu-sp-1": 41, "germany50-ksp-1": 42} {
		req := againstPower(sharedInstance(t, "models/"+name+"-lit.json"), 10, 80)
		res := answerTo(t, req)
		checkPowerAssignment(t, req, res)
		if got, q := res.Assignment, res.Quality; got.MaxLARBefore != before || got.MaxLAR > 8 || q.After.MeanDB < q.Before.MeanDB || q.After.LowestDB < q.Before.LowestDB {
			t.Errorf("%s: got %+v and %+v", name, got, q)
		}
	}
}
