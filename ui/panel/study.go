package panel

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Study reruns the paper's experiment on the open topology.
type Study struct {
	Study   *state.Study
	Exports *state.Exports
	form    control.Form
}

// Render draws the panel.
func (p *Study) Render(v *view.Scope) g.Node {
	s := p.Study.Store
	f := settingFields{v: v, form: &p.form, store: s, apply: s.Configure}
	return g.Group{
		h.P(g.Text("The experiment of Jirattigalachote et al. (2011), on this topology: random traffic cases, each routed in three ways, " +
			"with equalizers placed by each method until maxLAR can go no lower.")),
		control.Pair(
			f.count("cases", "Traffic cases", "12", 100, func(c *state.Settings) *int { return &c.Cases }),
			control.Button{ID: "study", Label: "Run the study", Class: "primary", Disabled: p.Study.Job.Running, Do: p.Study.Run}.Render(v)),
		outcome(&p.Study.Job),
		v.Memo("findings", [2]any{p.Study.Job.Response, p.Study.Job.Running}, p.findings),
	}
}

func (p *Study) findings(v *view.Scope) g.Node {
	s, res := p.Study.Store, p.Study.Job.Response
	if res == nil || res.Findings == nil {
		return h.Div(v.ID())
	}
	cases := map[solver.RoutingMethod]int{}
	for _, row := range res.Findings.Rows {
		cases[row.Routing]++
	}

	var means g.Group
	fewest, most := len(res.Findings.Rows), 0
	for _, m := range res.Findings.Means {
		fewest = min(fewest, cases[m.Routing])
		most = max(most, cases[m.Routing])
		means = append(means, control.Row(g.Text(string(m.Routing)), itoa(cases[m.Routing]), fmt.Sprintf("%.1f", m.MaxLAR), fmt.Sprintf("%.1f", m.Congestion),
			fmt.Sprintf("%.2f", m.Greedy), fmt.Sprintf("%.2f", m.GRASP), fmt.Sprintf("%.2f", m.Exact), itoa(m.GRASPMisses)))
	}

	covered := spell.Count(most, "traffic case")
	if fewest < most {
		covered = itoa(fewest) + " to " + covered
	}
	return h.Div(v.ID(), h.Class("findings"),
		control.Section("Means over "+covered,
			control.Table("Means by routing", []string{"Routing", "Cases", "maxLAR", "Congestion", "Greedy", "GRASP", "Exact", "GRASP misses"}, means),
			control.Hint("maxLAR is before placing. Each method's column gives the "+strings.ToLower(costName(s))+" that it needs. A miss is a case in which GRASP needs more than the exact method."),
			control.Hint("The paper's means, for shortest, attack-aware and k-shortest routing, are 10.5, 17.08 and 18 equalizers for greedy, and 7.16, 13.41 and 14.5 for GRASP. "+
				"They come from a 30-node network that differs from every example here, and from an attack-aware search that is not ours.")),
		g.Iff(!p.Study.Job.Running, func() g.Node { return p.files(v, res) }))
}

// files offers the tables and shows the figures.
func (p *Study) files(v *view.Scope, res *solver.Response) g.Node {
	var tables []control.Button
	var figures g.Group
	for _, file := range res.Files {
		if name, isPicture := strings.CutSuffix(file.Name, ".svg"); isPicture {
			// The solver drew this file with the page's own chart package, which escapes all text.
			figures = append(figures, figure(v, p.Exports, name, p.Study.Notes, g.Raw(string(file.Data)), func() []byte { return file.Data }))
		} else {
			tables = append(tables, p.download(file))
		}
	}
	return g.Group{control.Buttons(v, tables...), figures}
}

func (p *Study) download(file solver.File) control.Button {
	return control.Button{Label: file.Name, Icon: control.IconDownload, Class: "quiet", Do: func() { p.Study.Host.Download(file) }}
}
