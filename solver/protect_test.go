package solver_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestBackupsShareNothingAndBeatTheShortest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.SampledFrom([]func(*rapid.T) *plan.Plan{drawBuilt, drawProtected}).Draw(t, "kind")(t)
		if rapid.Bool().Draw(t, "lit") {
			p = drawnAnswer(t, solver.Request{Task: solver.Assign, Plan: p, Assigning: solver.AssignOptions{Method: solver.FirstFit}}).Plan
		}
		req := drawLimitsFor(t, solver.Protect, p)
		var ranks [][]int
		for _, req.Routing.Method = range []solver.RoutingMethod{solver.Shortest, solver.AttackAware} {
			res := answerUnlessImpossible(t, req)
			if res == nil {
				return
			}
			checkBackups(t, req, res)
			ranks = append(ranks, []int{-res.Backups.Added, len(res.Exposure.IDs()), res.Backups.MaxLAR})
		}
		if slices.Compare(ranks[1], ranks[0]) > 0 {
			t.Fatalf("the shortest backups have %v, and the attack-aware ones %v", ranks[0], ranks[1])
		}
	})
}

func checkBackups(t *rapid.T, req solver.Request, res *solver.Response) {
	given, p := req.Plan, res.Plan
	for l, lightpath := range given.Lightpaths {
		retuned := lightpath.Wavelength != nil && *lightpath.Wavelength != *p.Lightpaths[l].Wavelength
		if retuned || given.LightpathName(l) != p.Lightpaths[l].ID || !slices.Equal(linksOf(given, l), linksOf(p, l)) {
			t.Fatalf("%s has become %s", asJSON(lightpath), asJSON(p.Lightpaths[l]))
		}
		named := slices.IndexFunc(res.Backups.Unprotected, func(u solver.UnprotectedLightpath) bool { return u.Lightpath == l })
		if (named >= 0) != (len(partners(p, l)) == 0) {
			t.Fatalf("%s has the partners %v, and the unprotected are %v", lightpath.ID, partners(p, l), res.Backups.Unprotected)
		}
		if named >= 0 {
			cause := res.Backups.Unprotected[named].Cause
			if isolated := fewestHopsApart(p, l, []int{l}) < 0; isolated != (cause == solver.NoBackupLinks || cause == solver.NoBackupRisks) {
				t.Fatalf("%s is said to have no backup for its %s", lightpath.ID, cause)
			}
		}
	}

	// A clash of wavelengths is an error under in-band crosstalk.
	lit := drawnAnswer(t, solver.Request{Task: solver.Evaluate, Plan: p, InBand: true})
	if p.HasWavelengths() && lit.Plan != nil || req.Wavelengths > 0 && len(plantest.Wavelengths(p)) > req.Wavelengths {
		t.Fatalf("the wavelengths are %v", plantest.Wavelengths(p))
	}
	if got := drawnAnswer(t, solver.Request{Task: solver.Evaluate, Plan: p, InBand: req.InBand}).Evaluation.MaxLAR; got != res.Backups.MaxLAR {
		t.Fatalf("maxLAR is %d, and is said to be %d", got, res.Backups.MaxLAR)
	}
}

func TestBackupsMatchAPlainLocalSearch(t *testing.T) {
	slow.Test(t)
	for name, want := range map[string][4]int{"nobel-eu-sp-1": {93, 127, 30, 118}, "nobel-eu-sp-2": {83, 121, 13, 99}, "germany50-ksp-1": {77, 111, 21, 97}} {
		p := sharedInstance(t, name+".json")
		p.Equalizers = answerTo(t, solver.Request{Task: solver.Place, Plan: p}).Placement.Equalizers
		shortest := answerTo(t, solver.Request{Task: solver.Protect, Plan: p, Routing: solver.RoutingOptions{Method: solver.Shortest}})
		aware := answerTo(t, solver.Request{Task: solver.Protect, Plan: p})
		got := [4]int{len(shortest.Exposure.Exposed), shortest.Backups.MaxLAR, len(aware.Exposure.Exposed), aware.Backups.MaxLAR}
		if got[0] != want[0] || got[1] != want[1] || got[2] > want[2] || got[3] > want[3] {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestABackupAvoidsTheAttackThatMeetsItsWorkingPath(t *testing.T) {
	// The second lightpath runs along the first, and then along its shortest backup.
	req := solver.Request{Task: solver.Protect, Plan: plantest.FromRoutes("A B", "C B A B", "A D", "D E", "E B", "A C"), Lightpaths: []int{0}}
	for method, want := range map[solver.RoutingMethod]string{solver.Shortest: "A C B", solver.AttackAware: "A D E B"} {
		req.Routing.Method = method
		res := answerTo(t, req)
		backup := res.Plan.Lightpaths[6]
		if strings.Join(backup.Route, " ") != want || backup.Protects != "LP1" || (len(res.Exposure.Exposed) == 0) != (method == solver.AttackAware) {
			t.Errorf("%s gives %+v, and exposes %q", method, backup, res.Exposure.IDs())
		}
	}
}

func TestABackupLeavesTheWavelengthOfItsWorkingPathUnderCrosstalk(t *testing.T) {
	req := solver.Request{Task: solver.Protect, Plan: plantest.FromRoutes("A B", "B C", "C A"), Lightpaths: []int{0}, InBand: true}
	if res := answerTo(t, req); len(res.Exposure.Exposed) > 0 {
		t.Errorf("exposed on %s", asJSON(res.Plan.Lightpaths))
	}
}

func TestEachCauseOfNoBackup(t *testing.T) {
	for cause, change := range map[solver.NoBackupCause]func(*solver.Request){
		solver.NoBackupLinks:       func(r *solver.Request) { r.Lightpaths = []int{2} },
		solver.NoBackupRisks:       func(r *solver.Request) { r.Plan.Risks = []plan.Risk{{Name: "duct", Links: []string{"L1", "L3"}}} },
		solver.NoBackupReach:       func(r *solver.Request) { r.Routing.MaxKm = 1.5 },
		solver.NoBackupWavelengths: func(r *solver.Request) { r.Wavelengths = 1 },
	} {
		req := solver.Request{Task: solver.Protect, Plan: plantest.FromRoutes("A B", "A C B", "B D"), Lightpaths: []int{0}}
		req.Plan.NameLinks()
		for i := range req.Plan.Links {
			req.Plan.Links[i].Km = 1
		}
		change(&req)
		res := answerTo(t, req)
		if got := res.Backups.Unprotected; len(got) != 1 || got[0].Cause != cause || !strings.Contains(strings.Join(res.Caveats, " "), got[0].Name) {
			t.Errorf("want the cause %s, got %v and %q", cause, got, res.Caveats)
		}
	}
}

func TestBackupsGetIDsThatNoOtherHas(t *testing.T) {
	p := plantest.FromRoutes("A B", "B C", "C A", "A B")
	p.Lightpaths[1].ID, p.Lightpaths[2].ID, p.Lightpaths[3].ID = "LP1", "LP1-backup", "LP1"
	var ids []string
	for _, lightpath := range answerTo(t, solver.Request{Task: solver.Protect, Plan: p, Lightpaths: []int{1, 1}}).Plan.Lightpaths {
		ids = append(ids, lightpath.ID)
	}
	if want := []string{"LP1-2", "LP1", "LP1-backup", "LP1-3", "LP1-backup-2"}; !slices.Equal(ids, want) {
		t.Errorf("the ids are %q, want %q", ids, want)
	}
}

func TestProtectRefusesBadRequests(t *testing.T) {
	for want, req := range map[string]solver.Request{
		"there is no lightpath 2":      {Lightpaths: []int{2}},
		`a backup itself; choose "W"`:  {Lightpaths: []int{1}},
		"use shortest or attack-aware": {Routing: solver.RoutingOptions{Method: solver.KShortest}},
	} {
		req.Task, req.Plan = solver.Protect, withBackup("A B", "A C B")
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got %v", want, err)
		}
	}
}

func TestStoppedProtectingKeepsItsBest(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shown []*solver.Response
	res, err := solver.Do(ctx, solver.Request{Task: solver.Protect, Plan: builtIn(t, "nobel-eu")}, func(news solver.Progress) {
		if news.Best != nil {
			shown = append(shown, news.Best)
		}
		if len(shown) == 2 {
			cancel()
		}
	})
	if err != nil || !res.Stopped || len(res.Exposure.Exposed) > len(shown[1].Exposure.Exposed) || len(shown[1].Exposure.Exposed) >= len(shown[0].Exposure.Exposed) {
		t.Errorf("got %v after %d answers", err, len(shown))
	}
}
