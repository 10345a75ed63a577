package solver_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
)

func tableIn(t *testing.T, res *solver.Response, name string) [][]string {
	t.Helper()
	at := slices.IndexFunc(res.Files, func(f solver.File) bool { return f.Name == name })
	rows, err := csv.NewReader(bytes.NewReader(res.Files[at].Data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestEachRowOfAStudyCanBeRerun(t *testing.T) {
	p, routing := builtIn(t, "nsfnet"), solver.RoutingOptions{Effort: 0.05}
	res := answerTo(t, solver.Request{Task: solver.Study, Plan: p, Cases: 7, Routing: routing})
	rows, table1, figure5 := res.Findings.Rows, tableIn(t, res, "table1.csv"), tableIn(t, res, "figure5.csv")
	if len(rows) != 21 || res.Stopped {
		t.Fatalf("got %d rows, stopped %v", len(rows), res.Stopped)
	}
	for i, row := range rows {
		req := solver.Request{Task: solver.Route, Plan: p, Seed: new(uint64(row.Case)), Routing: routing}
		req.Traffic.Source, req.Routing.Method = solver.RandomTraffic, row.Routing
		routed := answerTo(t, req)
		cost := func(method solver.Method) float64 {
			return answerTo(t, solver.Request{Task: solver.Place, Plan: routed.Plan, Method: method, Seed: req.Seed}).Placement.Cost
		}
		after := routed.Rerouting.After
		want := solver.StudyRow{
			Case: 1 + i/3, Routing: res.Findings.Means[i%3].Routing, Lightpaths: after.Lightpaths, MaxLAR: after.MaxLAR, Congestion: after.Congestion,
			Greedy: cost(solver.Greedy), GRASP: cost(solver.GRASP), Exact: cost(solver.Exact), Optimal: true,
		}
		if row != want {
			t.Errorf("got %+v, want %+v", row, want)
		}
		got := fmt.Sprint(table1[row.Case][1+i%3*2:][:2], figure5[1+i])
		if got != fmt.Sprint([]int{row.MaxLAR, row.Congestion}, []any{row.Case, row.Routing, row.Congestion, row.Greedy, row.GRASP, row.Exact, true}) {
			t.Errorf("the files have %s for %+v", got, row)
		}
	}

	var names []string
	for _, file := range res.Files {
		names = append(names, file.Name)
		if err := xml.Unmarshal(file.Data, new(struct{})); err != nil && strings.HasSuffix(file.Name, ".svg") {
			t.Errorf("%s: %v", file.Name, err)
		}
	}
	want := "table1.csv table1.svg figure5.csv figure6.csv figure5-shortest.svg figure5-attack-aware.svg figure5-k-shortest.svg " +
		"figure6-shortest-case1.svg figure6-shortest-case7.svg figure6-attack-aware-case1.svg figure6-attack-aware-case7.svg " +
		"figure6-k-shortest-case1.svg figure6-k-shortest-case7.svg"
	if got := strings.Join(names, " "); got != want {
		t.Errorf("got the files %s", got)
	}
}

func TestStoppedStudyKeepsItsFinishedRows(t *testing.T) {
	req := solver.Request{Task: solver.Study, Plan: builtIn(t, "nsfnet"), Cases: 2, Workers: 1, Routing: solver.RoutingOptions{Effort: 0.05}}
	whole := answerTo(t, req).Findings.Rows
	for _, done := range []int{0, 1, 4} {
		ctx, stop := context.WithCancel(t.Context())
		res, err := solver.Do(ctx, req, func(news solver.Progress) {
			if news.Total != 6 || news.Done == 1 && !slices.Equal(news.Best.Findings.Rows, whole[:1]) {
				t.Errorf("got %+v", news)
			}
			if news.Done == done {
				stop()
			}
		})
		stop()
		if err != nil || !res.Stopped || !slices.Equal(res.Findings.Rows, whole[:done]) || (len(res.Files) > 0) != (done > 0) {
			t.Errorf("stopped after %d rows: got %+v, %v", done, res.Findings, err)
		}
	}
}

func TestStudyRefusesBadRequests(t *testing.T) {
	for want, req := range map[string]solver.Request{
		"-1 cases":           {Cases: -1},
		"1001 cases":         {Cases: 1001},
		"-1 transceivers":    {Traffic: solver.TrafficOptions{Transceivers: -1}},
		"no greedy function": {Greedy: solver.GreedyOptions{Function: 9}},
	} {
		req.Task, req.Plan = solver.Study, paperExample()
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
