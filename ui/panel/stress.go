package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Stress ranks the scenarios by what they do to the current placement.
type Stress struct {
	stress  *state.Stress
	exports *state.Exports

	model   modelOptions
	closeUp closeUp
	hold    holdOptions
	choice  scenarioChoice
	draws   draws
	list    control.List
	// ranked holds the scenarios of rankedFor, the worst first.
	ranked    []*solver.ScenarioFigures
	rankedFor *solver.StressTable
	// network is the one that they belong to.
	network any
}

// NewStress returns the panel.
func NewStress(p *state.Page) *Stress {
	return &Stress{
		stress: p.Stress, exports: p.Exports, model: modelOptions{jammer: p.Jammer},
		closeUp: closeUp{one: p.CloseUp}, draws: draws{fresh: p.FreshDraws}, choice: scenarioChoice{scenarios: p.Scenarios}, hold: holdOptions{scenarios: p.Scenarios},
	}
}

// Scene marks each link by its cut, or shows the chosen scenario.
func (p *Stress) Scene() netmap.Scene {
	scene := p.closeUp.Scene()
	table := p.stress.Table()
	if table == nil || !p.stress.TriesCuts() {
		return scene
	}

	if scene.Scenario == nil {
		scene.Cuts = table
	}
	scene.PickLink = func(i int) {
		if i < len(table.Scenarios) {
			p.closeUp.one.Choose(&table.Scenarios[i].ScenarioLabel)
		}
	}
	return scene
}

// Render draws the panel.
func (p *Stress) Render(v *view.Scope) g.Node {
	s := p.stress
	if !s.Routed() {
		return unrouted()
	}

	p.rank()
	editable := !s.Options.ReadOnly
	return g.Group{
		h.P(g.Text("Equalizers stay for years, and routes do not. A "), h.Dfn(g.Text("scenario")),
			g.Text(" is other lightpaths on the same nodes: after a cut, which is a broken link, after another failure, or with other traffic. Choose a link or a row to see one.")),
		h.P(h.ID("stress-story"), h.Role("status"), h.Class("finding"), g.Text(p.story())),
		v.Part("stress-trouble", p.trouble),
		g.Iff(editable, func() g.Node { return p.hold.switches(v) }),
		v.Part("ranking", p.ranking),
		v.Part("close-up", p.closeUp.Render),
		p.draws.Render(v),
		g.Iff(editable, func() g.Node { return g.Group{p.choice.Render(v), p.model.Render(v)} }),
		v.Part("stress-notes", p.notes),
	}
}

// rank leaves the rows where they are while a new placement is measured, so that the list keeps its scroll and focus.
func (p *Stress) rank() {
	table := p.stress.Table()
	if p.network != p.stress.Network() || table == nil && (p.stress.Unfinished() || !p.stress.Chosen()) {
		p.network = p.stress.Network()
		p.ranked = nil
		p.rankedFor = nil
	}
	if table == nil || table == p.rankedFor {
		return
	}

	p.rankedFor = table
	p.ranked = nil
	for i := range table.Scenarios {
		p.ranked = append(p.ranked, &table.Scenarios[i])
	}
	slices.SortStableFunc(p.ranked, func(a, b *solver.ScenarioFigures) int { return cmp.Or(b.MaxLAR-a.MaxLAR, b.Lost-a.Lost) })
}

func (p *Stress) story() string {
	table := p.stress.Table()
	switch {
	case !p.stress.Chosen():
		return "Choose some scenarios below."
	case table == nil && p.stress.Unfinished():
		return "The scenarios were not tried."
	case table == nil:
		return "Trying the scenarios…"
	case len(p.ranked) == 0:
		return "No scenario was tried."
	}

	raising, losing := 0, 0
	for _, scenario := range p.ranked {
		if scenario.MaxLAR > table.MaxLAR {
			raising++
		}
		if scenario.Lost > 0 {
			losing++
		}
	}

	tried := spell.Count(len(p.ranked), "scenario")
	if len(p.ranked) < table.Total {
		tried = fmt.Sprintf("the first %d of %d scenarios", len(p.ranked), table.Total)
	}
	text := fmt.Sprintf("maxLAR stays within %d in %s.", table.MaxLAR, tried)
	if worst := p.ranked[0]; raising > 0 {
		text = fmt.Sprintf("maxLAR rises from %d to %d %s. It is above %d in %d of %s.",
			table.MaxLAR, worst.MaxLAR, inScenario(p.stress.Store, &worst.ScenarioLabel), table.MaxLAR, raising, tried)
	}
	if losing > 0 {
		text += fmt.Sprintf(" Lightpaths are lost in %d.", losing)
	}
	return text
}

func (p *Stress) trouble(v *view.Scope) g.Node {
	job := &p.stress.Job
	unfinished := p.stress.Unfinished()
	return h.Div(v.ID(), h.Class("stack news"), interruption(job), caveats(job),
		g.If(unfinished && !job.Stopped && job.Err == nil, control.Hint("The time limit ended the test. Change it under Place, in Method.")),
		g.Iff(unfinished, func() g.Node {
			return control.Buttons(v, control.Button{ID: "stress-again", Label: "Try them again", Do: p.stress.Retry})
		}))
}

// notes are the warnings that do not change the answer.
func (p *Stress) notes(v *view.Scope) g.Node {
	res := p.stress.Job.Response
	if res == nil || len(res.Warnings) == len(res.Caveats) {
		return h.Div(v.ID(), h.Hidden(""))
	}
	return h.Div(v.ID(), control.Section("What was assumed", g.Map(res.Warnings[len(res.Caveats):], control.Hint)))
}

func (p *Stress) ranking(v *view.Scope) g.Node {
	table, ranked, one := p.stress.Table(), p.ranked, p.closeUp.one
	if len(ranked) == 0 {
		return h.Div(v.ID(), h.Hidden(""))
	}

	downloads := []control.Button{csvButton("export-stress", "Table", "the scenarios", func() { p.exports.ExportStress(table) })}
	downloads[0].Disabled = table == nil
	if p.stress.TriedFailures().Any() {
		downloads = append(downloads, csvButton("export-restoration", "Restoration routes", "the new routes after each failure", p.exports.ExportRestoration))
	}

	header := []string{"Scenario", "maxLAR", "Moved", "Lost"}
	onlyCuts := p.stress.OtherTraffic() == "" && p.stress.TriedFailures() == state.Failures{Cuts: true}
	if onlyCuts {
		header[0] = "Cut link"
	}
	backups := p.stress.Plan.HasBackups()
	class := "ranking"
	if backups {
		header[2] = "Exposed"
		class += " with-backups"
	}

	return h.Div(v.ID(), h.Class(class),
		p.list.Render(v, control.Rows{
			ID: "scenario-list", Label: "Scenarios, the worst first", Header: header, Count: len(ranked),
			Row: func(at int) ([]string, bool) {
				chosen := one.Chosen()
				return scenarioCells(ranked[at], table != nil, backups, onlyCuts), chosen != nil && chosen.Index == ranked[at].Index
			},
			Choose: func(at int) {
				if table != nil {
					one.Choose(&ranked[at].ScenarioLabel)
				}
			},
		}),
		control.Buttons(v, downloads...))
}

// scenarioCells leaves out the figures unless they are current. With backups, the exposed connections take the place of the moved lightpaths.
func scenarioCells(scenario *solver.ScenarioFigures, current, backups, onlyCuts bool) []string {
	cells := []string{scenario.Name, "–", "", ""}
	if onlyCuts { // the header says what they are
		cells[0] = strings.TrimPrefix(scenario.Name, "Cut ")
	}

	if current {
		cells[1] = itoa(scenario.MaxLAR)
	}
	if current && scenario.Links != nil {
		cells[2] = itoa(scenario.Moved)
		cells[3] = itoa(scenario.Lost)
	}
	if current && backups {
		cells[2] = countOrDash(scenario.Exposed)
	}
	return cells
}

// inScenario names a scenario in running text.
func inScenario(s *state.Store, scenario *solver.ScenarioLabel) string {
	switch scenario.Kind {
	case solver.CutScenario:
		return "after the cut of " + strings.TrimPrefix(scenario.Name, "Cut ")
	case solver.RiskScenario:
		return "after the failure of the risk " + strings.TrimPrefix(scenario.Name, "Risk ")
	case solver.NodeScenario:
		return "after the failure of " + nodeName(s, scenario.Node)
	case solver.DrawScenario:
		return "in " + strings.ToLower(scenario.Name)
	default:
		return "with the traffic of " + scenario.Name
	}
}
