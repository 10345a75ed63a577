package solver_test

import (
	"path"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// corpusFile comes under a name that says nothing, so that only its content can.
func corpusFile(t *testing.T, name string) solver.File {
	t.Helper()
	return solver.File{Name: "input", Data: shareddata.Read(t, "corpus/"+name)}
}

func checkCounts(t *testing.T, p *plan.Plan, row map[string]string) {
	t.Helper()
	for column, got := range map[string]int{"nodes": len(p.Nodes), "links": len(p.Links), "demands": len(p.Demands), "lightpaths": len(p.Lightpaths)} {
		if want := row[column]; want != "-" && want != strconv.Itoa(got) {
			t.Errorf("%d %s, want %s", got, column, want)
		}
	}
}

// corpusRows leaves out the line with no ROADM, and counts Flex Net Sim's first paths only.
func corpusRows(t *testing.T) (rows []map[string]string) {
	t.Helper()
	for _, row := range shareddata.Table(t, "corpus/expected.tsv") {
		if path.Base(row["file"]) == "flexnetsim_Cost239_routes.json" {
			row["lightpaths"] = "110"
		}
		if path.Base(row["file"]) != "edfa_example_network.json" {
			rows = append(rows, row)
		}
	}
	return rows
}

func TestCorpusCounts(t *testing.T) {
	for _, row := range corpusRows(t) {
		t.Run(row["file"], func(t *testing.T) {
			file := corpusFile(t, row["file"])
			checkCounts(t, readInto(t, nil, file).Plan, row)
			file.Name = path.Base(row["file"])
			checkCounts(t, readInto(t, nil, file).Plan, row)
		})
	}
}

func TestCorpusCompanions(t *testing.T) {
	for _, row := range corpusRows(t) {
		companion, ok := strings.CutPrefix(row["note"], "companion ")
		if !ok {
			continue
		}
		companion, _, _ = strings.Cut(companion, ";")
		t.Run(row["file"], func(t *testing.T) {
			file, network := corpusFile(t, row["file"]), corpusFile(t, companion)
			alone, together := readInto(t, nil, network).Plan, readInto(t, nil, network, file).Plan
			checkCounts(t, together, row)
			if diff := cmp.Diff(alone.Links, together.Links); diff != "" {
				t.Errorf("the links changed:\n%s", diff)
			}
			for order, res := range map[string]*solver.Response{
				"reversed":      readInto(t, nil, file, network),
				"network first": readInto(t, alone, file),
				"network last":  readInto(t, readInto(t, nil, file).Plan, network),
			} {
				if diff := cmp.Diff(together, res.Plan); diff != "" || res.Import.Added == (order == "reversed") {
					t.Errorf("%s: added is %v, and the plan differs by:\n%s", order, res.Import.Added, diff)
				}
			}
		})
	}
}

// A page has a plan open when the next file is dropped on it.
func TestCorpusNetworksReplaceEachOther(t *testing.T) {
	var rows []map[string]string
	var plans []*plan.Plan
	for _, row := range corpusRows(t) {
		if row["nodes"] != "-" {
			rows, plans = append(rows, row), append(plans, readInto(t, nil, corpusFile(t, row["file"])).Plan)
		}
	}
	for i, row := range rows {
		if dir := path.Dir(row["file"]); dir != "table" && dir != "text" {
			continue
		}
		t.Run(row["file"], func(t *testing.T) {
			for _, open := range plans {
				if diff := cmp.Diff(plans[i], readInto(t, open, corpusFile(t, row["file"])).Plan); diff != "" {
					t.Errorf("with %s open:\n%s", open.Name, diff)
				}
			}
		})
	}
}

func TestCorpusRoundTrips(t *testing.T) {
	for _, row := range corpusRows(t) {
		p := readInto(t, nil, corpusFile(t, row["file"])).Plan
		for _, format := range []solver.Format{solver.PlanFile, solver.GraphML, solver.GML} {
			written := answerTo(t, solver.Request{Task: solver.Export, Plan: p, Format: format}).Files
			if diff := cmp.Diff(p, readInto(t, nil, written...).Plan); diff != "" {
				t.Errorf("%s as %s:\n%s", row["file"], format, diff)
			}
		}
	}
}

func TestCorpusLineWithoutRoadm(t *testing.T) {
	_, err := solver.Do(t.Context(), solver.Request{Task: solver.Read, Files: []solver.File{corpusFile(t, "gnpy/edfa_example_network.json")}}, nil)
	if err == nil || !strings.Contains(err.Error(), "no ROADM") {
		t.Errorf("got %v, want a message about no ROADM", err)
	}
}

func TestCorpusPublishedSolution(t *testing.T) {
	p := readInto(t, nil, corpusFile(t, "text/NSF.net"), corpusFile(t, "text/NSF.1_result.json")).Plan
	if e := answerTo(t, solver.Request{Task: solver.Evaluate, Plan: p}).Evaluation; e.Congestion != 22 || e.MaxLAR != 69 {
		t.Errorf("congestion %d and maxLAR %d, want 22 and 69", e.Congestion, e.MaxLAR)
	}
}
