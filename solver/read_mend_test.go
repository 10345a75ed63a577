package solver_test

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver"
)

func textFile(text string, answers map[string]string) solver.File {
	return solver.File{Name: "file", Data: []byte(text), Answers: answers}
}

func refusalOf(t *testing.T, files ...solver.File) *solver.Error {
	t.Helper()
	_, err := solver.Do(t.Context(), solver.Request{Task: solver.Read, Files: files}, nil)
	refusal, refused := errors.AsType[*solver.Error](err)
	if !refused || refusal.Import == nil {
		t.Fatalf("got %v, want a refusal with something to show", err)
	}
	return refusal
}

func TestAnInferredReadingIsACaveatUntilItIsConfirmed(t *testing.T) {
	const bare = "A,B,40\nB,C,55\nC,A,70\n"
	res := readInto(t, nil, textFile(bare, nil), solver.File{Name: "titled", Data: []byte("route\nA>B>C\n")})
	file := res.Import.Files[0]
	if !file.Inferred || !strings.Contains(file.Inference, `column 1 as "From"`) || res.Import.Files[1].Inferred {
		t.Errorf("the files are %+v", res.Import.Files)
	}
	if !slices.Contains(res.Caveats, file.Caveat) || !strings.Contains(file.Caveat, "--columns") {
		t.Errorf("the caveat is %q, among %q", file.Caveat, res.Caveats)
	}

	stated := readInto(t, nil, textFile(bare, nil)).Import.Tables[0].Answers()
	for _, answers := range []map[string]string{{solver.ConfirmAnswer: "yes"}, stated} {
		res = readInto(t, nil, textFile(bare, answers))
		if res.Import.Files[0].Inferred || len(res.Caveats) > 0 || len(res.Plan.Links) != 3 {
			t.Errorf("with %v, the file is %+v and the caveats are %q", answers, res.Import.Files[0], res.Caveats)
		}
	}
}

func TestABadRowIsShownAndCanBeSkipped(t *testing.T) {
	for text, row := range map[string]int{
		"from,to,km\nA,B,40\n\nB,C,far\nC,A,70\n":                                                          4,
		"from,to,km\nA,B,40\n\"B,C,9\nC,A,70\n":                                                            3,
		`{"spans":[{"from":"A","to":"B","km":40},{"from":"B","to":"C","km":"far"},{"from":"C","to":"A"}]}`: 2,
	} {
		im := refusalOf(t, textFile(text, nil)).Import
		if len(im.Problems) != 1 || im.Problems[0].Kind != solver.BadRow || im.Problems[0].Row != row {
			t.Fatalf("%q has the problems %+v", text, im.Problems)
		}
		sheet := im.Sheets[0]
		if shown := sheet.Rows[row-1]; shown.Number != row || !strings.Contains(shown.Text, "C") {
			t.Errorf("%q shows the row %+v", text, shown)
		}
		if p := readInto(t, nil, textFile(text, map[string]string{sheet.SkipAnswer(): strconv.Itoa(row)})).Plan; len(p.Links) != 2 {
			t.Errorf("without its bad row, %q has the links %v", text, p.Links)
		}
	}
}

func TestAFarBadRowIsShownAfterTheFirstRows(t *testing.T) {
	sheet := refusalOf(t, textFile("from,to,km\n"+strings.Repeat("A,B,4\n", 900)+"B,C,far\n", nil)).Import.Sheets[0]
	if last := sheet.Rows[len(sheet.Rows)-1]; len(sheet.Rows) != 501 || !sheet.More || last != (solver.SheetRow{Number: 902, Text: "B,C,far"}) {
		t.Errorf("%d rows are shown, and the last is %+v", len(sheet.Rows), last)
	}
}

func TestNamesAndIDsToMendAreListed(t *testing.T) {
	links := textFile("from,to,km\nBern,Basel,95\nBasel,Zurich,85\n", nil)
	routes := textFile("route\nBern>Basel\nBasel>Zuerich\n", nil)
	im := refusalOf(t, links, routes).Import
	want := solver.Problem{Kind: solver.UnknownName, File: 1, Row: 3, Name: "Zuerich", Nearest: "Zurich"}
	if !slices.Contains(im.Problems, want) || !slices.Equal(im.NodeIDs, []string{"Bern", "Basel", "Zurich"}) {
		t.Errorf("the problems are %+v, and the nodes %q", im.Problems, im.NodeIDs)
	}
	routes.Answers = map[string]string{solver.RenameAnswer("Zuerich"): "Zurich"}
	if route := readInto(t, nil, links, routes).Plan.Lightpaths[1].Route; route[1] != "Zurich" {
		t.Errorf("the mended route is %q", route)
	}

	res := readInto(t, nil, textFile("id,route\nC1,Bern>Basel\nC2,Basel>Bern\nC2,Bern>Bsael\n", nil))
	if diff := cmp.Diff([]solver.Problem{
		{Kind: solver.NearName, Row: 4, Name: "Bsael", Nearest: "Basel"},
		{Kind: solver.RepeatedID, Row: 4, Name: "C2"},
	}, res.Import.Problems); diff != "" {
		t.Error(diff)
	}
}

func TestTheTemplateReadsAsDeclared(t *testing.T) {
	res, err := solver.Do(t.Context(), solver.Request{Task: solver.Export, Format: solver.Template}, nil)
	if err != nil || len(res.Files) != 4 {
		t.Fatal(res, err)
	}

	book, texts := readInto(t, nil, res.Files[0]), readInto(t, nil, res.Files[1:]...)
	texts.Plan.Name = book.Plan.Name
	if diff := cmp.Diff(book.Plan, texts.Plan); diff != "" || len(book.Plan.Lightpaths) != 4 || book.Plan.Nodes[0].Lon == nil {
		t.Errorf("the workbook reads as %+v\n%s", book.Plan, diff)
	}
	if warnings := slices.Concat(book.Warnings, texts.Warnings); len(warnings) > 0 {
		t.Errorf("the template has the warnings %q", warnings)
	}
}
