// Package reasoning puts the solver's argument, why no fewer equalizers will do, into words for the page and the command line.
package reasoning

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Text is an argument with what its words need.
type Text struct {
	*solver.Argument
	Plan *plan.Plan
	// Placement is the search's answer to the same goal.
	Placement *solver.Placement
	// NodeName gives the name for an id.
	NodeName func(id string) string
}

// Title is the question that an argument answers.
func Title(budget, priced bool) string {
	switch {
	case budget:
		return "Why not lower?"
	case priced:
		return "Why not cheaper?"
	default:
		return "Why not fewer?"
	}
}

// Opening says what the attacks have in common.
func (t Text) Opening() string {
	floor := ""
	if t.AtFloor {
		floor = fmt.Sprintf("No budget buys less than %d, the floor: even with every allowed node equipped, an attack hits so many. ", t.Target)
	}

	each := fmt.Sprintf("Each of these %d attacks", len(t.Attacks))
	switch len(t.Attacks) {
	case 0:
		return strings.TrimSpace(floor)
	case 1:
		each = "This attack"
	}
	harm := " hits more lightpaths than " + t.limit()
	if t.usesProtection() {
		harm = " takes down a protected connection or" + harm
	}
	return floor + each + harm + ", unless one of the nodes named with it has an equalizer."
}

// limit is what the attacks exceed.
func (t Text) limit() string {
	limit := fmt.Sprintf("the target of %d", t.Target)
	if t.Budget != nil {
		limit = fmt.Sprintf("%d, the next lower %s", t.Target, t.figure())
	}
	if t.usesNormalTarget() {
		limit += fmt.Sprintf(", or in normal operation the limit of %d", t.NormalTarget)
	}
	return limit
}

func (t Text) usesNormalTarget() bool {
	return slices.ContainsFunc(t.Attacks, func(a solver.ArguedAttack) bool { return a.Target < t.Target && a.Exposes == "" })
}

func (t Text) usesProtection() bool {
	return slices.ContainsFunc(t.Attacks, func(a solver.ArguedAttack) bool { return a.Exposes != "" })
}

func (t Text) hasScenarios() bool { return t.Placement.WorstMaxLAR > 0 }

// figure is what the target bounds.
func (t Text) figure() string {
	if t.hasScenarios() {
		return "worst maxLAR"
	}
	return "maxLAR"
}

// goal is what the bound is needed for. One target alone may take less than both.
func (t Text) goal() string {
	goal := "the target"
	if t.usesNormalTarget() {
		goal += " and the limit"
	}
	if t.usesProtection() {
		goal += " with protection kept"
	}
	return goal
}

// lowerGoal takes the place of goal with a budget.
func (t Text) lowerGoal() string {
	goal := fmt.Sprintf("a %s below %d", t.figure(), t.Target+1)
	if t.usesProtection() {
		goal += " with protection kept"
	}
	if t.usesNormalTarget() {
		goal += fmt.Sprintf(", with the limit of %d in normal operation,", t.NormalTarget)
	}
	return goal
}

// Conclusion says how far the argument goes.
func (t Text) Conclusion() string {
	switch {
	case t.Complete && t.Budget != nil:
		return fmt.Sprintf("So %s takes at least %s, which is over the budget of %s.", t.lowerGoal(), t.amount(t.Bound), spell.Amount(*t.Budget))
	case t.Complete && t.Cost == 0:
		return "The target needs no new equalizer."
	case t.Complete && t.Priced:
		return "So no placement that reaches " + t.goal() + " costs less than " + spell.Amount(t.Bound) + "."
	case t.Complete:
		return "So no placement reaches " + t.goal() + " with fewer than " + spell.Count(int(t.Bound), "new equalizer") + "."
	case t.Budget != nil:
		return fmt.Sprintf("This short reason is not complete: it shows that %s takes at least %s, which the budget of %s allows. %s",
			t.lowerGoal(), t.amount(t.Bound), spell.Amount(*t.Budget), t.remainder())
	default:
		return fmt.Sprintf("This short reason is not complete: it shows that reaching %s takes at least %s, where this placement takes %s. %s",
			t.goal(), t.amount(t.Bound), spell.Amount(t.Cost), t.remainder())
	}
}

// LeavesToCertificate reports whether the search has proven what the argument falls short of.
func (t Text) LeavesToCertificate() bool {
	const rounding = 1e-12
	return !t.Complete && t.Placement.Optimal && (t.Budget != nil || t.Cost <= t.Placement.LowerBound*(1+rounding))
}

func (t Text) remainder() string {
	if t.LeavesToCertificate() {
		return "The search has proven the rest, which only a certificate can show."
	}
	return "A better placement may exist."
}

// Scope says what the argument holds for, and which nodes it leaves out.
func (t Text) Scope() string {
	if len(t.Attacks) == 0 {
		return ""
	}

	scope := "This holds for these routes only"
	if t.hasScenarios() {
		scope += ", in the plan and in its scenarios"
	}
	if t.Power.On() {
		scope += fmt.Sprintf(", and for these wavelengths and a signal %s dB too strong", spell.Decimal(t.Power.JamDB))
	} else if t.InBand {
		scope += ", and for these wavelengths, since in-band crosstalk is counted"
	}
	if slices.ContainsFunc(t.Plan.Nodes, func(n plan.Node) bool { return n.Site == plan.Installed || n.Site == plan.Forbidden }) {
		scope += ". Only free sites are named: no attack passes an installed equalizer, and a forbidden node cannot take one"
	}
	return scope + "."
}

// Attack describes the one at a position.
func (t Text) Attack(at int) string {
	a := &t.Attacks[at]
	where := ""
	if a.Scenario != nil {
		where = " (" + a.Scenario.Name + ")"
	}
	harm := fmt.Sprintf("%d lightpaths, above %d", a.Radius, a.Target)
	if a.Exposes != "" {
		harm = a.Exposes + " and its backup"
	}
	text := fmt.Sprintf("A signal on %s along %s%s hits %s. It can be stopped only at %s.", a.Name, t.Stretch(at), where, harm, t.Stoppers(at))

	for _, group := range t.Groups {
		if i := slices.Index(group.Attacks, at); i >= 0 && group.Kind == solver.SharesGroup {
			text += " Its share is " + share(group.Shares[i]) + "."
		}
	}
	return text
}

// Stretch names the nodes that an attack runs along.
func (t Text) Stretch(at int) string {
	var names []string
	for _, id := range t.Attacks[at].Run {
		names = append(names, t.NodeName(id))
	}
	return strings.Join(names, " → ")
}

// Stoppers names the nodes that could stop an attack, with their costs if those matter.
func (t Text) Stoppers(at int) string {
	var names []string
	for _, id := range t.Attacks[at].Nodes {
		name := t.NodeName(id)
		if t.Priced {
			v := slices.IndexFunc(t.Plan.Nodes, func(n plan.Node) bool { return n.ID == id })
			name += " (cost " + spell.Amount(t.Plan.Nodes[v].Price()) + ")"
		}
		names = append(names, name)
	}
	return series(names, "or")
}

// amount is a cost, or a number of equalizers.
func (t Text) amount(cost float64) string {
	if t.Priced {
		return "a cost of " + spell.Amount(cost)
	}
	return spell.Count(int(cost), "equalizer")
}

// series is such as "a, b or c".
func series(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
