package solver_test

import (
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
)

func TestARefusalHasItsKindAndItsAdvice(t *testing.T) {
	cuts := solver.ScenarioOptions{Cuts: true}
	for _, test := range []struct {
		req    solver.Request
		kind   solver.ErrorKind
		advice *solver.Advice
	}{
		{solver.Request{Task: solver.Place, Target: 1}, solver.Impossible, &solver.Advice{Option: "target", Asked: 1, Enough: 2}},
		{solver.Request{Task: solver.Place, Scenarios: cuts, NormalTarget: 1}, solver.Impossible, &solver.Advice{Option: "normalTarget", Asked: 1, Enough: 2}},
		{solver.Request{Task: solver.Place, Scenarios: cuts, NormalTarget: 2, Count: new(0)}, solver.Impossible, &solver.Advice{Option: "count", Enough: 1}},
		{solver.Request{Task: solver.Place, Target: -1}, solver.BadInput, nil},
		{solver.Request{Task: solver.Measure, Placements: [][]string{{"Z"}}}, solver.BadInput, nil},
	} {
		test.req.Plan = plantest.FromRoutes("A B C", "A B", "B C")
		_, err := solver.Do(t.Context(), test.req, nil)
		failure, ok := errors.AsType[*solver.Error](err)
		if !ok {
			t.Fatalf("%+v gives %v", test.req, err)
		}
		if diff := cmp.Diff(test.advice, failure.Advice); failure.Kind != test.kind || diff != "" {
			t.Errorf("%q is of the kind %q, want %q\n%s", failure, failure.Kind, test.kind, diff)
		}
	}
}
