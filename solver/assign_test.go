package solver_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var everyAssignment = []solver.AssignMethod{solver.Fewest, solver.FirstFit, solver.AttackAwareAssignment}

func assignRequest(p *plan.Plan, method solver.AssignMethod, most int) solver.Request {
	return solver.Request{Task: solver.Assign, Plan: p, Wavelengths: most, Assigning: solver.AssignOptions{Method: method}}
}

// channelsOf counts a plan's different wavelengths. It returns -1 if one is missing, or if two clash.
func channelsOf(p *plan.Plan) int {
	type slot struct {
		from, to   string
		wavelength int
	}
	taken := map[slot]bool{}
	used := map[int]bool{}
	for _, lightpath := range p.Lightpaths {
		if lightpath.Wavelength == nil {
			return -1
		}
		used[*lightpath.Wavelength] = true
		for at, to := range lightpath.Route[1:] {
			s := slot{lightpath.Route[at], to, *lightpath.Wavelength}
			if taken[s] {
				return -1
			}
			taken[s] = true
		}
	}
	return len(used)
}

// radiusInSwitches is the in-band radius by its definition.
func radiusInSwitches(p *plan.Plan) int {
	equipped := slices.Clone(p.Equalizers)
	for _, node := range p.Nodes {
		if node.Site == plan.Installed {
			equipped = append(equipped, node.ID)
		}
	}
	worst := 1
	for _, jammed := range p.Lightpaths {
		hit := map[int]bool{}
		for _, node := range jammed.Route {
			if slices.Contains(equipped, node) {
				clear(hit)
				continue
			}
			for l, other := range p.Lightpaths {
				if *other.Wavelength == *jammed.Wavelength && slices.Contains(other.Route, node) {
					hit[l] = true
				}
			}
			worst = max(worst, len(hit))
		}
	}
	return worst
}

func checkAssignment(t *testing.T, req solver.Request, res *solver.Response) {
	t.Helper()
	got := res.Assignment
	count := channelsOf(res.Plan)
	if count != got.Wavelengths || count < got.LowerBound || got.Optimal != (count == got.LowerBound) || !sameRoutes(req.Plan, res.Plan) {
		t.Fatalf("%d wavelengths are said to be %+v in %s", count, got, asJSON(res.Plan))
	}
	if radius := radiusInSwitches(res.Plan); radius != got.InBandRadius || radius < got.InBandLowerBound {
		t.Fatalf("an in-band radius of %d is said to be %+v in %s", radius, got, asJSON(res.Plan))
	}
	for _, lightpath := range res.Plan.Lightpaths {
		if req.Wavelengths > 0 && *lightpath.Wavelength >= req.Wavelengths {
			t.Fatalf("wavelength %d is beyond the %d allowed", *lightpath.Wavelength, req.Wavelengths)
		}
	}
}

// lowestRadius tries every assignment of the lightpaths from the given one on. It is zero if each has a clash.
func lowestRadius(p *plan.Plan, from, used, most int) int {
	if from == len(p.Lightpaths) {
		if channelsOf(p) < 0 {
			return 0
		}
		return radiusInSwitches(p)
	}
	lowest := 0
	for w := range min(used+1, most) {
		p.Lightpaths[from].Wavelength = &w
		if radius := lowestRadius(p, from+1, max(used, w+1), most); radius > 0 && (lowest == 0 || radius < lowest) {
			lowest = radius
		}
	}
	return lowest
}

func TestAssignmentsMatchBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 0))
	for trial := range 120 {
		p := plantest.Random(rng, 4+rng.IntN(4), 2+rng.IntN(6))
		if allowed := allowedIn(p); trial%2 == 0 && len(allowed) > 0 {
			p.Equalizers = allowed[:1]
		}
		fewest := 1
		for lowestRadius(p.Clone(), 0, 0, fewest) == 0 {
			fewest++
		}

		for _, method := range everyAssignment {
			req := assignRequest(p, method, 0)
			req.Assigning.Effort = 0.05
			if method == solver.AttackAwareAssignment {
				req.Wavelengths = fewest + trial%3
			}
			res := answerTo(t, req)
			checkAssignment(t, req, res)
			if method == solver.Fewest && res.Assignment.Wavelengths != fewest {
				t.Fatalf("%d wavelengths, not %d, for %s", res.Assignment.Wavelengths, fewest, asJSON(p))
			}
			if method == solver.AttackAwareAssignment && res.Assignment.InBandRadius != lowestRadius(p.Clone(), 0, 0, req.Wavelengths) {
				t.Fatalf("%+v is not the lowest radius for %s", res.Assignment, asJSON(p))
			}
		}
	}
}

// wavelengthFigures has what was published or is to be beaten: wavelengths by first fit and at the fewest,
// and the in-band radius by first fit and with spare wavelengths. With 80, the radius to beat is 2.
var wavelengthFigures = []struct {
	name                                              string
	firstFit, fewest, firstRadius, spare, spareRadius int
}{
	{"rwa-nsf-1", 28, 22, 17, 28, 6},
	{"rwa-eon", 26, 22, 24, 28, 8},
	{"rwa-att", 28, 20, 17, 25, 9},
	{"nobel-eu-sp-1", 37, 37, 16, 47, 3},
	{"germany50-ksp-1", 40, 40, 18, 50, 4},
}

func TestAssignmentsReachTheReferenceFigures(t *testing.T) {
	slow.Test(t)
	for _, want := range wavelengthFigures {
		t.Run(want.name, func(t *testing.T) {
			p := sharedInstance(t, want.name+".json")
			assign := func(method solver.AssignMethod, most int) *solver.Assignment {
				req := assignRequest(p, method, most)
				res := answerTo(t, req)
				checkAssignment(t, req, res)
				return res.Assignment
			}
			if got := assign(solver.FirstFit, 0); got.Wavelengths != want.firstFit || got.InBandRadius != want.firstRadius {
				t.Errorf("first fit gives %+v", got)
			}
			if got := assign("", 0); got.Wavelengths != want.fewest || !got.Optimal {
				t.Errorf("the fewest are %+v", got)
			}
			if got := assign(solver.AttackAwareAssignment, want.spare); got.InBandRadius > want.spareRadius {
				t.Errorf("spare wavelengths give %+v", got)
			}
			if got := assign(solver.AttackAwareAssignment, 0); got.InBandRadius > 2 || got.Available != 80 {
				t.Errorf("the default gives %+v", got)
			}
		})
	}
}

// oddCircle has a congestion of 2, but each lightpath meets two others in a circle of five, which takes three wavelengths.
func oddCircle() *plan.Plan { return plantest.FromRoutes("A B C", "B C D", "C D E", "D E A", "E A B") }

func refusal(t *testing.T, req solver.Request) string {
	t.Helper()
	_, err := solver.Do(t.Context(), req, nil)
	if err == nil {
		t.Fatalf("%s is not refused", asJSON(req))
	}
	return err.Error()
}

func TestTooFewWavelengthsAreRefused(t *testing.T) {
	for _, method := range everyAssignment {
		if got := refusal(t, assignRequest(oddCircle(), method, 1)); !strings.Contains(got, `the fibre from "A" to "B" carries 2 lightpaths`) {
			t.Errorf("%s: %s", method, got)
		}
		if got := refusal(t, assignRequest(oddCircle(), method, 2)); !strings.Contains(got, "no fibre carries more than 2 lightpaths; allow 3") {
			t.Errorf("%s: %s", method, got)
		}
	}
	refusal(t, assignRequest(oddCircle(), "rainbow", 0))
	refusal(t, assignRequest(oddCircle(), solver.Fewest, -1))
}

func TestMoreWavelengthsThanTheCongestionAreNotProven(t *testing.T) {
	got := answerTo(t, assignRequest(oddCircle(), solver.Fewest, 0)).Assignment
	if got.Wavelengths != 3 || got.LowerBound != 2 || got.Optimal {
		t.Errorf("%+v", got)
	}
}

func TestAssigningMendsAClashAndSaysWhatItReplaces(t *testing.T) {
	p := readWavelengths(t, "3", "3").Plan
	p.Generated.Wavelengths = false
	req := assignRequest(p, solver.AttackAwareAssignment, 1<<30)
	res := answerTo(t, req)
	checkAssignment(t, req, res)
	if !res.Plan.Generated.Wavelengths || !slices.Contains(res.Warnings, "The new wavelengths replace the plan's own.") || *p.Lightpaths[0].Wavelength != 3 {
		t.Errorf("%+v with the warnings %q", res.Plan.Generated, res.Warnings)
	}
}

func TestGivenWavelengthsAreMeasuredAsTheyAre(t *testing.T) {
	req := assignRequest(tuned(oddCircle(), 10, 20, 10, 20, 30), solver.AsGiven, 0)
	res := answerTo(t, req)
	checkAssignment(t, req, res)
	if asJSON(res.Plan) != asJSON(req.Plan) {
		t.Errorf("the plan became %s", asJSON(res.Plan))
	}
	req.Plan = tuned(oddCircle(), 10, 10)
	if got := refusal(t, req); !strings.Contains(got, "both have wavelength 10") {
		t.Error(got)
	}
}

func TestAnAssignmentCanBeStoppedAndRepeated(t *testing.T) {
	p := answerTo(t, solver.Request{Task: solver.Route, Plan: builtIn(t, "nobel-eu")}).Plan
	req := assignRequest(p, solver.AttackAwareAssignment, answerTo(t, assignRequest(p, "", 0)).Assignment.Wavelengths)
	req.Assigning.Effort = 0.2

	heard := 0
	res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
		if news.Best != nil {
			heard++
			checkAssignment(t, req, news.Best)
		}
	})
	if err != nil || heard == 0 || asJSON(res) != asJSON(answerTo(t, req)) {
		t.Fatalf("after %d interim answers, listening changes the answer, or %v", heard, err)
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	req.Wavelengths = 0
	stopped, err := solver.Do(ctx, req, nil)
	if err != nil || !stopped.Stopped {
		t.Fatalf("%+v, %v", stopped, err)
	}
	checkAssignment(t, req, stopped)
}

func TestTheCurveRunsFromTheFewestWavelengthsToThoseAvailable(t *testing.T) {
	req := assignRequest(oddCircle(), solver.Fewest, 5)
	req.Assigning.Curve = true
	var want []solver.SparePoint
	for count, bound := range []int{3: 1, 4: 1, 5: 1} {
		if bound > 0 {
			want = append(want, solver.SparePoint{Wavelengths: count, InBandRadius: lowestRadius(oddCircle(), 0, 0, count), InBandLowerBound: bound})
		}
	}
	if got := answerTo(t, req).Assignment.Curve; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkAssign(b *testing.B) {
	for _, name := range []string{"nobel-eu", "germany50", "mesh500"} {
		routed := answerTo(b, solver.Request{Task: solver.Route, Plan: benchmarkPlan(b, name)})
		quarterToSpare := (5*routed.Rerouting.After.Congestion + 3) / 4
		for _, req := range []solver.Request{
			assignRequest(routed.Plan, solver.Fewest, 0), assignRequest(routed.Plan, solver.AttackAwareAssignment, quarterToSpare),
		} {
			b.Run(string(req.Assigning.Method)+"/"+name, func(b *testing.B) {
				for b.Loop() {
					found := answerTo(b, req).Assignment
					b.ReportMetric(float64(found.Wavelengths), "wavelengths")
					b.ReportMetric(float64(found.InBandRadius), "inBandRadius")
				}
			})
		}
	}
}

func BenchmarkAssignAgainstPower(b *testing.B) {
	for _, name := range []string{"nobel-eu", "germany50", "mesh500"} {
		b.Run(name, func(b *testing.B) {
			routed := answerTo(b, solver.Request{Task: solver.Route, Plan: benchmarkPlan(b, name)})
			req := againstPower(routed.Plan, 10, min(932, max(80, 5*routed.Rerouting.After.Congestion/4)))
			for b.Loop() {
				found := answerTo(b, req).Assignment
				b.ReportMetric(float64(found.Available), "wavelengths")
				b.ReportMetric(float64(found.MaxLARBefore), "before")
				b.ReportMetric(float64(found.MaxLAR), "maxLAR")
			}
		})
	}
}
