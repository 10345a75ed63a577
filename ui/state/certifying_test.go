package state_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/vipr"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

func (t *tab) proofNotice() string {
	for _, n := range t.Notices {
		if n.Topic == state.TopicProof {
			return strings.Join(append([]string{n.Title}, n.Lines...), " ")
		}
	}
	return ""
}

// checkCertified exports the certificate, and fails unless it is sound and its notice has the text.
func (t *tab) checkCertified(test *testing.T, text string) {
	test.Helper()
	t.host.Downloads = nil
	t.settle().Certifying.Export()
	if t.settle(); len(t.host.Downloads) != 1 || !strings.Contains(t.proofNotice(), text) {
		test.Fatalf("%d files, and the notice %q", len(t.host.Downloads), t.proofNotice())
	}
	if _, err := vipr.Check(t.host.Downloads[0].Data); err != nil {
		test.Error(err)
	}
}

func TestTheCertificateSpeaksOfWhatIsShown(t *testing.T) {
	s := openTab(memory{}, sixNodes)
	s.checkCertified(t, "the least cost for a maxLAR of 3 is 1.")

	s.SetEqualizers([]string{"2", "4"})
	if s.settle(); s.proofNotice() != "" {
		t.Errorf("the notice outlasts its placement: %s", s.proofNotice())
	}
	s.checkCertified(t, "from 1 to 2: this placement is not the cheapest")

	s.Placing.Solve(func(c *state.Settings) { c.Budget = new(5.0) })
	s.checkCertified(t, "It does not say whether the budget buys a lower maxLAR.")

	s.Opening.OpenText(ring)
	s.settle().Scenarios.HoldCuts(true)
	s.checkCertified(t, "the least cost for a worst maxLAR of")

	openInBand(memory{}).checkCertified(t, "for a maxLAR of 1 is 1.")
}

func TestABudgetOfEqualizersIsCertifiedAtItsRealCost(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Opening.OpenText(strings.Replace(homeworkFile, `{"id":"B"}`, `{"id":"B","cost":0.25}`, 1) + "}")
	s.settle().Placing.Solve(func(c *state.Settings) { c.Goal = state.Goal{Budget: new(1.0), ByCount: true} })
	s.checkCertified(t, "for a maxLAR of 2 is 0.25.")
}

func TestNoCertificateWithoutAPlacementThatHolds(t *testing.T) {
	refuses := func(s *tab, reason string) {
		t.Helper()
		s.Certifying.Export()
		if text, available := s.Certifying.Offer(); available || !strings.Contains(text, reason) || s.host.Queued(solver.Prove) >= 0 {
			t.Errorf("the offer is %q, want %q", text, reason)
		}
	}

	refuses(openTab(memory{}, state.Address{Query: map[string]string{"example": "none"}}).settle(), "needs lightpaths")
	refuses(lecturer(), "exercise")

	s := openTab(memory{}, sixNodes).settle()
	s.SetEqualizers(nil)
	s.Sync()
	refuses(s, "finished and measured")
	refuses(s.settle(), "reaches the target of 3")
}

func TestAStopOrAChangeEndsTheCertificate(t *testing.T) {
	s := openTab(memory{}, sixNodes).settle()
	s.Certifying.Export()
	if busy := s.Busy(); busy == nil || busy.Label != "Writing the certificate" {
		t.Fatalf("the page is busy with %+v", busy)
	}
	s.Stop()

	s.settle().Certifying.Export()
	s.SetEqualizers([]string{"2", "4"})
	if s.settle(); len(s.host.Downloads) > 0 || !strings.Contains(s.proofNotice(), "was not written") {
		t.Errorf("%d files, and the notice %q", len(s.host.Downloads), s.proofNotice())
	}
}
