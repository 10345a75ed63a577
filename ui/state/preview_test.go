package state_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// spans is a triangle in its last two columns. Its likeliest mapping takes the ids for nodes.
var spans = sheet("Spans", "links", "from to unused", "s1 A B", "s2 B C", "s3 C A")

func book(sheets ...solver.Table) workbook { return workbook{sheets: sheets} }

func (t *tab) notice(topic state.Topic) state.Notice {
	for _, n := range t.Notices {
		if n.Topic == topic {
			return n
		}
	}
	return state.Notice{}
}

// reopen goes to the preview by way of the summary.
func (t *tab) reopen() *state.Preview {
	t.Dismiss(state.TopicOpen)
	t.Opening.ShowSummary()
	t.notice(state.TopicOpen).Action()
	return t.settle().Opening.Preview
}

func TestThePlanChangesOnlyWhenThePreviewIsConfirmed(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	before := s.Plan
	p := s.drop(book(inDoubt(spans))).Opening.Preview
	if got := len(p.Trial.Plan.Nodes); got != 6 || p.Shown.Doubt == nil {
		t.Fatalf("the likeliest mapping gives %d nodes, with the doubt %v", got, p.Shown.Doubt)
	}

	p.SetRole(2, "from")
	p.Confirm() // too early: nobody has seen what this gives
	if s.settle(); len(p.Trial.Drawing.Points) != 3 || s.Plan != before {
		t.Fatalf("the trial has %d points, and the open plan %d nodes", len(p.Trial.Drawing.Points), len(s.Plan.Nodes))
	}

	p.Confirm()
	if s.settle(); len(s.Plan.Nodes) != 3 || s.Opening.Preview != nil {
		t.Errorf("the plan has %d nodes", len(s.Plan.Nodes))
	}
}

func TestALateTrialHasNowhereToLand(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	p := s.drop(book(inDoubt(spans))).Opening.Preview

	p.SetRole(2, "from")
	s.host.Finish(0) // it is read, and waits to be laid out
	p.SetRole(1, "unused")
	if waiting := s.host.Waiting(); waiting != 1 {
		t.Fatalf("%d trials are running", waiting)
	}
	if s.settle(); p.Trial.Err == nil || p.Trial.Plan != nil || p.Ready() {
		t.Errorf("a table with one end gives %+v", p.Trial)
	}

	p.SetRole(1, "to")
	s.Opening.Cancel()
	if waiting := s.host.Waiting(); waiting != 0 || len(s.Notices) != 0 {
		t.Errorf("after Cancel there are %d jobs and the notices %v", waiting, s.Notices)
	}
}

func TestARoleIsTakenFromItsColumnAndGivenBack(t *testing.T) {
	p := openTab(memory{}, sixNodes).settle().drop(book(inDoubt(spans))).Opening.Preview
	for _, step := range []struct {
		column     int
		role, want string
	}{
		{2, "from", "unused to from"},
		{2, "to", "from unused to"},
		{2, "km", "from to km"},
		{0, "to", "to unused km"},
		{1, "from", "to from km"},
		{0, "via", "via from km"},
		{2, "via", "via from via"},
	} {
		p.SetRole(step.column, step.role)
		if got := strings.Join(p.Shown.Roles, " "); got != step.want {
			t.Fatalf("after %v the roles are %s", step, got)
		}
	}
}

func TestNoGuessIsConfirmedUnseen(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	p := s.drop(book(inDoubt(spans), inDoubt(sheet("Traffic", "demands", "from to", "A B")))).Opening.Preview
	if p.Ready() || p.Unseen() != 1 || p.Shown.Name != "Spans" {
		t.Fatalf("it shows %s, and table %d is unseen", p.Shown.Name, p.Unseen())
	}
	if p.Show(1); !p.Ready() || p.Shown.Doubt.Message != "columns:Traffic?" {
		t.Errorf("the second doubt is %v", p.Shown.Doubt)
	}
}

func TestWhatATableHoldsIsNeverGuessed(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	p := s.drop(book(inDoubt(sheet("Pairs", "", "from to", "A B", "B C")))).Opening.Preview
	if p.Ready() || p.Trial.Plan != nil {
		t.Fatal("there is a plan before the question is answered")
	}
	p.Pick(p.Shown.Doubt, "links")
	if s.settle(); !p.Ready() || p.Shown.Holds != "links" {
		t.Errorf("it holds %q and gives %+v", p.Shown.Holds, p.Trial)
	}
}

func TestTheUnitThatIsShownIsTheOneThatIsRead(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenText("from,to,length\nA,B,700000\nB,C,90000\nC,A,80000\n")
	p := s.settle().Opening.Preview
	for unit, km := range map[string]float64{"m": 700, "km": 700_000, "none": 0} {
		p.Pick(p.Shown.Doubt, unit)
		if s.settle(); p.Shown.Unit != unit || p.Trial.Plan.Links[0].Km != km {
			t.Errorf("%s is shown as %s and gives %v km", unit, p.Shown.Unit, p.Trial.Plan.Links[0].Km)
		}
	}

	s.Opening.OpenText("from,to,length\nA,B,700000\nB,C,700000\nC,A,700000\n")
	if p = s.settle().reopen(); p.Shown.Unit != "none" || p.Trial.Plan.Links[0].Km != 0 {
		t.Errorf("numbers that were not taken as lengths are shown in %s", p.Shown.Unit)
	}
}

func TestASquareOfNumbersIsAMatrixOrAListAtTheUsersWord(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenText("0,1,4\n1,0,5\n4,5,0\n")
	p := s.settle().reopen()
	for _, step := range []struct {
		matrix       bool
		nodes, links int
	}{{false, 4, 2}, {true, 3, 3}} {
		p.SetMatrix(step.matrix)
		s.settle()
		if got := p.Trial.Plan; got == nil || len(got.Nodes) != step.nodes || len(got.Links) != step.links || p.Shown.Matrix != step.matrix {
			t.Errorf("%+v gives %+v", step, p.Trial)
		}
	}
}

func TestOtherQuestionsAreAskedInAndOutsideThePreview(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.drop(workbook{sheets: []solver.Table{spans}, asks: "paths:Spans"})
	if s.Opening.Question == nil || s.Opening.Preview != nil {
		t.Fatal("a question on paths is not asked by itself")
	}

	p := s.drop(workbook{sheets: []solver.Table{inDoubt(spans)}, asks: "paths:Spans"}).Opening.Preview
	p.Pick(p.Trial.Err, "first")
	s.settle()
	p.Confirm()
	if s.settle(); s.Opening.Question != nil || s.Plan.Nodes[0].ID != "s1" {
		t.Errorf("the answer was lost: %v", s.Opening.Question)
	}
}

func TestARefusalShowsItsRowsAndLeavesAWayBack(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	p := s.drop(book(sheet("Spans", "links", "from unused", "A B"))).Opening.Preview
	if p.Trial.Err.Message != "an end is missing" {
		t.Fatal(p.Trial.Err)
	}

	s.Opening.Cancel()
	refusal := s.notice(state.TopicRefusal)
	if !refusal.Failure {
		t.Fatalf("the notices are %v", s.Notices)
	}
	refusal.Action()
	s.Opening.Preview.SetRole(1, "to")
	s.settle().Opening.Preview.Confirm()
	if s.settle(); len(s.Plan.Nodes) != 2 || s.notice(state.TopicRefusal).Failure {
		t.Errorf("the plan has %d nodes, and the notices are %v", len(s.Plan.Nodes), s.Notices)
	}
}

func TestFilesThatAreReadAgainAreAddedOnce(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.drop(book(sheet("Traffic", "demands", "from to unused", "1 2 4", "2 4 6")))
	work := s.Work()

	p := s.reopen()
	p.SetRole(2, "to")
	if s.settle(); p.Discards() || !p.Trial.Added {
		t.Fatalf("the trial is %+v", p.Trial)
	}
	p.Confirm()
	if demands := s.settle().Plan.Demands; len(demands) != 2 || demands[0].To != "4" || s.Work() != work {
		t.Fatalf("the demands are %v", demands)
	}

	s.Editing.AddNode([2]float64{1, 2})
	p = s.reopen()
	if roles := p.Shown.Roles; p.Discards() || !slices.Equal(roles, []string{"from", "unused", "to"}) {
		t.Fatalf("it comes back with the roles %v", roles)
	}
	p.SetRole(1, "to")
	if s.settle(); !p.Discards() {
		t.Error("it does not say that the edit is left behind")
	}
	p.Confirm()
	if s.settle(); len(s.Plan.Nodes) != 6 || s.Work() == work {
		t.Error("the edited plan was written over")
	}
}

func TestAScriptGetsARefusalAndNoPreview(t *testing.T) {
	s := openTab(memory{}, state.Address{Query: map[string]string{"example": "six-node", "embed": ""}}).settle()
	s.host.Reader = book(inDoubt(spans)).read
	s.Embedding.Hear([]byte(`{"type": "lightfence:load", "text": "the workbook"}`))
	if s.settle(); s.Opening.Preview != nil || !s.notice(state.TopicRefusal).Failure {
		t.Errorf("the notices are %v", s.Notices)
	}
}
