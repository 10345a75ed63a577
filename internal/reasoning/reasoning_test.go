package reasoning

import (
	"cmp"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

func textOf(a solver.Argument, p solver.Placement) Text {
	nodes := []plan.Node{{ID: "a", Cost: 2}, {ID: "b", Cost: 1500}}
	a.Attacks = []solver.ArguedAttack{{Attack: solver.Attack{Run: []string{"x", "a", "b", "y"}, Radius: 9}, Name: "LP4", Target: 7, Nodes: []string{"a", "b"}}}
	a.Target = 7
	return Text{Argument: &a, Plan: &plan.Plan{Nodes: nodes}, Placement: &p, NodeName: strings.ToUpper}
}

func TestConclusionClaimsNoMoreThanIsShown(t *testing.T) {
	proven := solver.Placement{Optimal: true, LowerBound: 5}
	for _, c := range []struct {
		argument  solver.Argument
		placement solver.Placement
		want      string
	}{
		{solver.Argument{Complete: true, Cost: 5, Bound: 5}, proven, "fewer than 5 new equalizers."},
		{solver.Argument{Complete: true, Cost: 5, Bound: 5, Priced: true}, proven, "costs less than 5."},
		{solver.Argument{Complete: true, Bound: 4, Budget: new(3.5)}, proven, "below 8 takes at least 4 equalizers, which is over the budget of 3.5."},
		{solver.Argument{Cost: 5, Bound: 4}, proven, "at least 4 equalizers, where this placement takes 5. The search has proven the rest, which only a certificate can show."},
		{solver.Argument{Cost: 6, Bound: 4}, proven, "A better placement may exist."},
		{solver.Argument{Cost: 5, Bound: 4}, solver.Placement{LowerBound: 4}, "A better placement may exist."},
		{solver.Argument{Bound: 3, Budget: new(3.0)}, solver.Placement{}, "which the budget of 3 allows. A better placement may exist."},
	} {
		if got := textOf(c.argument, c.placement).Conclusion(); !strings.HasSuffix(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestConclusionNamesAllThatItsAttacksAreHeldAgainst(t *testing.T) {
	withScenarios := solver.Placement{WorstMaxLAR: 8}
	for _, c := range []struct {
		argument solver.Argument
		want     string
	}{
		{solver.Argument{Complete: true, Bound: 4, Budget: new(3.0)}, "So a worst maxLAR below 8 takes at least 4"},
		{solver.Argument{Complete: true, Bound: 4, Budget: new(3.0), NormalTarget: 5}, "So a worst maxLAR below 8, with the limit of 5 in normal operation, takes at least 4"},
		{solver.Argument{Bound: 3, Budget: new(3.0), NormalTarget: 5}, "that a worst maxLAR below 8, with the limit of 5 in normal operation, takes at least 3"},
		{solver.Argument{Complete: true, Cost: 5, Bound: 5, NormalTarget: 5}, "reaches the target and the limit with fewer than 5"},
		{solver.Argument{Complete: true, Cost: 5, Bound: 5, NormalTarget: 5, Priced: true}, "reaches the target and the limit costs less than 5"},
		{solver.Argument{Cost: 5, Bound: 4, NormalTarget: 5}, "that reaching the target and the limit takes at least 4"},
	} {
		text := textOf(c.argument, withScenarios)
		text.Attacks[0].Target = cmp.Or(c.argument.NormalTarget, text.Target)
		if got := text.Conclusion(); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAnAttackNamesItsScenarioCostsAndShare(t *testing.T) {
	shares := solver.AttackGroup{Kind: solver.SharesGroup, Attacks: []int{0}, Shares: []float64{4.0 / 3}, Bound: 2}
	text := textOf(solver.Argument{Priced: true, Groups: []solver.AttackGroup{shares}}, solver.Placement{})
	text.Attacks[0].Scenario = &solver.ScenarioLabel{Name: "Draw 2"}

	want := "A signal on LP4 along X → A → B → Y (Draw 2) hits 9 lightpaths, above 7. It can be stopped only at A (cost 2) or B (cost 1,500). Its share is about 1.3333."
	if got := text.Attack(0); got != want {
		t.Error(got)
	}
	if got := text.Steps()[0].Text; !strings.HasSuffix(got, "about 1.3333. Their nodes' costs are whole numbers, so that means 2.") {
		t.Error(got)
	}
}

func TestStepsOfCases(t *testing.T) {
	triangle := solver.AttackGroup{Kind: solver.OverlappingGroup, Attacks: []int{1, 2, 4}, MostStopped: 2, Bound: 2}
	cases := solver.AttackGroup{Kind: solver.CasesGroup, Attacks: []int{0}, Bound: 3, Cases: []solver.Case{{Node: "a", Cost: 1, Groups: []solver.AttackGroup{triangle}}}}
	lone := solver.AttackGroup{Kind: solver.DisjointGroup, Attacks: []int{5, 6, 7, 8}, Bound: 4}
	steps := textOf(solver.Argument{Groups: []solver.AttackGroup{lone, cases}}, solver.Placement{}).Steps()

	for got, want := range map[string]string{
		steps[0].Text:                   "No node can stop two of attacks 6–9, so they need 4 equalizers.",
		steps[1].Text:                   "Attack 1 needs an equalizer at A or B. In each case, this group takes at least 3 equalizers.",
		steps[1].Steps[0].Text:          "With one at A, attacks 2, 3 and 5 remain: 1 + 2 = 3.",
		steps[1].Steps[0].Steps[0].Text: "No node can stop more than 2 of attacks 2, 3 and 5. So 1 equalizer can stop at most 2 of these 3, and they need 2.",
		steps[2].Text:                   "No node helps in two of these groups, so they add up: 4 + 3 = 7.",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
