package solver_test

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

// drawBuilt draws a routed plan with parallel links and risks. Its links have ids.
func drawBuilt(t *rapid.T) *plan.Plan {
	p := drawTopology(t)
	for _, link := range rapid.SliceOfN(rapid.SampledFrom(p.Links), 0, 4).Draw(t, "twins") {
		p.Links = append(p.Links, plan.Link{From: link.To, To: link.From, Km: link.Km + float64(rapid.IntRange(0, 1).Draw(t, "longer"))})
	}
	p.NameLinks()
	for r := range rapid.IntRange(0, 3).Draw(t, "risks") {
		risk := plan.Risk{Name: "duct" + strconv.Itoa(r)}
		for _, link := range rapid.SliceOfN(rapid.SampledFrom(p.Links), 2, 3).Draw(t, "duct") {
			risk.Links = append(risk.Links, link.ID)
		}
		p.Risks = append(p.Risks, risk)
	}
	req := solver.Request{Task: solver.Route, Plan: p, Traffic: solver.TrafficOptions{Transceivers: 2}, Routing: solver.RoutingOptions{Method: solver.KShortest, K: 5}}
	return drawnAnswer(t, req).Plan
}

// drawProtected gives some lightpaths one or two backups. Without the risks in mind, some of those overlap.
func drawProtected(t *rapid.T) *plan.Plan {
	p := drawBuilt(t)
	risks, working := p.Risks, len(p.Lightpaths)
	if rapid.Bool().Draw(t, "careless") {
		p.Risks = nil
	}
	for range 2 {
		req := solver.Request{Task: solver.Protect, Plan: p, Lightpaths: rapid.SliceOfN(rapid.IntRange(0, working-1), 1, 8).Draw(t, "protected")}
		req.Routing = solver.RoutingOptions{MaxExtraHops: new(4), Effort: 0.01}
		p = drawnAnswer(t, req).Plan
	}
	if p.Risks = risks; rapid.Bool().Draw(t, "doubled") {
		double := p.Lightpaths[0]
		double.ID, double.Protects = "double", double.ID
		p.Lightpaths = append(p.Lightpaths, double)
	}
	return p
}

// linksOf names the link of each hop.
func linksOf(p *plan.Plan, l int) (ids []string) {
	lightpath := p.Lightpaths[l]
	for hop, to := range lightpath.Route[1:] {
		at := slices.IndexFunc(p.Links, func(link plan.Link) bool {
			return link.Joins(lightpath.Route[hop], to) && (lightpath.LinkID(hop) == "" || lightpath.LinkID(hop) == link.ID)
		})
		ids = append(ids, p.Links[at].ID)
	}
	return ids
}

// hazards holds some links, and the risks that have any of them.
func hazards(p *plan.Plan, links ...string) map[string]bool {
	found := map[string]bool{}
	for _, id := range links {
		found[id] = true
		for _, risk := range p.Risks {
			if slices.Contains(risk.Links, id) {
				found[risk.Name] = true
			}
		}
	}
	return found
}

func sharedHazards(p *plan.Plan, a, b []string) map[string]bool {
	shared, other := hazards(p, a...), hazards(p, b...)
	maps.DeleteFunc(shared, func(name string, _ bool) bool { return !other[name] })
	return shared
}

// partners lists the other lightpaths of the same connection.
func partners(p *plan.Plan, l int) (others []int) {
	connection := func(k int) string { return cmp.Or(p.Lightpaths[k].Protects, p.LightpathName(k)) }
	for k := range p.Lightpaths {
		if k != l && connection(k) == connection(l) {
			others = append(others, k)
		}
	}
	return others
}

// fewestHopsApart is that of a route between a lightpath's ends that shares nothing with some others, or -1 if there is none.
func fewestHopsApart(p *plan.Plan, l int, others []int) int {
	var taken []string
	for _, k := range others {
		taken = append(taken, linksOf(p, k)...)
	}
	route := p.Lightpaths[l].Route
	hops := map[string]int{route[0]: 0}
	for queue := route[:1:1]; len(queue) > 0; queue = queue[1:] {
		for _, link := range p.Links {
			for _, next := range []string{link.From, link.To} {
				if _, seen := hops[next]; !seen && link.Joins(queue[0], next) && len(sharedHazards(p, taken, []string{link.ID})) == 0 {
					hops[next] = hops[queue[0]] + 1
					queue = append(queue, next)
				}
			}
		}
	}
	if fewest, found := hops[route[len(route)-1]]; found {
		return fewest
	}
	return -1
}

func kmOf(p *plan.Plan, l int) (km float64) {
	for _, link := range p.Links {
		if slices.Contains(linksOf(p, l), link.ID) {
			km += link.Km
		}
	}
	return km
}

// checkPairs fails if two lightpaths of a connection share what they did not as given, or if one that moved breaks the limits.
func checkPairs(t *rapid.T, req solver.Request, res *solver.Response) {
	given, p := req.Plan, res.Plan
	if _, err := network.Compile(p); err != nil {
		t.Fatal(err)
	}
	if given.HasBackups() && res.Exposure == nil {
		t.Fatal("the answer does not say what is exposed")
	}
	evaluated := drawnAnswer(t, solver.Request{Task: solver.Evaluate, Plan: p, InBand: req.InBand})
	if got, want := res.Exposure.IDs(), evaluated.Exposure.IDs(); !slices.Equal(got, want) {
		t.Fatalf("the answer has %q exposed, and its plan %q", got, want)
	}

	position := map[string]int{}
	for l := range given.Lightpaths {
		position[given.LightpathName(l)] = l
	}
	before := func(l int) []string {
		if at, found := position[p.LightpathName(l)]; found {
			return linksOf(given, at)
		}
		return nil
	}
	moved := 0
	for l, lightpath := range p.Lightpaths {
		overlapped := false
		for _, k := range partners(p, l) {
			was := sharedHazards(p, before(l), before(k))
			overlapped = overlapped || len(was) > 0
			for name := range sharedHazards(p, linksOf(p, l), linksOf(p, k)) {
				if !was[name] {
					t.Fatalf("%s and %s now share %s", p.LightpathName(l), p.LightpathName(k), name)
				}
			}
		}
		if slices.Equal(linksOf(p, l), before(l)) {
			continue
		}

		moved++
		var avoided []int
		if lightpath.Protects != "" {
			avoided = partners(p, l)
		}
		tooLong := !overlapped && len(lightpath.Route)-1 > fewestHopsApart(p, l, avoided)+*req.Routing.MaxExtraHops
		if reach := req.Routing.MaxKm; tooLong || reach > 0 && kmOf(p, l) > reach {
			t.Fatalf("%s breaks the limits on %v", p.LightpathName(l), lightpath.Route)
		}
	}
	if most := req.Routing.MaxMoved; most != nil && (moved > *most || moved != len(res.Moves)) {
		t.Fatalf("%d lightpaths moved, of %d at most, and %d are listed", moved, *most, len(res.Moves))
	}
}

// answerUnlessImpossible is nil if the limits rule out an answer.
func answerUnlessImpossible(t *rapid.T, req solver.Request) *solver.Response {
	res, err := solver.Do(t.Context(), req, func(news solver.Progress) {
		if news.Best != nil {
			checkPairs(t, req, news.Best)
		}
	})
	if failure, ok := errors.AsType[*solver.Error](err); ok && failure.Kind == solver.Impossible {
		return nil
	}
	if err != nil {
		t.Fatal(err)
	}
	checkPairs(t, req, res)
	return res
}

func drawLimitsFor(t *rapid.T, task solver.Task, p *plan.Plan) solver.Request {
	req := solver.Request{Task: task, Plan: p, Seed: new(rapid.Uint64().Draw(t, "seed")), Workers: 1, InBand: rapid.IntRange(0, 4).Draw(t, "model") == 4}
	req.Wavelengths = rapid.SampledFrom([]int{0, 0, 0, 3, 6}).Draw(t, "wavelengths")
	req.Routing = solver.RoutingOptions{
		ByKm: rapid.Bool().Draw(t, "byKm"), MaxExtraHops: new(rapid.SampledFrom([]int{2, 0, 1, 9}).Draw(t, "extraHops")),
		MaxKm: rapid.SampledFrom([]float64{0, 0, 20}).Draw(t, "reach"), Effort: 0.01,
	}
	if task != solver.Protect && rapid.Bool().Draw(t, "live") {
		req.Routing.MaxMoved = new(rapid.IntRange(0, 4).Draw(t, "maxMoved"))
	}
	return req
}

func TestRoutingKeepsPairsApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawLimitsFor(t, solver.Route, drawProtected(t))
		for _, req.Routing.Method = range everyRouting {
			answerUnlessImpossible(t, req)
		}
		req.Routing.Add, req.Routing.MaxMoved = true, nil
		req.Traffic = solver.TrafficOptions{Source: solver.RandomTraffic, Transceivers: 1}
		answerUnlessImpossible(t, req)
	})
}

func TestDesignsKeepPairsApartAndProtection(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		req := drawLimitsFor(t, solver.Design, drawProtected(t))
		req.KeepProtection = rapid.IntRange(0, 3).Draw(t, "keep") > 0
		req.Scenarios = rapid.SampledFrom([]solver.ScenarioOptions{
			{}, {}, {Cuts: true}, {NodeFailures: true}, {NodeFailures: true, Risks: len(req.Plan.Risks) > 0, Restoration: solver.AttackAwareRestoration},
		}).Draw(t, "scenarios")
		switch goal := rapid.IntRange(0, 12).Draw(t, "goal"); {
		case goal > 9:
			req.Count = new(goal - 10)
		case goal > 2:
			req.Target = goal
		}
		res := answerUnlessImpossible(t, req)
		if res == nil {
			return
		}

		if req.Scenarios.Any() {
			stress := req
			stress.Task, stress.Plan = solver.Stress, res.Plan
			table := drawnAnswer(t, stress).Stress
			if table.WorstMaxLAR != res.Placement.WorstMaxLAR || req.KeepProtection && table.BreaksProtection() {
				t.Fatalf("the design has %s, and its stress test %s", asJSON(res.Placement), asJSON(table))
			}
		}
		if req.KeepProtection && len(res.Exposure.Unavoidable()) != len(res.Exposure.IDs()) {
			t.Fatalf("the design leaves %q exposed", res.Exposure.IDs())
		}
		if req.KeepProtection && req.Routing.MaxMoved != nil && req.Wavelengths == 0 && req.Target > 0 {
			checkAgainstGivenRoutes(t, req, res)
		}
	})
}

func checkAgainstGivenRoutes(t *rapid.T, req solver.Request, design *solver.Response) {
	req.Task = solver.Place
	req.Scenarios.Restoration = ""
	placed, err := solver.Do(t.Context(), req, nil)
	if err != nil {
		return // the given routes cannot reach the target
	}
	if design.Placement.Cost > placed.Placement.Cost {
		t.Fatalf("the design costs %v, and the given routes %v", design.Placement.Cost, placed.Placement.Cost)
	}
	for _, id := range design.Exposure.IDs() {
		if !slices.Contains(placed.Exposure.IDs(), id) {
			t.Fatalf("the design gives up %s", id)
		}
	}
}

func TestADesignGivesUpNoConnectionAndStillSaves(t *testing.T) {
	p := builtIn(t, "nobel-eu")
	for v := 0; v < len(p.Nodes); v += 2 {
		p.Nodes[v].Site = plan.Forbidden
	}
	req := solver.Request{Task: solver.Protect, Plan: p, Traffic: solver.TrafficOptions{Transceivers: 3}, Routing: solver.RoutingOptions{Method: solver.Shortest}}
	req = solver.Request{Task: solver.Place, Plan: answerTo(t, req).Plan, KeepProtection: true}
	given := answerTo(t, req)

	req.Task, req.Target, req.Routing.Effort = solver.Design, given.Placement.Target, 0.1
	design := answerTo(t, req)
	givenUp := slices.DeleteFunc(design.Exposure.IDs(), func(id string) bool { return slices.Contains(given.Exposure.IDs(), id) })
	if len(givenUp) > 0 || design.Placement.Cost >= given.Placement.Cost || !design.Placement.Optimal {
		t.Errorf("the design gives up %q, and costs %v against %v", givenUp, design.Placement.Cost, given.Placement.Cost)
	}
}

// withBackup makes the second lightpath the backup of the first.
func withBackup(routes ...string) *plan.Plan {
	p := plantest.FromRoutes(routes...)
	p.Lightpaths[0].ID, p.Lightpaths[1].Protects = "W", "W"
	return p
}

func TestALongBackupKeepsItsRoute(t *testing.T) {
	p := withBackup("A B", "A C D E F B", "A G", "G B")
	req := solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{Method: solver.AttackAware, MaxExtraHops: new(0)}}
	if res := answerTo(t, req); len(res.Plan.Lightpaths[1].Route) != 6 || len(res.Caveats) > 0 {
		t.Errorf("the backup is on %v: %q", res.Plan.Lightpaths[1].Route, res.Caveats)
	}
	req.Routing.Method = solver.Shortest
	if got := answerTo(t, req).Plan.Lightpaths[1].Route; strings.Join(got, " ") != "A G B" {
		t.Errorf("the shortest backup is %v", got)
	}
}

func TestAWorkingPathLeavesRoomForItsBackup(t *testing.T) {
	// The shortest route, A B C D, would leave no other.
	p := withBackup("A B X Y D", "A U V C D", "B C")
	for _, extra := range []int{0, 2} {
		res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{MaxExtraHops: &extra}})
		if asJSON(res.Plan.Lightpaths) != asJSON(p.Lightpaths) || (len(res.Caveats) > 0) != (extra == 0) {
			t.Errorf("with %d extra hops: %s, %q", extra, asJSON(res.Plan.Lightpaths), res.Caveats)
		}
	}
}

func TestAnOverlapIsNamed(t *testing.T) {
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: withBackup("A B C", "A B D C")})
	if !strings.Contains(strings.Join(res.Warnings, " "), `1 protected connection share a link or a risk, such as those of "W"`) {
		t.Errorf("the warnings are %q", res.Warnings)
	}
}

func TestNewTrafficDropsTheBackups(t *testing.T) {
	req := solver.Request{Task: solver.Design, Plan: withBackup("A B", "A C B"), KeepProtection: true, Traffic: solver.TrafficOptions{Source: solver.AllPairs}}
	if res := answerTo(t, req); res.Plan.HasBackups() || res.Exposure != nil || res.Plan.Version != plan.Version || len(res.Ignored) != 1 {
		t.Errorf("got %s", asJSON(res))
	}
}

// twinned has four lightpaths on the first of two links from A to B, which is no shorter than the second.
func twinned() *plan.Plan {
	p := plantest.FromRoutes("A B", "A B", "A B", "A B")
	p.Links = []plan.Link{{ID: "one", From: "A", To: "B", Km: 5}, {ID: "two", From: "B", To: "A", Km: 5}}
	for l := range p.Lightpaths {
		p.Lightpaths[l].Wavelength = new(l)
	}
	return p
}

func TestSearchesUseASecondFibrePair(t *testing.T) {
	for _, req := range []solver.Request{
		{Task: solver.Route, Routing: solver.RoutingOptions{Method: solver.AttackAware}},
		{Task: solver.Route, Wavelengths: 2},
		{Task: solver.Design},
		{Task: solver.Design, Routing: solver.RoutingOptions{MaxMoved: new(2)}},
	} {
		req.Plan = twinned()
		res := answerTo(t, req)
		if got := answerTo(t, solver.Request{Task: solver.Evaluate, Plan: res.Plan, InBand: true}).Evaluation.Congestion; got != 2 {
			t.Errorf("%s %s leaves %d lightpaths on a fibre", req.Task, asJSON(req.Routing), got)
		}
		for _, move := range res.Moves {
			if !slices.Equal(move.BeforeLinks, []string{"one"}) || !slices.Equal(move.AfterLinks, []string{"two"}) {
				t.Errorf("a move is %+v", move)
			}
		}
	}
}

func TestRestorationSpreadsOverParallelLinks(t *testing.T) {
	p := twinned()
	p.Links = append(p.Links, plan.Link{ID: "three", From: "A", To: "B", Km: 9})
	req := solver.Request{Task: solver.Scenario, Plan: p}
	shortest := answerTo(t, req).Evaluation.MaxLAR
	req.Scenarios.Restoration = solver.AttackAwareRestoration
	if aware := answerTo(t, req).Evaluation.MaxLAR; shortest != 4 || aware != 2 {
		t.Errorf("after the first link is cut, maxLAR is %d with shortest restoration and %d with attack-aware", shortest, aware)
	}
}

func TestShortestRoutesTakeTheShorterLinkAndThenTheFirst(t *testing.T) {
	for km, want := range map[float64]string{4: "two", 5: "one", 6: "one"} {
		for _, byKm := range []bool{false, true} {
			p := twinned()
			p.Links[1].Km, p.Lightpaths[0].Links = km, []string{"two"}
			res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{ByKm: byKm}})
			if got := linksOf(res.Plan, 0); got[0] != want {
				t.Errorf("with a second link of %v km, the route is on %v", km, got)
			}
		}
	}
}

func TestParallelLinksDoNotCrowdOutOtherShortRoutes(t *testing.T) {
	p := plantest.FromRoutes(append(slices.Repeat([]string{"A B"}, 40), "A C B")...)
	p.Links = append(p.Links, p.Links[0])
	p.NameLinks()
	res := answerTo(t, solver.Request{Task: solver.Route, Plan: p, Routing: solver.RoutingOptions{Method: solver.KShortest, K: 2}})
	routes := map[string]bool{}
	for l := range p.Lightpaths {
		routes[strings.Join(linksOf(res.Plan, l), " ")] = true
	}
	if len(routes) != 3 {
		t.Errorf("the routes drawn are %v", routes)
	}
}
