package solver_test

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// factsOf spells a plan as the reference tables do: A~B and A~B=40 for a link, A>B>C for a lightpath, @A for a node on the globe,
// and +lightpaths if those are generated.
func factsOf(p *plan.Plan) (facts []string) {
	for _, node := range p.Nodes {
		if node.Lon != nil {
			facts = append(facts, "@"+node.ID)
		}
	}
	for _, link := range p.Links {
		for _, ends := range []string{link.From + "~" + link.To, link.To + "~" + link.From} {
			facts = append(facts, ends, fmt.Sprintf("%s=%.6g", ends, link.Km))
		}
	}
	for _, lightpath := range p.Lightpaths {
		facts = append(facts, strings.Join(lightpath.Route, ">"))
	}
	if p.Generated.Lightpaths {
		facts = append(facts, "+lightpaths")
	}
	return facts
}

// corrections replace facts of the reference tables, which are model-labelled, by what their files hold.
var corrections = map[string]string{
	// The line bends at 6.9, 46.6. Its two parts have 57.2 and 73.3 km, and 130.3 km is the straight distance.
	"parts-unordered.geojson": "Bern~Genf=130.5",
}

func checkReference(t *testing.T, folder string, row map[string]string) {
	req := solver.Request{Task: solver.Read}
	for name := range strings.SplitSeq(row["files"], " + ") {
		req.Files = append(req.Files, solver.File{Name: path.Base(name), Data: shareddata.Read(t, folder+"/"+name)})
	}

	var said string
	res, err := solver.Do(t.Context(), req, nil)
	if failure, failed := errors.AsType[*solver.Error](err); failed {
		said = failure.Message
		if row["must"] != "ask" {
			t.Error(err)
		}
	} else {
		said = strings.Join(res.Warnings, "\n")
		checkCounts(t, res.Plan, row)
		facts := factsOf(res.Plan)
		for fact := range strings.FieldsSeq(cmp.Or(corrections[row["files"]], row["holds"])) {
			if !slices.Contains(facts, fact) {
				t.Errorf("the plan lacks %s", fact)
			}
		}
	}

	for _, file := range req.Files {
		said = strings.ReplaceAll(said, file.Name, "")
	}
	if !regexp.MustCompile("(?i)" + row["says"]).MatchString(said) {
		t.Errorf("nothing like %s in %q", row["says"], said)
	}
}

func TestRealAndFaultyFilesAreReadRightOrAskedAbout(t *testing.T) {
	for _, folder := range []string{"wild", "faults"} {
		for _, row := range shareddata.Table(t, folder+"/expected.tsv") {
			t.Run(row["files"], func(t *testing.T) { checkReference(t, folder, row) })
		}
	}
}

func TestCSVExportsKeepTwinsApart(t *testing.T) {
	p := &plan.Plan{
		Format: plan.Format, Version: plan.Version,
		Nodes:      []plan.Node{{ID: "St Ives"}, {ID: "Bath"}, {ID: "st_ives"}},
		Links:      []plan.Link{{From: "St Ives", To: "Bath", Km: 5}, {From: "Bath", To: "st_ives", Km: 7}},
		Lightpaths: []plan.Lightpath{{Route: []string{"St Ives", "Bath", "st_ives"}}},
	}
	var files []solver.File
	for _, format := range []solver.Format{solver.LightpathsCSV, solver.LinksCSV, solver.NodesCSV} {
		res, err := solver.Do(t.Context(), solver.Request{Task: solver.Export, Plan: p, Format: format}, nil)
		if err != nil {
			t.Fatal(err)
		}

		files = append(files, res.Files...)
		back := readInto(t, nil, files...).Plan
		if len(back.Nodes) != 3 || !slices.Equal(back.Lightpaths[0].Route, p.Lightpaths[0].Route) {
			t.Errorf("with %s, the exports read back as %+v", format, back)
		}
	}
}

func TestADoubtedTableProposesWhatSettlesIt(t *testing.T) {
	file := solver.File{Name: "spans.csv", Data: []byte("code,left,right,length\nS1,A,B,400000\nS2,B,C,550000\nS3,C,A,700000\nS4,C,D,90000\n")}
	_, err := solver.Do(t.Context(), solver.Request{Task: solver.Read, Files: []solver.File{file}}, nil)
	failure, failed := errors.AsType[*solver.Error](err)
	if !failed || len(failure.Tables()) != 1 || !failure.Tables()[0].Doubted {
		t.Fatalf("got %v", err)
	}

	proposed := failure.Tables()[0]
	file.Answers = proposed.Answers()
	res := readInto(t, nil, file)
	if got := res.Plan.Links[0]; got != (plan.Link{From: "A", To: "B", Km: 400}) || !slices.Equal(res.Import.Tables[0].Roles, proposed.Roles) {
		t.Errorf("the proposal %+v gives %+v", proposed, got)
	}
}
