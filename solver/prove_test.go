package solver_test

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// placedFor places equalizers for a request, and returns it as another task on the plan that has them.
func placedFor(t testing.TB, req solver.Request, task solver.Task) (solver.Request, *solver.Placement) {
	t.Helper()
	req.Task = solver.Place
	found := answerTo(t, req).Placement

	req.Task = task
	req.Plan = req.Plan.Clone()
	req.Plan.Equalizers = found.Equalizers
	return req, found
}

// proofRequest places equalizers, and returns the request for their certificate.
func proofRequest(t testing.TB, req solver.Request) solver.Request {
	t.Helper()
	req, found := placedFor(t, req, solver.Prove)
	req.Target = found.Target
	req.ClaimedBound = found.LowerBound
	return req
}

// checkCertificate fails unless the checker accepts the file for the plan under a measure, and the response says what the file does.
func checkCertificate(t *testing.T, p *plan.Plan, res *solver.Response, measure func(equalizers []string) int) {
	t.Helper()
	c := res.Certificate
	proof, err := vipr.Check(res.Files[0].Data)
	if err == nil {
		err = proof.CheckPlan(p, func(equalizers []string) bool { return measure(equalizers) <= c.Target })
	}
	if err != nil {
		t.Fatalf("%v, for %s in\n%s", err, asJSON(p), res.Files[0].Data)
	}

	low, _ := proof.Low.Float64()
	high, _ := proof.High.Float64()
	closed := proof.Low.Cmp(proof.High) == 0
	if !sameCost(c.LowerBound, low) || !sameCost(c.Cost, high) || closed != (c.Outcome == solver.ProvedMinimum) {
		t.Fatalf("the file has %v to %v, but the response %+v", proof.Low, proof.High, c)
	}
	if !bytes.Contains(res.Files[0].Data, []byte("\n% "+c.Statement+"\n")) {
		t.Fatalf("the file does not say %q", c.Statement)
	}
	checkReadableByVIPR(t, res.Files[0].Data)
}

// checkReadableByVIPR fails on what VIPR's own checker cannot read, though ours can: a decimal point, or a model without rows.
func checkReadableByVIPR(t *testing.T, file []byte) {
	t.Helper()
	_, sections, _ := strings.Cut(string(file), "\nVER 1.0\n")
	if sections == "" || strings.Contains(sections, ".") || strings.Contains(sections, "\nCON 0 ") {
		t.Fatalf("VIPR's checker cannot read\n%s", file)
	}
}

func TestCertificatesWriteCostsAsFractions(t *testing.T) {
	p := paperExample()
	for v := range p.Nodes {
		p.Nodes[v].Cost = 1.5
	}
	res := answerTo(t, proofRequest(t, solver.Request{Plan: p}))
	checkCertificate(t, p, res, plainMeasure(p))
	if file := res.Files[0].Data; !bytes.Contains(file, []byte("\nRTP range 3/2 3/2\n")) || !strings.HasSuffix(res.Certificate.Statement, " is 1.5.") {
		t.Errorf("got %q and\n%s", res.Certificate.Statement, file)
	}
}

// checkCurveIsCertified asks for the certificate of each point of a true curve.
func checkCurveIsCertified(t *testing.T, req solver.Request, curve []solver.Point, measure func(equalizers []string) int) {
	t.Helper()
	for _, best := range curve {
		req.Target = best.MaxLAR
		res := answerTo(t, proofRequest(t, req))
		checkCertificate(t, req.Plan, res, measure)

		c := res.Certificate
		want := solver.FoundCheaper
		if sameCost(c.Cost, best.Cost) {
			want = solver.ProvedMinimum
		}
		if !sameCost(c.LowerBound, best.Cost) || c.Outcome != want {
			t.Fatalf("got %+v, but the optimum is %v, for %s", c, best.Cost, asJSON(req))
		}
	}
}

func plainMeasure(p *plan.Plan) func([]string) int {
	return func(equalizers []string) int { return plantest.MaxLAR(p, equalizers) }
}

func TestCertificatesAgainstBruteForce(t *testing.T) {
	slow.Test(t)
	rng := rand.New(rand.NewPCG(14, 1))
	for range 100 {
		p := plantest.Random(rng, 9, 24)
		curve := tradeOff(p)
		for _, method := range []solver.Method{solver.Exact, solver.Greedy} {
			checkCurveIsCertified(t, solver.Request{Plan: p, Method: method}, curve, plainMeasure(p))
		}
	}
}

func TestCertificatesWithScenariosAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 2))
	for range 60 {
		c := randomStressCase(rng)
		checkCurveIsCertified(t, c.Request, tradeOffOf(c.Plan, c.worst), c.worst)
	}
}

func TestCertificatesInBandAgainstBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(14, 3))
	for range 60 {
		p := randomPlanWithWavelengths(rng, 8, 16)
		measure := func(equalizers []string) int { return plantest.InBandMaxLAR(p, equalizers, true) }
		checkCurveIsCertified(t, solver.Request{Plan: p, InBand: true}, tradeOffOf(p, measure), measure)
	}
}

func TestCertificatesForMadeScenariosMeetThePlacement(t *testing.T) {
	aware := solver.ScenarioOptions{Cuts: true, Restoration: solver.AttackAwareRestoration}
	p := plantest.Random(rand.New(rand.NewPCG(14, 4)), 16, 60)
	for comment, req := range map[string]solver.Request{
		"cuts with attack-aware restoration.":            {Scenarios: aware},
		"3 draws of random traffic with the seed 7.":     {Scenarios: solver.ScenarioOptions{Draws: 3, FreshDraws: new(0)}, Seed: new(uint64(7))},
		"It counts in-band crosstalk, and holds for the": {Scenarios: allCuts, InBand: true},
		"a new route in a scenario: 1 extra hop.":        {Scenarios: allCuts, Routing: solver.RoutingOptions{MaxExtraHops: new(1)}},
		"a restored lightpath can choose from: 70.":      {Scenarios: allCuts, Wavelengths: 70},
	} {
		req.Plan = p
		req = proofRequest(t, req)
		res := answerTo(t, req)
		_, err := vipr.Check(res.Files[0].Data)
		if err != nil || res.Certificate.LowerBound != req.ClaimedBound || !bytes.Contains(res.Files[0].Data, []byte(comment)) {
			t.Errorf("%v, for a bound of %v in\n%s", err, req.ClaimedBound, res.Files[0].Data)
		}
	}
}

func TestCertificateNamesWhatItHoldsFor(t *testing.T) {
	p := paperExample()
	p.Name = "Six"
	p.Nodes[0].Site = plan.Forbidden
	res := answerTo(t, proofRequest(t, solver.Request{Plan: p}))

	for _, line := range []string{
		"The certificate shows that the least cost for a maxLAR of 3 is 1.",
		`Plan: "Six", with 6 nodes.`,
		"Target: 3.",
		"Routes: those of the plan's 4 lightpaths, with the checksum e488c06c.",
		"Scenarios: none.",
		`x3: "4"`,
		`attack1: a signal on "LP1" along "2" "4" "6" hits 4 lightpaths`,
	} {
		if file := res.Files[0]; file.Name != "Six.vipr" || !bytes.Contains(file.Data, []byte("\n% "+line+"\n")) {
			t.Errorf("%s lacks %q:\n%s", file.Name, line, file.Data)
		}
	}
}

func TestCertificateNamesTheLightpathAfterACutThatLosesOthers(t *testing.T) {
	// After the cut of A C, the reach loses the first lightpath, and the second goes along A B C.
	p := plantest.FromRoutes("X A C", "A C", "A B", "A B", "B C", "B C")
	for i := range p.Links {
		p.Links[i].Km = 100
	}
	file := answerTo(t, proofRequest(t, solver.Request{Plan: p, Scenarios: allCuts, Routing: solver.RoutingOptions{MaxKm: 250}})).Files[0].Data
	if want := `attack1: in "Cut A – C", a signal on "LP2" along "A" "B" "C" hits 5 lightpaths`; !bytes.Contains(file, []byte(want)) {
		t.Errorf("no %q in\n%s", want, file)
	}
}

func TestNamesStayInsideTheirComments(t *testing.T) {
	const breaks = "\n\r\v\f\x1c\x1d\x1e\u0085\u2028\u2029"
	name := func(id string) string { return id + breaks + "VER 1.0\"\\" }
	p := &plan.Plan{Format: plan.Format, Version: plan.Version, Name: name("plan")}
	for _, id := range []string{"A", "B", "C"} {
		p.Nodes = append(p.Nodes, plan.Node{ID: name(id)})
	}
	a, b, c := p.Nodes[0].ID, p.Nodes[1].ID, p.Nodes[2].ID
	p.Links = []plan.Link{{From: a, To: b}, {From: b, To: c}}
	p.Lightpaths = []plan.Lightpath{{ID: name("long"), Route: []string{a, b, c}}, {Route: []string{a, b}}, {Route: []string{b, c}}}
	other := p.Clone()
	p.Lightpaths = p.Lightpaths[:2]

	res := answerTo(t, proofRequest(t, solver.Request{Plan: p, Scenarios: solver.ScenarioOptions{Plans: []*plan.Plan{other}}}))
	checkCertificate(t, p, res, plainMeasure(other))
	file := string(res.Files[0].Data)
	if strings.ContainsAny(file, breaks[1:]) || !strings.Contains(file, "a signal on "+strconv.Quote(name("long"))) {
		t.Errorf("a name is missing, or not escaped:\n%q", file)
	}
}

func TestCertificatesOfNothingToPlace(t *testing.T) {
	installed := paperExample()
	for v := range installed.Nodes {
		installed.Nodes[v].Site = plan.Installed
	}
	for _, req := range []solver.Request{{Plan: installed}, {Plan: paperExample(), Target: 1000}} {
		res := answerTo(t, proofRequest(t, req))
		checkCertificate(t, req.Plan, res, plainMeasure(req.Plan))
		if c := res.Certificate; c.Cost != 0 || c.Outcome != solver.ProvedMinimum {
			t.Errorf("got %+v", c)
		}
	}
}

// eitherOf returns routes that need an equalizer at one of two nodes, for a maxLAR of 2.
func eitherOf(a, b string) []string {
	in := fmt.Sprintf("in-%s-%s %[1]s", a, b)
	out := fmt.Sprintf("%[2]s out-%[1]s-%[2]s", a, b)
	return []string{in + " " + out, in, out}
}

func TestThirdsThatDifferOnlyInRoundingAreAMinimum(t *testing.T) {
	// B alone does what the three others do together.
	var routes []string
	for _, other := range []string{"P", "Q", "R"} {
		routes = append(routes, eitherOf(other, "B")...)
	}
	p := plantest.FromRoutes(routes...)
	for v := range p.Nodes {
		if p.Nodes[v].ID != "B" {
			p.Nodes[v].Cost = 1.0 / 3
		}
	}
	p.Equalizers = []string{"B"}

	res := answerTo(t, solver.Request{Task: solver.Prove, Plan: p, ClaimedBound: 1})
	checkCertificate(t, p, res, plainMeasure(p))
	if c := res.Certificate; c.Outcome != solver.ProvedMinimum || !strings.Contains(c.Statement, "is 0.9999999999999999. This placement costs 1,") {
		t.Errorf("got %+v", c)
	}
}

func TestAProofTooLongCertifiesWhatItReached(t *testing.T) {
	// A ring of triangles is one part, too large for cases. Halves would do everywhere, but it takes two nodes in three.
	const sites = 450
	var routes []string
	for v := range sites {
		for step := 1; step <= 2; step++ {
			routes = append(routes, eitherOf(strconv.Itoa(v), strconv.Itoa((v+step)%sites))...)
		}
	}

	res := answerTo(t, proofRequest(t, solver.Request{Plan: plantest.FromRoutes(routes...), Method: solver.Greedy}))
	proof, err := vipr.Check(res.Files[0].Data)
	if c := res.Certificate; err != nil || c.Outcome != solver.ProofTooLong || res.Stopped || proof.Low.RatString() != "225" || !strings.HasSuffix(c.Statement, "too long.") {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestAStoppedProofSaysSo(t *testing.T) {
	req := proofRequest(t, solver.Request{Plan: kite(), Scenarios: allCuts})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	res, err := solver.Do(ctx, req, nil)
	if err != nil {
		t.Fatal(err)
	}

	_, err = vipr.Check(res.Files[0].Data)
	if c := res.Certificate; err != nil || !res.Stopped || c.Outcome != solver.ProofStopped || c.LowerBound >= c.Cost || !strings.Contains(c.Statement, "stopped") {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestProveRefuses(t *testing.T) {
	equipped := func(ids ...string) *plan.Plan {
		p := paperExample()
		p.Equalizers = ids
		return p
	}
	for fault, req := range map[string]solver.Request{
		"an attack hits 4 lightpaths, above the target of 3": {Plan: equipped("2")},
		"above the normal target of 3":                       {Plan: equipped(), Target: 9, NormalTarget: 3, Scenarios: allCuts},
		"below the floor":                                    {Plan: equipped("4"), Target: 2},
		"not for a budget":                                   {Plan: equipped("4"), Budget: new(math.Pi)},
		`no placement was to cost less than 2, but equalizers at ["4"] reach the target for 1`: {Plan: equipped("2", "4"), ClaimedBound: 2},
	} {
		req.Task = solver.Prove
		if got := refusal(t, req); !strings.Contains(got, fault) {
			t.Errorf("got %q, want %q", got, fault)
		}
	}
}
