package solver_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func TestAnExerciseIsPosedHintedAndMarkedInItsModel(t *testing.T) {
	p := answerTo(t, solver.Request{Task: solver.Example, Name: "nsfnet"}).Plan
	for name, req := range map[string]solver.Request{
		"power levels": {JamDB: new(9.0), MarginDB: new(1.5), LaunchDBm: 1},
		"in-band":      {InBand: true},
		"both":         {JamDB: new(11.0), InBand: true, IsolationDB: 25},
	} {
		t.Run(name, func(t *testing.T) {
			req.Plan = p
			req.Task = solver.Place
			best := answerTo(t, req).Placement
			req.Task = solver.PoseExercise
			posed := answerTo(t, req).Plan
			if posed.Exercise.Target != best.MaxLAR || !posed.Generated.Wavelengths || posed.Version != plan.Version2 {
				t.Fatalf("the target is %d for a floor of %d, in version %d", posed.Exercise.Target, best.MaxLAR, posed.Version)
			}

			for _, format := range []solver.Format{solver.PlanFile, solver.GraphML, solver.GML} {
				files := answerTo(t, solver.Request{Task: solver.Export, Plan: posed, Format: format}).Files
				read := answerTo(t, solver.Request{Task: solver.Read, Files: files}).Plan
				if diff := cmp.Diff(posed.Exercise, read.Exercise); diff != "" {
					t.Error(format, diff)
				}
			}

			hint := answerTo(t, solver.Request{Task: solver.Hint, Plan: posed}).Attack
			helps := func(id string) bool { return slices.Contains(best.Equalizers, id) }
			if hint.Radius <= best.MaxLAR || len(hint.Victims) != hint.Radius || !slices.ContainsFunc(hint.Run[1:len(hint.Run)-1], helps) {
				t.Errorf("the hint is %+v, and the optimum %v", hint, best.Equalizers)
			}

			solved := *posed
			solved.Equalizers = best.Equalizers
			other := solved
			other.Exercise = &plan.Exercise{Target: posed.Exercise.Target, Model: &plan.ModelOptions{JamDB: new(1.0)}}
			other.Equalizers = nil
			var files []solver.File
			for _, handed := range []*plan.Plan{&solved, &other} {
				files = append(files, answerTo(t, solver.Request{Task: solver.Export, Plan: handed}).Files...)
			}
			res := answerTo(t, solver.Request{Task: solver.Mark, Plan: posed, Files: files})
			if good, bad := res.HandIns[0], res.HandIns[1]; !good.Optimal || good.TermsChanged || good.NetworkChanged || bad.Valid || !bad.TermsChanged {
				t.Errorf("the marks are %+v", res.HandIns)
			}
			if res.Claim.Model != req.AttackModel() {
				t.Errorf("the claim is for %+v", res.Claim.Model)
			}
		})
	}
}

func TestAnExerciseWithASenselessModelIsDroppedWithAWarning(t *testing.T) {
	const file = `{"format":"lightfence","version":2,"nodes":[{"id":"A"},{"id":"B"}],"links":[{"from":"A","to":"B","km":400}],
		"lightpaths":[{"route":["A","B"]},{"route":["A","B"]}],"exercise":{"target":1,"model":MODEL}}`
	for model, want := range map[string]string{
		`{"jamDb":1}`:       "",
		`{"jamDb":14}`:      "use 2 or more",
		`{"jamDb":-1}`:      "cannot be -1 dB",
		`{"jamDb":"loud"}`:  `"loud" as "jamDb"`,
		`{"jam":1}`:         `as "jam"`,
		`{"inBand":1}`:      `as "inBand"`,
		`{"marginDb":1}`:    `without "jamDb"`,
		`"the usual model"`: "no object",
	} {
		res := answerTo(t, solver.Request{Task: solver.Read, Files: []solver.File{{Data: []byte(strings.Replace(file, "MODEL", model, 1))}}})
		if kept := res.Plan.Exercise != nil; kept != (want == "") || !strings.Contains(strings.Join(res.Caveats, " "), want) {
			t.Errorf("%s gives %+v and %q", model, res.Plan.Exercise, res.Caveats)
		}
	}
}
