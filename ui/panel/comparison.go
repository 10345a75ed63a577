package panel

import (
	"fmt"
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

const methodsInBrief = "Greedy takes the busiest nodes first. GRASP repeats that with some chance and keeps its best. Exact proves its answer."

// Methods sets greedy, GRASP and exact side by side.
type Methods struct{ Placing *state.Placing }

// Render draws the panel.
func (m Methods) Render(v *view.Scope) g.Node {
	s := m.Placing
	switch {
	case !s.Routed():
		return unrouted()
	case s.Options.ReadOnly:
		return sideBySide(s)
	}
	return g.Group{sideBySide(s), chosenMethod(v, s), control.Hint("The map shows the chosen method's answer to the goal that is set under Protect.")}
}

func chosenMethod(v *view.Scope, s *state.Placing) g.Node {
	choose := func(m solver.Method) { s.Solve(func(c *state.Settings) { c.Method = m }) }
	return methodChoice("method", "Method", state.Methods[s.Settings.Chosen()], choose).Segments(v)
}

func sideBySide(s *state.Placing) g.Node {
	excess := "cost over the best proven bound"
	if s.Settings.Budget != nil {
		excess = "maxLAR over the proven best"
	}
	return g.Group{comparison(s),
		control.Hint(methodsInBrief + " The gap is the excess of " + excess + ".")}
}

// comparison is the table of each method's answer, time and gap.
func comparison(s *state.Placing) g.Node {
	header := withExposed(s.Store, "Method", costName(s.Store), "maxLAR", "Time", "Gap")
	var rows g.Group
	for i, method := range state.Methods {
		r := &s.Runs[i]
		cells := []string{"–", "–", "–", "–", "–"}
		if p := r.Placement(); p != nil {
			cells = []string{state.Number(p.Cost), reach(p.MaxLAR, p.WorstMaxLAR), duration(r.Elapsed), gap(s, p), itoa(len(r.Response.Exposure.IDs()))}
		}
		if r.Running {
			cells[2] = "running"
		}
		name := h.Span(h.Class("method "+string(method)), g.Text(state.MethodName(method)))
		rows = append(rows, control.Row(name, cells[:len(header)-1]...))
	}
	return h.Div(h.Class("comparison"), control.Table("The methods side by side", header, rows),
		g.If(s.Holding(), control.Hint("maxLAR is given as normal/worst.")))
}

// reach is maxLAR, with the worst case beside it if there is one.
func reach(maxLAR, worstMaxLAR int) string {
	if worstMaxLAR == 0 {
		return itoa(maxLAR)
	}
	return itoa(maxLAR) + "/" + itoa(worstMaxLAR)
}

// gap compares cost with the best bound on it. With a budget it compares maxLAR with the proven best.
func gap(s *state.Placing, p *solver.Placement) string {
	value, bound, best := p.Cost, 0.0, s.Optimum()
	for i := range s.Runs {
		if other := s.Runs[i].Placement(); other != nil {
			bound = max(bound, other.LowerBound)
		}
	}
	if s.Settings.Budget != nil {
		value = float64(max(p.MaxLAR, p.WorstMaxLAR))
		bound = 0
		if best != nil {
			bound = float64(max(best.MaxLAR, best.WorstMaxLAR))
		}
	}
	switch {
	case p.Optimal:
		return "proven"
	case bound == 0 || !s.SameRoutes():
		return "–"
	case best == nil:
		return fmt.Sprintf("≤%.0f%%", math.Ceil(100*(value-bound)/bound))
	case state.Number(value) != state.Number(bound) && value < 1.01*bound:
		return "<1%"
	default:
		return fmt.Sprintf("%.0f%%", max(0, 100*(value-bound)/bound))
	}
}
