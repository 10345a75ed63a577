package wording

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Verdict says how far the claim is proven. It follows the Sentence of a placement, or the Footnote of a curve.
func (c Claim) Verdict() string {
	return strings.Join(strings.Fields(c.Short()+" "+c.meaning()+" "+c.reservation()), " ")
}

// Short is the first sentence of the Verdict, for a figure or a table.
func (c Claim) Short() string {
	switch {
	case c.Goal == solver.CurveGoal:
		return c.provenPoints() + c.searched() + "."
	case c.Goal == solver.TargetGoal && c.Proven:
		return "Proven minimum" + c.searched() + "."
	case c.Goal == solver.TargetGoal:
		return "Not proven minimal" + c.searched() + "."
	case c.Proven:
		return "Proven the best for " + c.Aim() + c.onSearched() + "."
	}
	return "Not proven the best for " + c.Aim() + c.onSearched() + "."
}

func (c Claim) provenPoints() string {
	switch {
	case c.Proven:
		return "Every point is proven"
	case c.ProvenPoints == 0:
		return "No point is proven"
	case c.ProvenPoints == 1:
		return fmt.Sprintf("1 of %s is proven", spell.Count(c.Points, "point"))
	}
	return fmt.Sprintf("%d of %d points are proven", c.ProvenPoints, c.Points)
}

// searchedRoutes names the routes that a search chose, to which a proof is confined. It is empty if there are none.
func (c Claim) searchedRoutes() string {
	switch found := c.Routes == solver.FoundRoutes; {
	case found && c.SearchesRestoration():
		return "the routes and restoration routes found"
	case found:
		return "the routes found"
	case c.SearchesRestoration():
		return "the restoration routes found"
	}
	return ""
}

func (c Claim) searched() string   { return prefixed(" for ", c.searchedRoutes()) }
func (c Claim) onSearched() string { return prefixed(", on ", c.searchedRoutes()) }

// prefixed is empty if text is.
func prefixed(prefix, text string) string {
	if text == "" {
		return ""
	}
	return prefix + text
}

// meaning spells out what the proof, or the bound in its place, rules out.
func (c Claim) meaning() string {
	switch {
	case c.Goal == solver.CurveGoal && !c.Complete:
		return "The curve may lack points."
	case c.Goal == solver.CurveGoal:
		return ""
	case c.Goal != solver.TargetGoal && c.Proven && c.Scenarios != nil:
		return fmt.Sprintf("No such placement has a worst case below %d.", c.Target)
	case c.Goal != solver.TargetGoal:
		return ""
	case !c.Proven && c.LowerBound > 0:
		return "It takes at least " + c.Spending(c.LowerBound) + " to " + c.holding() + "."
	case !c.Proven:
		return ""
	case c.Cost == 0 && c.AtFloor && c.Scenarios != nil:
		return "No equalizer can lower the worst case."
	case c.Cost == 0 && c.AtFloor:
		return "No equalizer can lower it."
	case c.Cost == 0:
		return "It takes no new equalizer to " + c.holding() + "."
	}

	deed := c.holding()
	if c.AtFloor && c.Scenarios == nil {
		deed = "do this"
	}
	if c.Sites.Priced {
		return "Nothing cheaper can " + deed + "."
	}
	return "Fewer cannot " + deed + "."
}

// holding is what the targets demand, such as "hold it to 64 after any single cut".
func (c Claim) holding() string {
	text := fmt.Sprintf("hold it to %d", c.Target) + prefixed(" ", c.Held())
	if c.Scenarios != nil && c.Scenarios.NormalTarget > 0 {
		text += fmt.Sprintf(" and to %d in normal operation", c.Scenarios.NormalTarget)
	}
	if c.KeepProtection {
		text += " and keep protection"
	}
	return text
}

// reservation says what no proof covers.
func (c Claim) reservation() string {
	switch {
	case c.Routes == solver.FoundRoutes:
		return "The design as a whole is not proven: other routes may do better."
	case c.SearchesRestoration():
		return "Other restoration routes may do better."
	}
	return ""
}

// Best says what the solver's answer achieves, beside a placement that is not as good. It is empty unless that is proven.
func (c Claim) Best() string {
	switch {
	case !c.Proven || c.Goal == solver.CurveGoal:
		return ""
	case c.Goal == solver.TargetGoal:
		return fmt.Sprintf("For %s%s, the proven minimum is %s.", c.Aim(), c.onSearched(), c.Spending(c.Cost))
	}

	text := fmt.Sprintf("For %s%s, the proven best is a %s of %d", c.Aim(), c.onSearched(), c.Figure(), c.Target)
	if c.Goal == solver.BudgetGoal {
		text += ", with " + c.Spending(c.Cost) // the other placement may reach the same for more
	}
	return text + "."
}
