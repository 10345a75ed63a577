package panel

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Study reruns the paper's experiment on the open topology.
type Study struct {
	Store *state.Store
	form  control.Form
	// shownCase is the traffic case whose curves are shown, or else the first.
	shownCase int
}

// Render draws the panel.
func (p *Study) Render(v *view.Scope) g.Node {
	s := p.Store
	f := settingFields{v: v, form: &p.form, store: s, apply: s.Configure}
	return g.Group{
		h.P(g.Text("The experiment of Jirattigalachote et al. (2011), on this topology: random traffic cases, each routed in three ways, " +
			"with equalizers placed by each method until maxLAR equals the congestion.")),
		control.Pair(
			f.count("cases", "Traffic cases", "12", 100, func(c *state.Settings) *int { return &c.Cases }),
			control.Button{ID: "study", Label: "Run the study", Class: "primary", Disabled: s.Study.Running, Do: s.RunStudy}.Render(v)),
		outcome(&s.Study),
		v.Memo("findings", [3]any{s.Study.Response, s.Study.Running, p.shownCase}, p.findings),
	}
}

func (p *Study) findings(v *view.Scope) g.Node {
	s, res := p.Store, p.Store.Study.Response
	if res == nil || res.Findings == nil {
		return h.Div(v.ID())
	}
	var means g.Group
	for _, m := range res.Findings.Means {
		means = append(means, control.Row(g.Text(string(m.Routing)), fmt.Sprintf("%.1f", m.MaxLAR), fmt.Sprintf("%.1f", m.Congestion),
			fmt.Sprintf("%.2f", m.Greedy), fmt.Sprintf("%.2f", m.GRASP), fmt.Sprintf("%.2f", m.Exact), itoa(m.GRASPMisses)))
	}
	return h.Div(v.ID(), h.Class("findings"),
		control.Section("Means over "+state.Count(len(cases(res)), "traffic case"),
			h.Div(h.Class("scroller"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Means"),
				control.Table("Means by routing", []string{"Routing", "maxLAR", "Congestion", "Greedy", "GRASP", "Exact", "GRASP misses"}, means)),
			control.Hint("maxLAR is before placing. Each method's column gives the "+strings.ToLower(costName(s))+" that it needs. A miss is a case in which GRASP needs more than the exact method."),
			control.Hint("The paper's means, for shortest, attack-aware and k-shortest routing, are 10.5, 17.08 and 18 equalizers for greedy, and 7.16, 13.41 and 14.5 for GRASP. "+
				"They come from a 30-node network that differs from every example here, and from an attack-aware search that is not ours.")),
		g.Iff(!s.Study.Running, func() g.Node { return p.files(v, res) }))
}

// cases lists the traffic cases that have results.
func cases(res *solver.Response) (numbers []int) {
	for _, row := range res.Findings.Rows {
		numbers = append(numbers, row.Case)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// files offers the tables, and shows the figures: all that span the cases, and those of one case.
func (p *Study) files(v *view.Scope, res *solver.Response) g.Node {
	which := control.Choice{ID: "study-case", Label: "The paper's Figure 6, for traffic case", Set: func(value string) { p.shownCase, _ = strconv.Atoi(value) }}
	for _, number := range cases(res) {
		which.Options = append(which.Options, control.Option{Value: itoa(number), Label: itoa(number)})
		if which.Value == "" || number == p.shownCase {
			which.Value = itoa(number)
		}
	}
	var tables []control.Button
	var overall, ofCase g.Group
	for _, file := range res.Files {
		name, isPicture := strings.CutSuffix(file.Name, ".svg")
		// The solver drew the picture with the page's own chart package, which escapes all text.
		picture := func() g.Node {
			return figure(v, p.Store, name, g.Raw(string(file.Data)), func() []byte { return file.Data })
		}
		switch _, number, isOfCase := strings.Cut(name, "-case"); {
		case !isPicture:
			tables = append(tables, p.download(file))
		case !isOfCase:
			overall = append(overall, picture())
		case strings.TrimLeft(number, "0") == which.Value:
			ofCase = append(ofCase, picture())
		}
	}
	return g.Group{control.Buttons(v, tables...), overall, g.If(len(ofCase) > 0, which.Menu(v)), ofCase}
}

func (p *Study) download(file solver.File) control.Button {
	return control.Button{Label: file.Name, Icon: control.IconDownload, Class: "quiet", Do: func() { p.Store.Host.Download(file) }}
}
