package panel

import (
	"cmp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// holdOptions choose the scenarios that the placement must hold in.
type holdOptions struct {
	scenarios *state.Scenarios
	form      control.Form
}

func (o *holdOptions) Render(v *view.Scope) g.Node {
	s := o.scenarios
	return control.FoldedOptions("scenario-options", "Scenarios", o.summary(),
		control.Hint("A cut is a broken link. Its lightpaths take detours, on which an attack may hit more."),
		o.switches(v),
		g.Iff(s.HeldFailures().Any(), func() g.Node { return restorationFields(v, s, &o.form) }),
		g.Iff(s.Options.Offers(state.PanelStress), func() g.Node {
			return h.P(control.Button{ID: "more-scenarios", Label: "See each cut, or add other traffic", Class: "link", Do: o.showStress}.Render(v))
		}))
}

func (o *holdOptions) showStress() {
	o.scenarios.Show(state.PanelStress)
	o.scenarios.Host.Focus("panel")
}

func (o *holdOptions) summary() string {
	s := o.scenarios
	if !s.Holding() {
		return "Normal operation only"
	}

	var chosen []string
	if s.HeldFailures().Any() {
		chosen = append(chosen, "any single "+s.HeldFailures().String())
	}
	if !s.SameRoutes() {
		chosen = append(chosen, "attack-aware restoration")
	}
	if wavelengths := s.Settings.Scenarios.Wavelengths; wavelengths > 0 && s.HeldFailures().Any() {
		chosen = append(chosen, spell.Count(wavelengths, "wavelength"))
	}
	if s.Settings.Scenarios.HoldTraffic {
		chosen = append(chosen, s.OtherTraffic()+" of other traffic")
	}
	if s.LimitsNormal() {
		chosen = append(chosen, "a limit in normal operation")
	}
	return strings.TrimSuffix(control.Sentence(strings.Join(chosen, ", ")), ".")
}

func (o *holdOptions) switches(v *view.Scope) g.Node {
	s := o.scenarios
	chosen, traffic := s.Settings.Scenarios, s.OtherTraffic()
	return h.Div(h.Class("switches"),
		control.Switch{ID: "hold-cuts", Label: "Hold after any single cut", On: chosen.HoldCuts, Set: s.HoldCuts}.Render(v),
		g.Iff(len(s.Plan.Risks) > 0, func() g.Node {
			return control.Switch{ID: "hold-risks", Label: "Hold after any shared risk fails", On: chosen.HoldRisks, Set: s.HoldRisks}.Render(v)
		}),
		control.Switch{ID: "hold-nodes", Label: "Hold after any node fails", On: chosen.HoldNodes, Set: s.HoldNodes}.Render(v),
		g.Iff(traffic != "", func() g.Node {
			return control.Switch{ID: "hold-traffic", Label: "Hold in " + traffic + " of other traffic", On: chosen.HoldTraffic, Set: s.HoldTraffic}.Render(v)
		}),
		g.Iff(s.Holding(), func() g.Node {
			return control.Switch{ID: "limit-normal", Label: "Set a limit in normal operation too", On: s.LimitsNormal(), Set: s.LimitNormal}.Render(v)
		}),
		g.Iff(s.LimitsNormal(), func() g.Node { return o.normalLimit(v) }))
}

func (o *holdOptions) normalLimit(v *view.Scope) g.Node {
	s := o.scenarios
	field := normalLimitField("goal-normal", s.Settings.NormalTarget, s.SetNormalLimit)
	field.Placeholder = lowestTarget(s.Floor())
	return control.Pair(o.form.Number(v, field), h.P(h.Class("hint beside"), g.Text("A tighter bound for the network as it is today.")))
}

// restorationFields say how the lightpaths that a cut breaks are restored.
func restorationFields(v *view.Scope, s *state.Scenarios, form *control.Form) g.Node {
	hint := "A broken lightpath takes the fewest hops that are left. No other moves."
	if s.Settings.Scenarios.Restoration == solver.AttackAwareRestoration {
		hint = "Broken lightpaths take the detours that keep maxLAR low. The figures hold only if the network uses these restoration routes."
	}
	wavelengths := control.Number{
		ID: "restoration-wavelengths", Label: "Wavelengths a fibre", Value: control.Given(s.Settings.Scenarios.Wavelengths),
		Placeholder: "no limit", Min: 1, Max: 1e6, Whole: true,
		Set: func(x *float64) error {
			s.Choose(func(c *state.ScenarioSettings) { c.Wavelengths = int(control.OrZero(x)) })
			return nil
		},
	}
	return g.Group{
		restorationChoice(s).Segments(v),
		control.Hint(hint),
		control.Pair(form.Number(v, wavelengths), h.P(h.Class("hint beside"), g.Text("A lightpath that finds none free is lost."))),
	}
}

func restorationChoice(s *state.Scenarios) control.Choice {
	return control.Choice{
		ID: "restoration", Label: "Restoration after a failure", Value: string(cmp.Or(s.Settings.Scenarios.Restoration, solver.ShortestRestoration)),
		Options: []control.Option{
			{Value: string(solver.ShortestRestoration), Label: "Shortest"},
			{Value: string(solver.AttackAwareRestoration), Label: "Attack-aware"},
		},
		Set: func(way string) {
			s.Choose(func(c *state.ScenarioSettings) { c.Restoration = solver.Restoration(way) })
		},
	}
}
