package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/ui/state"
)

// sections has a remark, four links, and three demands. Nothing marks where one ends.
const sections = `run 7 of the ring, as exported
Arn Bek 40
Bek Cor 55
Cor Dal 70
Dal Arn 65
Arn Cor 10
Bek Dal 20
Arn Bek 30
`

func (t *tab) gives(test *testing.T, counts string) {
	test.Helper()
	if trial := t.settle().Opening.Preview.Trial; trial.Plan == nil || !strings.HasPrefix(state.Counts(trial.Plan), counts) {
		test.Fatalf("want %s, got the plan %+v and the error %v", counts, trial.Plan, trial.Err)
	}
}

func TestSectionsWithoutTitlesOpenByHand(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste(sections)
	p := s.Opening.Preview
	if p.SetRange(0, intake.Range{First: 5, Last: 2}) == nil || p.SetRange(0, intake.Range{First: 2}) != nil {
		t.Fatal("a range is judged wrongly")
	}
	s.settle()
	p.SetHolds("links")
	s.settle()
	p.SetUnit("mi")
	s.settle()

	p.StartTable(6)
	if s.settle(); !slices.Equal(p.Ranges(), intake.Rows{{First: 2, Last: 5}, {First: 6}}) || p.Shown != p.Tables[1] {
		t.Fatalf("the ranges are %v, and %q is shown", p.Ranges(), p.Shown.Name)
	}
	p.SetHolds("demands")
	s.gives(t, "4 nodes, 4 links, 3 demands")

	p.RemoveRange(1)
	s.gives(t, "4 nodes, 4 links, 0 lightpaths")
	if km := s.confirm().Plan.Links[0].Km; km < 64 || km > 65 || len(s.Inferences()) > 0 {
		t.Errorf("40 miles are %v km, and the inferences are %q", km, s.Inferences())
	}
}

func TestTheSeparatorIsChosenAndStartingOverTakesItBack(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste("from,to,km\nA,B,40\nB,C,55\n")
	p := s.reopen()
	p.SetSeparator("none")
	if s.settle(); len(p.Shown.Header) > 1 || p.Sheet().Separator != "none" {
		t.Errorf("the header is %q", p.Shown.Header)
	}
	p.StartOver()
	s.gives(t, "3 nodes, 2 links")
	if !p.IsOpen() || p.Sheet().Separator != "comma" {
		t.Errorf("the separator is %q", p.Sheet().Separator)
	}
}

func TestBadRowsAreSkippedOneByOneAndCanComeBack(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste("from,to,km\nA,B,40\nB,C,far\nC,D,70\nD,E,near\nD,A,30\n")
	p := s.Opening.Preview
	for _, remedy := range []string{"Skip row 3", "Skip row 5"} {
		if len(p.Problems) != 1 || p.Problems[0].Remedy != remedy {
			t.Fatalf("want %s, got %+v", remedy, p.Problems)
		}
		p.Mend(p.Problems[0])
		s.settle()
	}
	s.gives(t, "4 nodes, 3 links")

	p.Skip(3, false)
	if s.settle(); p.Ready() || !p.Skipped().Has(5) || p.Problems[0].Row != 3 {
		t.Errorf("the problems are %+v", p.Problems)
	}
}

func TestNamesAreMappedAndMerged(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenFiles([]state.Upload{
		{Name: "links.csv", Handle: "from,to,km\nBern,Basel,95\nBasel,Zurich,85\nZurich,Chur,120\nCoire,Bern,240\n"},
		{Name: "routes.csv", Handle: "route\nBern>Basel\nBasel>Zuerich\nZurich>Chur\n"},
	})
	p := s.settle().Opening.Preview
	if len(p.Problems) != 1 || p.Problems[0].Text != "routes.csv, row 3: No node is called “Zuerich”." || !slices.Contains(p.NodeIDs, "Chur") {
		t.Fatalf("the problems are %+v", p.Problems)
	}
	p.Mend(p.Problems[0])
	s.gives(t, "5 nodes")

	if p.Rename("Genf", "Bern") == nil || p.Rename("Bern", "Zuerich") == nil || p.Rename("Coire", "Chur") != nil || p.Rename("Zurich", "ZH") != nil {
		t.Fatal("a rename is judged wrongly")
	}
	s.gives(t, "4 nodes, 4 links, 3 lightpaths")
	p.Unrename("Coire")
	s.gives(t, "5 nodes")
	if want := []state.Rename{{From: "Zuerich", To: "ZH"}, {From: "Zurich", To: "ZH"}}; !slices.Equal(p.Renames(), want) {
		t.Errorf("the renames are %v", p.Renames())
	}
}

func TestTheSummaryMendsASlipAndARepeatedIDInOneClickEach(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste("id,route\nC1,Bern>Basel\nC2,Basel>Bern\nC2,Basel>Bern\nC3,Bern>Bsael\n")
	if caveats := strings.Join(s.Caveats(), " "); s.Opening.Preview != nil || !strings.Contains(caveats, "Bsael") || strings.Contains(caveats, "--") {
		t.Fatalf("the caveats are %q", caveats)
	}
	for _, label := range []string{"Merge “Bsael” into “Basel”", "Skip row 4, which repeats “C2”"} {
		remedy := s.notice(state.TopicOpen).Remedies[0]
		if remedy.Label != label {
			t.Fatalf("want %s, got %s", label, remedy.Label)
		}
		remedy.Do()
		s.settle()
	}
	if got := state.Counts(s.Plan); got != "2 nodes, 1 link, 3 lightpaths" || len(s.notice(state.TopicOpen).Remedies) > 0 {
		t.Errorf("the plan has %s", got)
	}
}

func TestARemedyDoesNotLeaveEditsBehindUnsaid(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle().paste("route\nBern>Basel\nBasel>Bern\nBern>Bsael\n")
	s.Editing.AddNode([2]float64{1, 2})
	s.notice(state.TopicOpen).Remedies[0].Do()
	s.gives(t, "2 nodes")
	if len(s.Plan.Nodes) != 4 || !s.Opening.Preview.Discards() {
		t.Errorf("the plan has %s", state.Counts(s.Plan))
	}
}

func TestEveryRefusalOffersTheTemplate(t *testing.T) {
	for _, text := range []string{"{", "\x00\x01\x02", "from,to,km\nA,B,far\n"} {
		s := openTab(memory{}, sixNodes).settle().paste(text)
		s.Opening.Cancel()
		if n := s.notice(state.TopicRefusal); !n.Failure || !n.Template {
			t.Errorf("%q gives %+v", text, n)
		}
	}

	s := openTab(memory{}, sixNodes).settle()
	for at, label := range state.TemplateFiles {
		s.DownloadTemplate(at)
		if name := s.settle().host.Downloads[at].Name; name != strings.Replace(label, "Workbook", "template.xlsx", 1) {
			t.Errorf("%s downloads %s", label, name)
		}
	}
}
