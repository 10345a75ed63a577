package solver_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

var hostileNames = []string{
	"<img src=x onerror=alert(1)>", "=1+1", "+cmd|' /C calc'!A0", "@SUM(A1)", "-2+3", "'=1", `"]]></data>`, `a "b" [c] &amp; \`,
	"x > y", "a,b;c", "#hash", "Ærø 東京 🌐", "007", "Total", "from",
}

// chain runs two lightpaths along nodes of the given names, and uses every field of a plan.
func chain(names ...string) *plan.Plan {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version, Name: names[0], Source: names[1], DemandKind: plan.Matrix}
	for i, name := range names {
		p.Nodes = append(p.Nodes, plan.Node{ID: name, Lon: new(-7.25 + float64(i)), Lat: new(46.1), Cost: 1.125})
		if i > 0 {
			p.Links = append(p.Links, plan.Link{From: names[i-1], To: name, Km: 70.125 + float64(i)})
		}
	}
	p.Nodes[0].Label, p.Nodes[0].X, p.Nodes[0].Y, p.Nodes[0].Site = "=label()", new(-1e21), new(1e-7), plan.Forbidden
	p.Nodes[2].Site = plan.Installed
	p.Lightpaths = []plan.Lightpath{{ID: "=LP", Route: names}, {ID: "LP2", Route: names[1:3]}}
	p.Equalizers = []string{names[1]}
	return p
}

func exportAs(t *testing.T, p *plan.Plan, format solver.Format) solver.File {
	t.Helper()
	points := []solver.Point{{MaxLAR: 2, Cost: 1.5, Equalizers: p.Equalizers, Optimal: true}}
	return answerTo(t, solver.Request{Task: solver.Export, Plan: p, Format: format, Points: points}).Files[0]
}

func TestWholePlansReadBack(t *testing.T) {
	full := chain(append([]string{"tab\tand\nline\x00", " padded ", "padded", "\uFFFF"}, hostileNames...)...)
	full.Demands = []plan.Demand{{From: "=1+1", To: "007", Volume: 0.1}}
	full.Nodes[1].Aliases, full.Links[0].Km, full.Generated.Lightpaths = []string{"7"}, 0, true
	for _, p := range []*plan.Plan{full, {Format: plan.Format, Version: plan.Version, Nodes: []plan.Node{}}} {
		for _, format := range []solver.Format{"", solver.PlanFile, solver.PlanGzip, solver.GraphML, solver.GML} {
			res := readInto(t, nil, exportAs(t, p, format))
			if diff := cmp.Diff(p, res.Plan); diff != "" || len(res.Warnings) > 0 {
				t.Errorf("%s: %q\n%s", format, res.Warnings, diff)
			}
		}
	}
}

func TestTablesReadBack(t *testing.T) {
	for _, p := range []*plan.Plan{chain(hostileNames...), chain("Aix-en-Provence", "=1+1", "Seattle (WA)", "a,b"), chain("1", "2", "3")} {
		p.Nodes[0].Label = ""
		got := readInto(t, nil, exportAs(t, p, solver.NodesCSV), exportAs(t, p, solver.LinksCSV), exportAs(t, p, solver.LightpathsCSV)).Plan
		got.Name, got.Source, got.DemandKind = p.Name, p.Source, p.DemandKind
		if diff := cmp.Diff(p, got); diff != "" {
			t.Error(diff)
		}
	}
}

func TestEditedGraphsCount(t *testing.T) {
	p := chain("A", "B", "C", "D")
	for format, edit := range map[solver.Format]*strings.Replacer{
		solver.GML:     strings.NewReplacer("equalizer 1", "equalizer 0"),
		solver.GraphML: strings.NewReplacer(`"equalizer">true`, `"equalizer">False`),
	} {
		file := exportAs(t, p, format)
		file.Data = []byte(edit.Replace(string(file.Data)))
		got := readInto(t, nil, file).Plan
		if diff := cmp.Diff(p.Lightpaths, got.Lightpaths) + cmp.Diff(p.Links, got.Links); diff != "" || len(got.Equalizers) > 0 {
			t.Errorf("%s: the equalizers are %q\n%s", format, got.Equalizers, diff)
		}
	}
}

func TestResultTables(t *testing.T) {
	p := paperExample()
	p.Equalizers = []string{"4"}
	for format, want := range map[solver.Format]string{
		solver.NodesCSV:      "\n4,,,,,,1,,yes,3\n",
		solver.LinksCSV:      "from,to,km,load forward,load back\n1,2,,2,0\n2,4,,3,0\n",
		solver.LightpathsCSV: "lightpath,hops,radius,unprotected radius,route\nLP1,3,3,4,1 > 2 > 4 > 6\n",
		solver.SweepCSV:      "maxLAR,cost,equalizers,optimal,nodes\n2,1.5,1,yes,4\n",
		solver.LP:            "Minimize",
	} {
		if got := string(exportAs(t, p, format).Data); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", format, want, got)
		}
	}
}

func TestNoCellIsAFormula(t *testing.T) {
	for _, p := range []*plan.Plan{chain(hostileNames...), chain("=A1", "=1+1", "@x")} {
		for _, format := range []solver.Format{solver.NodesCSV, solver.LinksCSV, solver.LightpathsCSV, solver.SweepCSV} {
			reader := csv.NewReader(bytes.NewReader(exportAs(t, p, format).Data))
			reader.FieldsPerRecord = -1
			rows, err := reader.ReadAll()
			if err != nil {
				t.Fatal(err)
			}
			for _, row := range rows {
				for _, cell := range row {
					if strings.IndexAny(cell, "=+-@") == 0 && strings.Trim(cell[1:], "0123456789.") != "" {
						t.Errorf("%s has the cell %q", format, cell)
					}
				}
			}
		}
	}
}

func TestNamesStayTextInGraphML(t *testing.T) {
	decoder := xml.NewDecoder(bytes.NewReader(exportAs(t, chain(append(hostileNames, "\x01")...), solver.GraphML).Data))
	texts := map[string]bool{}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts[string(text)] = true
		}
	}
	for _, name := range hostileNames {
		if !texts[name] {
			t.Errorf("%q is not the text of an element", name)
		}
	}
}

func TestExportedFileNames(t *testing.T) {
	for name, want := range map[string]string{
		"": "plan.gml", "../../etc/passwd": "etc-passwd.gml", "<b>Région</b>: 1": "b-Région-b-1.gml", "CON": "CON-plan.gml",
		strings.Repeat("x", 300): strings.Repeat("x", 60) + ".gml",
	} {
		if got := exportAs(t, &plan.Plan{Name: name}, solver.GML).Name; got != want {
			t.Errorf("%q is saved as %q, want %q", name, got, want)
		}
	}
}

func TestExportSaysWhatItGenerated(t *testing.T) {
	p := chain("A", "B", "C")
	p.Lightpaths = nil
	for format, generates := range map[solver.Format]bool{solver.LightpathsCSV: true, solver.LP: true, solver.LinksCSV: false, solver.GML: false} {
		res := answerTo(t, solver.Request{Task: solver.Export, Plan: p, Format: format})
		if (res.Plan != nil) != generates || (len(res.Warnings) > 0) != generates {
			t.Errorf("%s gave the plan %v and the warnings %q", format, res.Plan, res.Warnings)
		}
	}
}

func TestExportRefusals(t *testing.T) {
	for says, req := range map[string]solver.Request{
		"no format": {Plan: paperExample(), Format: "pdf"},
		"no plan":   {},
		"no points": {Plan: paperExample(), Format: solver.SweepCSV},
		"no node":   {Plan: &plan.Plan{Nodes: []plan.Node{{ID: "B"}}, Equalizers: []string{"A"}}, Format: solver.GML},
	} {
		req.Task = solver.Export
		if _, err := solver.Do(t.Context(), req, nil); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("got %v, want %q", err, says)
		}
	}
}
