package ui

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// tab answers one of the user's questions. It shows one of its sections at a time.
type tab struct {
	label    string
	icon     control.Icon
	sections []section
	// last is the position of the section that the tab was left at.
	last int
}

// section is a panel, with its label in the tab and its heading. Its name must also be in state's list of all panels.
type section struct {
	name         state.Panel
	label, title string
	panel        panel.Panel
}

func allTabs(p *state.Page, m *netmap.Map, exercise *panel.Exercise) []tab {
	return []tab{
		{label: "Protect", icon: control.IconPlace, sections: []section{
			{state.PanelPlace, "Place", "Place equalizers", panel.NewPlace(p)},
			{state.PanelCurve, "Trade-off", "What money buys", &panel.TradeOff{Curves: p.Curves, Headline: p.Headline, Exports: p.Exports}},
			{state.PanelCompare, "Compare", "Compare two plans", &panel.Pinned{Comparing: p.Comparing}},
		}},
		{label: "Attack", icon: control.IconAttack, sections: []section{
			{state.PanelAttack, "Attack", "Explore an attack", panel.NewAttack(p)},
			{state.PanelPower, "Power", "At what power?", panel.NewPower(p)},
			{state.PanelStress, "Stress", "Cuts and other traffic", panel.NewStress(p)},
		}},
		{label: "Network", icon: control.IconRoutes, sections: []section{
			{state.PanelEdit, "Edit", "Edit the plan", panel.NewEdit(p.Editing, p.Rerouting, m.FreeSpot)},
			{state.PanelRoutes, "Routes", "Routes and joint design", panel.NewRoutes(p.Rerouting, p.Scenarios)},
			{state.PanelWavelengths, "Wavelengths", "Assign wavelengths", &panel.Wavelengths{Assigning: p.Assigning, Exports: p.Exports}},
		}},
		{label: "Methods", icon: control.IconStudy, sections: []section{
			{state.PanelMethods, "Side by side", "The methods side by side", panel.Methods{Placing: p.Placing}},
			{state.PanelGRASP, "GRASP", "Inside GRASP", &panel.GRASP{Replay: p.Replay, Placing: p.Placing, Exports: p.Exports}},
			{state.PanelStudy, "Study", "The paper's study", &panel.Study{Study: p.Study, Exports: p.Exports}},
		}},
		{label: "Learn", icon: control.IconLearn, sections: []section{
			{state.PanelLearn, "Lesson", "A short lesson", panel.NewLesson(p)},
			{state.PanelExercise, "Exercise", "Exercise", exercise},
			{state.PanelTeach, "Teach", "For lecturers", panel.NewTeach(p.Homework, p.Measuring, p.Marking)},
		}},
	}
}

// tabs is the row of tabs, the sections of the open one, and the panel that is open.
type tabs struct {
	store *state.Store
	shown []tab
	// exercise stands in for the panels that it closes.
	exercise *panel.Exercise
}

// newTabs keeps the panels that the address asks for, in its order. If they fit the row, each is a tab of its own.
func newTabs(p *state.Page, m *netmap.Map) *tabs {
	t := &tabs{store: p.Store, exercise: panel.NewExercise(p.Homework, p.Measuring, p.Arguing, p.Explorer)}
	all := allTabs(p, m, t.exercise)
	grouped := len(p.Options.Panels) > len(all)
	for _, name := range p.Options.Panels {
		home, at := find(all, name)
		if grouped {
			t.add(home.label, home.icon, home.sections[at])
		} else {
			t.add(home.sections[at].label, "", home.sections[at])
		}
	}
	return t
}

func (t *tabs) add(label string, icon control.Icon, s section) {
	for i := range t.shown {
		if t.shown[i].label == label {
			t.shown[i].sections = append(t.shown[i].sections, s)
			return
		}
	}
	t.shown = append(t.shown, tab{label: label, icon: icon, sections: []section{s}})
}

// find returns the tab that holds a panel and the panel's position in it, or nil.
func find(among []tab, name state.Panel) (*tab, int) {
	for i := range among {
		for at, s := range among[i].sections {
			if s.name == name {
				return &among[i], at
			}
		}
	}
	return nil, 0
}

// open returns the open tab and its section. A panel that the page does not offer gives way to the first.
func (t *tabs) open() (*tab, section) {
	open, at := find(t.shown, t.store.Panel)
	if open == nil {
		open = &t.shown[0]
	}
	open.last = at

	shown := open.sections[at]
	if t.store.Closed(shown.name) {
		shown.panel = t.exercise.Instead()
	}
	return open, shown
}

// current is the open panel, or nil if there is none or it has no plan to show.
func (t *tabs) current() panel.Panel {
	if len(t.shown) == 0 || t.store.Plan == nil {
		return nil
	}
	_, open := t.open()
	return open.panel
}

func (t *tabs) scene() netmap.Scene {
	if staging, ok := t.current().(panel.Staging); ok {
		return staging.Scene()
	}
	return netmap.Scene{}
}

// cover is what the open panel shows in the map's place.
func (t *tabs) cover(v *view.Scope) g.Node {
	var content g.Node
	if covering, ok := t.current().(panel.Covering); ok {
		content = covering.Cover(v)
	}
	return h.Div(v.ID(), h.Class("cover"), g.If(content == nil, g.Attr("hidden")), content)
}

func (t *tab) id() string { return "tab-" + string(t.sections[0].name) }

func (t *tab) panels() string {
	names := make([]string, len(t.sections))
	for i, s := range t.sections {
		names[i] = string(s.name)
	}
	return strings.Join(names, " ")
}

// choose also brings the panel's top into view, since on a phone the tabs stay while the page scrolls.
func (t *tabs) choose(chosen *tab, e *view.Event) {
	t.store.Show(chosen.sections[chosen.last].name)
	if !t.store.Options.Embedded {
		e.Reveal = "panel-title"
	}
}

func (t *tabs) key(e *view.Event) {
	open, _ := t.open()
	at := slices.IndexFunc(t.shown, func(other tab) bool { return other.label == open.label })
	switch e.Key {
	case "ArrowDown", "ArrowRight":
		at++
	case "ArrowUp", "ArrowLeft":
		at += len(t.shown) - 1
	case "Home":
		at = 0
	case "End":
		at = len(t.shown) - 1
	default:
		return
	}

	e.Handled = true
	next := &t.shown[at%len(t.shown)]
	t.choose(next, e)
	t.store.Host.Focus(next.id())
}

func (t *tabs) Render(v *view.Scope, held bool) g.Node {
	return h.Div(h.Class("side"), v.Part("rail", t.rail), v.Part("sections", t.sections), v.Hold("panel", held, t.panel))
}

func (t *tabs) rail(v *view.Scope) g.Node {
	open, _ := t.open()
	var buttons g.Group
	for i := range t.shown {
		tab := &t.shown[i]
		buttons = append(buttons, h.Button(h.Type("button"), h.ID(tab.id()), h.Role("tab"), h.Aria("controls", "panel"), h.Data("panels", tab.panels()),
			h.Aria("selected", strconv.FormatBool(tab == open)), g.If(tab != open, h.TabIndex("-1")),
			v.On("click", func(e *view.Event) { t.choose(tab, e) }), tab.icon.Render(), g.Text(tab.label)))
	}
	return h.Div(v.ID(), h.Class("rail"), h.Role("tablist"), h.Aria("label", "Panels"), v.On("keydown", t.key), buttons)
}

func (t *tabs) sections(v *view.Scope) g.Node {
	tab, open := t.open()
	var buttons g.Group
	for _, s := range tab.sections {
		buttons = append(buttons, h.Button(h.Type("button"), h.ID("section-"+string(s.name)), g.If(s.name == open.name, h.Aria("current", "true")),
			v.Click(func() { t.store.Show(s.name) }), g.Text(s.label)))
	}
	return h.Nav(v.ID(), h.Class("sections"), h.Aria("label", tab.label), g.If(len(buttons) == 1, g.Attr("hidden")), buttons)
}

func (t *tabs) panel(v *view.Scope) g.Node {
	tab, open := t.open()
	v.Identity = open.name
	return h.Div(v.ID(), h.Class("panel"), h.Role("tabpanel"), h.Aria("labelledby", tab.id()), h.TabIndex("0"),
		h.H2(h.ID("panel-title"), g.Text(open.title)),
		g.Iff(t.store.Plan != nil, func() g.Node { return open.panel.Render(v) }))
}
