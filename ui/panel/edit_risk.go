package panel

import (
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/view"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// The link editor also makes, renames and removes the plan's shared risks.

func (e *linkEditor) pick(i int) {
	if !e.several {
		e.choose(i)
		return
	}
	picked := e.pickedLinks()
	if at := slices.Index(picked, i); at >= 0 {
		picked = slices.Delete(picked, at, at+1)
	} else {
		picked = append(picked, i)
	}
	e.choose(-1)
	e.picked = picked
	e.pickedIn = e.store.Network()
}

// pickedLinks lapse with an edit, which may have moved them.
func (e *linkEditor) pickedLinks() []int {
	if e.pickedIn != e.store.Network() {
		return nil
	}
	return e.picked
}

func (e *linkEditor) chosenRisk() int { return e.risk.get(e.store, len(e.store.Plan.Risks)) }

func (e *linkEditor) chooseRisk(i int) {
	e.choose(-1)
	e.several = false
	e.risk.set(e.store, i)
}

// marked lists the links of the chosen risk, or else those picked for a new one.
func (e *linkEditor) marked() []int {
	if i := e.chosenRisk(); i >= 0 {
		return e.store.RiskLinks(i)
	}
	return e.pickedLinks()
}

func (e *linkEditor) riskCaption() string {
	if i := e.chosenRisk(); i >= 0 {
		return "The links of " + e.store.Plan.Risks[i].Name
	}
	return byPointer(e.store, "Click", "Tap") + " each link that fails with the others"
}

// selectSeveral keeps the link that is chosen, as the first of them.
func (e *linkEditor) selectSeveral(on bool) {
	chosen := e.chosen.get(e.store, len(e.store.Plan.Links))
	e.choose(-1)
	e.several = on
	if on && chosen >= 0 {
		e.pick(chosen)
	}
}

func (e *linkEditor) addRisk() {
	s := e.store
	s.AddRisk(e.pickedLinks())
	e.chooseRisk(len(s.Plan.Risks) - 1)
	s.Host.Focus("risk-name")
}

func (e *linkEditor) riskOptions(v *view.Scope) g.Node {
	s, risks, chosen := e.store, e.store.Plan.Risks, e.chosenRisk()
	add := control.Button{ID: "add-risk", Label: "Make them a risk", Icon: control.IconPlus, Disabled: len(e.pickedLinks()) == 0, Do: e.addRisk}
	remove := control.Button{ID: "remove-risk", Label: "Remove the risk", Icon: control.IconRemove, Do: func() {
		s.RemoveRisk(chosen)
		e.choose(-1)
		s.Host.Focus("add-risk") // this button goes
	}}
	summary := "None"
	if len(risks) > 0 {
		summary = spell.Count(len(risks), "risk")
	}

	return control.FoldedOptions("risk-options", "Shared risks", summary,
		control.Hint("A risk is a set of links that fail together, such as those in one duct. Stress tries each."),
		control.Check(v, "Select several links", e.several, e.selectSeveral),
		control.Buttons(v, add),
		g.Iff(len(risks) > 0, func() g.Node {
			return e.risks.Render(v, control.Rows{
				ID: "risk-list", Label: "Shared risks", Header: []string{"Risk", "Links"}, Count: len(risks), Choose: e.chooseRisk,
				Row: func(at int) ([]string, bool) {
					return []string{risks[at].Name, itoa(len(risks[at].Links))}, at == chosen
				},
			})
		}),
		g.Iff(chosen >= 0, func() g.Node {
			name := control.Text{ID: "risk-name", Label: "Name of the risk", Value: risks[chosen].Name, Set: func(name string) error { return s.RenameRisk(chosen, name) }}
			return h.Div(h.Class("card stack"), e.form.Text(v, name), control.Buttons(v, remove))
		}))
}
