package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// scenarioChoice picks the scenarios of the stress test.
type scenarioChoice struct {
	scenarios *state.Scenarios
	form      control.Form
}

var routingNames = map[solver.RoutingMethod]string{
	"": "shortest", solver.Shortest: "shortest", solver.KShortest: "k-shortest", solver.AttackAware: "attack-aware",
}

func (c *scenarioChoice) Render(v *view.Scope) g.Node {
	s := c.scenarios
	draws := control.Number{
		ID: "draws", Label: "Draws of random traffic", Value: control.Given(s.Settings.Scenarios.Draws), Placeholder: "none", Max: 1000, Whole: true,
		Set: func(x *float64) error {
			s.Choose(func(chosen *state.ScenarioSettings) { chosen.Draws = int(control.OrZero(x)) })
			return nil
		},
	}
	return control.Section("Scenarios to try",
		control.Check(v, "Every single cut", s.TriesCuts(), c.tryCuts),
		g.Iff(len(s.Plan.Risks) > 0, func() g.Node { return control.Check(v, "Every shared risk", s.TriedFailures().Risks, c.tryRisks) }),
		control.Check(v, "Every node's failure", s.TriedFailures().Nodes, c.tryNodes),
		g.Iff(s.TriedFailures().Any(), func() g.Node { return restorationFields(v, s, &c.form) }),
		control.Pair(c.form.Number(v, draws),
			h.P(h.Class("hint beside"), g.Textf("With %s routing, as under Routes.", routingNames[s.Settings.Routing.Method]))),
		c.files(v),
		trafficPicker(v, control.Button{ID: "scenario-files", Label: "Add files of routes or demands"}, s.Files))
}

func (c *scenarioChoice) tryCuts(on bool) {
	c.scenarios.Choose(func(chosen *state.ScenarioSettings) {
		chosen.NoCuts = !on
		chosen.HoldCuts = chosen.HoldCuts && on
	})
}

func (c *scenarioChoice) tryRisks(on bool) {
	c.scenarios.Choose(func(chosen *state.ScenarioSettings) {
		chosen.NoRisks = !on
		chosen.HoldRisks = chosen.HoldRisks && on
	})
}

func (c *scenarioChoice) tryNodes(on bool) {
	c.scenarios.Choose(func(chosen *state.ScenarioSettings) {
		chosen.Nodes = on
		chosen.HoldNodes = chosen.HoldNodes && on
	})
}

func (c *scenarioChoice) files(v *view.Scope) g.Node {
	s := c.scenarios
	var items g.Group
	for at, file := range s.OwnScenarios() {
		remove := control.Button{Label: "Remove " + file.Name, Icon: control.IconRemove, Class: "icon", Do: func() {
			s.RemoveFile(at)
			s.Host.Focus("scenario-files")
		}}
		size := state.TrafficCount(file, len(file.Lightpaths)+len(file.Demands))
		items = append(items, h.Li(h.Span(h.Strong(g.Text(file.Name)), g.Text(" "), h.Small(g.Text(size))), remove.Render(v)))
	}
	return g.If(len(items) > 0, h.Ul(h.ID("scenario-file-list"), h.Aria("label", "Your scenario files"), items))
}
