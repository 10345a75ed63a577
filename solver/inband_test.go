package solver_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestInBandMatchesKnownOptima(t *testing.T) {
	for _, row := range shareddata.Table(t, "instances/wavelengths/expected.tsv") {
		number := func(column string) int {
			n, _ := strconv.Atoi(row[column])
			return n
		}
		req := solver.Request{Task: solver.Evaluate, Plan: sharedInstance(t, "wavelengths/"+row["file"]), InBand: true}
		if e := answerTo(t, req).Evaluation; e.MaxLAR != number("maxLAR") || e.InBandRadius != number("inBandRadius") {
			t.Errorf("%v: maxLAR is %d, and the in-band radius %d", row, e.MaxLAR, e.InBandRadius)
		}

		req.Task = solver.Place
		req.Target = number("target")
		if p := answerTo(t, req).Placement; len(p.Equalizers) != number("fewest") || !p.Optimal || p.MaxLAR > req.Target {
			t.Errorf("%v: got %+v", row, p)
		}
	}
}

// onWavelengths builds a plan from routes, each with the wavelength at its position.
func onWavelengths(wavelengths []int, routes ...string) *plan.Plan {
	p := plantest.FromRoutes(routes...)
	for l := range wavelengths {
		p.Lightpaths[l].Wavelength = &wavelengths[l]
	}
	return p
}

func TestAnAttackLeaksInTheSwitchesThatNoEqualizerShields(t *testing.T) {
	p := onWavelengths([]int{4, 4, 4, 4, 0}, "A B C", "X A", "Y B Z", "C W", "B C")
	atA, atB, atC := solver.Leak{Node: "A", Victims: []int{1}}, solver.Leak{Node: "B", Step: 1, Victims: []int{2}}, solver.Leak{Node: "C", Step: 2, Victims: []int{3}}
	for _, c := range []struct {
		equalizer string
		hop       int
		want      solver.Attack
	}{
		{"", 0, solver.Attack{Victims: []int{0, 1, 2, 3, 4}, Leaks: []solver.Leak{atA, atB, atC}}},
		{"A", 0, solver.Attack{Victims: []int{0, 2, 3, 4}, Leaks: []solver.Leak{atB, atC}}},
		{"B", 0, solver.Attack{Victims: []int{0, 1}, Leaks: []solver.Leak{atA}, StoppedBy: "B"}},
		{"C", 0, solver.Attack{Victims: []int{0, 1, 2, 4}, Leaks: []solver.Leak{atA, atB}, StoppedBy: "C"}},
		{"", 1, solver.Attack{Victims: []int{0, 3, 4}, Leaks: []solver.Leak{{Node: "C", Step: 1, Victims: []int{3}}}}},
	} {
		p.Equalizers = strings.Fields(c.equalizer)
		got := answerTo(t, solver.Request{Task: solver.Jam, Plan: p, InBand: true, Entry: solver.Entry{Hop: c.hop}}).Attack
		want := c.want
		want.Hop, want.Run, want.Radius, want.Wavelength = c.hop, got.Run, len(want.Victims), new(4)
		if diff := cmp.Diff(&want, got); diff != "" {
			t.Errorf("with an equalizer at %q, from hop %d: %s", c.equalizer, c.hop, diff)
		}
	}
}

func randomPlanWithWavelengths(rng *rand.Rand, nodes, lightpaths int) *plan.Plan {
	p := plantest.Random(rng, nodes, lightpaths)
	plantest.SetWavelengths(rng, p)
	for _, id := range allowedIn(p) {
		if rng.IntN(3) == 0 {
			p.Equalizers = append(p.Equalizers, id)
		}
	}
	return p
}

func TestInBandFiguresFollowTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 1))
	for range 300 {
		p := randomPlanWithWavelengths(rng, 14, 30)
		req := solver.Request{Task: solver.Evaluate, Plan: p, InBand: true, Detail: true}
		e := answerTo(t, req).Evaluation
		got := []int{e.MaxLAR, e.InBandRadius, e.Unprotected, e.Floor}
		want := []int{
			plantest.InBandMaxLAR(p, p.Equalizers, true), plantest.InBandMaxLAR(p, p.Equalizers, false),
			plantest.InBandMaxLAR(p, nil, true), plantest.InBandMaxLAR(p, allowedIn(p), true),
		}

		req.Task = solver.Jam
		for l := range p.Lightpaths {
			req.Entry = solver.Entry{Lightpath: l, Hop: e.WorstHops[l]}
			radius := plantest.InBandRadiusOf(p, l, p.Equalizers, true)
			got = append(got, e.Radii[l], len(answerTo(t, req).Attack.Victims), e.UnprotectedRadii[l])
			want = append(want, radius, radius, plantest.InBandRadiusOf(p, l, nil, true))
		}
		if !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v for %s", got, want, asJSON(p))
		}
	}
}

// inBandCase is a request that counts in-band crosstalk, with the plans in which its answer must hold.
type inBandCase struct {
	solver.Request
	plans []*plan.Plan
}

func (c inBandCase) worst(equalizers []string) int {
	worst := 0
	for _, p := range c.plans {
		worst = max(worst, plantest.InBandMaxLAR(p, equalizers, true))
	}
	return worst
}

func (c inBandCase) check(t *testing.T, got, best solver.Point) {
	t.Helper()
	worst := max(got.MaxLAR, got.WorstMaxLAR)
	isOptimal := worst == best.MaxLAR && sameCost(got.Cost, best.Cost)
	if got.MaxLAR != plantest.InBandMaxLAR(c.Plan, got.Equalizers, true) || worst != c.worst(got.Equalizers) ||
		got.Optimal && !isOptimal || c.Method == solver.Exact && !got.Optimal {
		t.Fatalf("got %+v, where the optimum is %+v, for %s", got, best, asJSON(c.Request))
	}
}

// checkAgainstBruteForce tries every target and budget of the true curve, and the sweep, with every method.
func (c inBandCase) checkAgainstBruteForce(t *testing.T) {
	t.Helper()
	curve := tradeOffOf(c.Plan, c.worst)
	for _, method := range everyMethod {
		c.Method, c.Greedy, c.GRASP = method.Method, method.Greedy, method.GRASP
		for _, best := range curve {
			c.Task, c.Target, c.Budget = solver.Place, best.MaxLAR, nil
			c.check(t, pointOf(answerTo(t, c.Request).Placement), best)
			c.Target, c.Budget = 0, new(best.Cost*(1+1e-14))
			c.check(t, pointOf(answerTo(t, c.Request).Placement), best)
		}
	}

	c.Task, c.Method, c.Budget = solver.Sweep, solver.Exact, nil
	points := answerTo(t, c.Request).Points
	if len(points) != len(curve) {
		t.Fatalf("got the curve %+v, want %+v", points, curve)
	}
	for i := range curve {
		c.check(t, points[i], curve[i])
	}
}

func TestInBandPlacementsAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(12, 2))
	for range 100 {
		p := randomPlanWithWavelengths(rng, 8, 18)
		inBandCase{solver.Request{Plan: p, InBand: true}, []*plan.Plan{p}}.checkAgainstBruteForce(t)
	}
}

func TestInBandReasonsAreTheAttacksThatEqualizersPrevent(t *testing.T) {
	rng := rand.New(rand.NewPCG(12, 3))
	for range 100 {
		p := randomPlanWithWavelengths(rng, 9, 20)
		req := solver.Request{Task: solver.Place, Plan: p, InBand: true}
		p.Equalizers = answerTo(t, req).Placement.Equalizers

		req.Task = solver.Explain
		for i, reason := range answerTo(t, req).Reasons {
			others := slices.Delete(slices.Clone(p.Equalizers), i, i+1)
			if want := plantest.InBandMaxLAR(p, others, true); reason.Without == nil || reason.Without.Radius != want {
				t.Fatalf("got %s, want a radius of %d for %s", asJSON(reason), want, asJSON(p))
			}
		}
	}
}

func TestMissingWavelengthsAreGeneratedAndSaidToBe(t *testing.T) {
	for caveat, given := range map[string][]int{"had no wavelengths": nil, "no wavelength for 2 of 3 lightpaths": {0}} {
		p := onWavelengths(given, "A B C", "B C", "C D")
		res := answerTo(t, solver.Request{Task: solver.Evaluate, Plan: p, InBand: true})
		if !res.Plan.Generated.Wavelengths || *res.Plan.Lightpaths[1].Wavelength != 1 || res.Evaluation.MaxLAR != 3 ||
			!strings.Contains(strings.Join(res.Caveats, " "), caveat) || p.Lightpaths[1].Wavelength != nil {
			t.Errorf("got %s", asJSON(res))
		}
	}
}

func TestAClashStopsOnlyWhatCountsInBand(t *testing.T) {
	for _, task := range []solver.Task{solver.Evaluate, solver.Jam, solver.Explain, solver.Place, solver.Sweep, solver.Stress} {
		req := solver.Request{Task: task, Plan: onWavelengths([]int{2, 2}, "A B C", "B C")}
		answerTo(t, req)
		req.InBand = true
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), `"LP1" and "LP2"`) {
			t.Errorf("%s: the error is %v", task, err)
		}
	}
}
