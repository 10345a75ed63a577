package argument

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/witness"
	"github.com/lightfence/lightfence/solver/plan"
)

// triangle has three attacks, which can be stopped at A or B, B or C, and C or A. Those nodes come first, as A, C and B.
func triangle(t *testing.T) (*Question, []witness.Attack) {
	t.Helper()
	p := plantest.FromRoutes("A C B",
		"p A B q", "p A", "B q",
		"r B C s", "r B", "C s",
		"t C A u", "t C", "A u")
	q := &Question{Finder: witness.Finder{Net: plantest.Compile(t, p)}, Target: 2}

	var attacks []witness.Attack
	for _, nodes := range [][]int32{{0, 1}, {0, 2}, {1, 2}} {
		attacks = append(attacks, witness.Attack{Origin: placement.Origin{Scenario: scenario.ThePlan}, Nodes: nodes})
	}
	q.Locate(attacks)
	return q, attacks
}

func disjoint(bound float64, attacks ...int) []Group {
	return []Group{{Kind: Disjoint, Attacks: attacks, Bound: bound}}
}

func overlapping(bound float64, most int) []Group {
	return []Group{{Kind: Overlapping, Attacks: []int{0, 1, 2}, MostStopped: most, Bound: bound}}
}

func sharing(bound float64, shares ...float64) []Group {
	return []Group{{Kind: Shares, Attacks: []int{0, 1, 2}, Shares: shares, Bound: bound}}
}

func byCases(cases ...Case) []Group {
	return []Group{{Kind: Cases, Attacks: []int{0}, Cases: cases, Bound: 2}}
}

var (
	firstCase  = Case{Node: 0, Groups: disjoint(1, 2)}
	secondCase = Case{Node: 1, Groups: disjoint(1, 1)}
)

func TestVerifyAcceptsEachKind(t *testing.T) {
	q, attacks := triangle(t)
	for _, groups := range [][]Group{disjoint(1, 0), overlapping(2, 2), sharing(2, 0.5, 0.5, 0.5), byCases(firstCase, secondCase)} {
		if bound, err := q.Verify(attacks, groups); err != nil || bound != groups[0].Bound {
			t.Errorf("%+v: got %v and %v", groups, bound, err)
		}
	}
}

func TestVerifyRejectsFalseSteps(t *testing.T) {
	q, attacks := triangle(t)
	for name, groups := range map[string][]Group{
		"attacks that share a node":       disjoint(2, 0, 1),
		"an attack twice":                 disjoint(2, 0, 0),
		"groups that share a node":        append(disjoint(1, 0), disjoint(1, 1)...),
		"too high a sum":                  disjoint(2, 0),
		"too little overlap":              overlapping(3, 1),
		"too much rounding":               overlapping(3, 2),
		"shares above a cost":             sharing(2, 1, 0.5, 0.5),
		"shares a hair above a cost":      sharing(2, 1+9e-14, 0, 0),
		"a negative share":                sharing(1, 1, 1, -1),
		"shares that fall short":          sharing(2, 0.5, 0.5, 0),
		"a missing case":                  byCases(firstCase),
		"a case twice":                    byCases(firstCase, firstCase),
		"an attack that the case stops":   byCases(firstCase, Case{Node: 1, Groups: disjoint(1, 2)}),
		"a case that is cheaper":          byCases(firstCase, Case{Node: 1}),
		"a group beside a case's attacks": append(byCases(firstCase, secondCase), disjoint(1, 2)...),
	} {
		if bound, err := q.Verify(attacks, groups); err == nil {
			t.Errorf("%s proves %v", name, bound)
		}
	}
}

func TestVerifyRejectsFalseAttacks(t *testing.T) {
	for _, c := range []struct {
		want   string
		damage func(*Question, *witness.Attack)
	}{
		{"does not run as it says", func(_ *Question, a *witness.Attack) { a.Nodes = a.Nodes[:1] }},
		{"does not run as it says", func(_ *Question, a *witness.Attack) { a.Radius++ }},
		{"within the target", func(q *Question, _ *witness.Attack) { q.Target++ }},
		{"no free site", func(q *Question, _ *witness.Attack) { q.Net.Plan.Nodes[0].Site = plan.Installed }},
		{"no free site", func(q *Question, _ *witness.Attack) { q.Net.Plan.Nodes[0].Site = plan.Forbidden }},
	} {
		q, attacks := triangle(t)
		c.damage(q, &attacks[0])
		if _, err := q.Verify(attacks[:1], disjoint(1, 0)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
