package solver_test

import (
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func readInto(t *testing.T, open *plan.Plan, files ...solver.File) *solver.Response {
	t.Helper()
	return answerTo(t, solver.Request{Task: solver.Read, Plan: open, Files: files})
}

func readFault(t *testing.T, open *plan.Plan, files ...solver.File) *solver.Error {
	t.Helper()
	_, err := solver.Do(t.Context(), solver.Request{Task: solver.Read, Plan: open, Files: files}, nil)
	fault, ok := errors.AsType[*solver.Error](err)
	if !ok {
		t.Fatalf("got %v, want an error", err)
	}
	return fault
}

func TestReadAsksAboutTheRightFile(t *testing.T) {
	files := []solver.File{
		{Name: "z.csv", Data: []byte("from,to,km\n1,2,5\n")},
		{Name: "a.csv", Data: []byte("from;to;traffic\n1;2;1.200\n")},
	}
	choice := readFault(t, nil, files...).Choice
	if choice == nil || choice.File != 1 || choice.Option != "decimal" {
		t.Fatalf("the choice is %+v", choice)
	}
	files[1].Answers = map[string]string{choice.Option: choice.Answers[1].Value}
	res := readInto(t, nil, files...)
	want := &solver.Import{Files: []solver.ImportedFile{{Name: "z.csv", Format: "CSV (links)"}, {Name: "a.csv", Format: "CSV (demands)"}}}
	if diff := cmp.Diff(want, res.Import, cmpopts.IgnoreFields(solver.Import{}, "Tables", "Sheets")); diff != "" || res.Plan.Demands[0].Volume != 1200 {
		t.Errorf("the demands are %v\n%s", res.Plan.Demands, diff)
	}
}

func TestReadAddsToTheOpenPlanOrWaitsForANetwork(t *testing.T) {
	own := solver.File{Name: "Pasted text", Data: []byte("from,to,traffic\n1,6,5\n")}
	if res := readInto(t, paperExample(), own); !res.Import.Added || len(res.Plan.Demands) != 1 || len(res.Plan.Lightpaths) != 4 {
		t.Errorf("got %+v, %+v", res.Import, res.Plan)
	}
	other := solver.File{Name: "Pasted text", Data: []byte("from,to,traffic\nBern,Chur,5\n")}
	if fault := readFault(t, paperExample(), other); !fault.NeedsNetwork {
		t.Errorf("got %+v", fault)
	}
}
