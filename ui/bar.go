package ui

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// bar is the strip at the top: the plan's name, and the actions on a whole plan.
type bar struct{ app *App }

func (b bar) dark() bool {
	theme := b.app.State.Theme()
	return theme == "dark" || theme == "" && b.app.SystemDark
}

func (b bar) switchTheme() {
	if b.dark() {
		b.app.State.SetTheme("light")
	} else {
		b.app.State.SetTheme("dark")
	}
}

func (b bar) buttons() []control.Button {
	a, s := b.app, b.app.State
	opens := func(id, label string, icon control.Icon, needsPlan bool, open func() dialog) control.Button {
		return control.Button{ID: id, Label: label, Icon: icon, Class: "quiet", Disabled: needsPlan && s.Plan == nil, Do: func() { a.dialogs.open = open() }}
	}
	saved := opens("saved", "Saved", control.IconSaved, false, func() dialog { return newSavedDialog(s.Saving) })
	if s.Saving.Failing() {
		saved.Label = "Not saved"
		saved.Class += " failing"
	}

	var buttons []control.Button
	if !s.Options.ReadOnly && !s.Options.Embedded {
		buttons = append(buttons,
			control.Button{ID: "open", Label: "Open", Describe: "Open file", Icon: control.IconOpen, Class: "primary", Do: s.Host.ChooseFiles},
			opens("paste", "Paste", control.IconPaste, false, func() dialog { return a.pasted }),
			control.Button{ID: "new", Label: "New", Icon: control.IconPlus, Class: "quiet", Do: func() { startEmpty(s.Opening) }},
			opens("examples", "Examples", control.IconExamples, false, func() dialog { return examplesDialog{s.Opening} }),
			saved)
	}
	if !s.Options.ReadOnly {
		buttons = append(buttons,
			control.Button{ID: "undo", Label: "Undo", Icon: control.IconUndo, Class: "icon", Disabled: !s.CanUndo(), Do: s.Undo},
			control.Button{ID: "redo", Label: "Redo", Icon: control.IconRedo, Class: "icon", Disabled: !s.CanRedo(), Do: s.Redo})
	}
	buttons = append(buttons, opens("export", "Export", control.IconDownload, true, func() dialog { return &exportDialog{app: a} }))
	if s.Options.Embedded {
		return buttons
	}
	about := opens("about", "About", control.IconHelp, false, func() dialog { return &aboutDialog{store: s.Store} })
	about.Class = "icon"
	theme := control.Button{ID: "theme", Label: "Dark", Describe: "Dark theme", Icon: control.IconTheme, Class: "icon", Do: b.switchTheme}
	if b.dark() {
		theme.Label, theme.Describe = "Light", "Light theme"
	}
	return append(buttons, opens("share", "Share", control.IconShare, true, func() dialog { return newShareDialog(s.Saving, s.Exports) }), about, theme)
}

func (b bar) Render(v *view.Scope) g.Node {
	s := b.app.State
	logo := g.El("svg", svg.Attrs("class", "logo", "viewBox", "0 0 32 32", "aria-hidden", "true"),
		svg.Path("M2 16H16", g.Attr("class", "beam jammer strong")), svg.Path("M16 16H31", g.Attr("class", "beam healthy")),
		svg.Path(svg.Diamond(17, 16, 10), g.Attr("class", "equalizer")))

	var actions, tools []control.Button
	for _, button := range b.buttons() {
		if button.Class == "icon" {
			tools = append(tools, button)
		} else {
			actions = append(actions, button)
		}
	}
	return h.Header(v.ID(), h.Class("bar"),
		h.H1(logo, h.Span(g.Text("Lightfence"))),
		h.P(h.Class("plan"), g.Iff(s.Plan != nil, func() g.Node { return b.planName(v) })),
		h.Div(h.Class("commands"), control.Buttons(v, actions...)),
		g.If(len(tools) > 0, control.Buttons(v, tools...)))
}

// planName brings up the plan's summary.
func (b bar) planName(v *view.Scope) g.Node {
	s := b.app.State
	return h.Button(h.Type("button"), h.ID("summary"), h.Title("Show what this plan rests on"), v.Click(s.Opening.ShowSummary),
		control.IconAbout.Render(),
		h.Strong(g.Text(cmp.Or(s.Plan.Name, "Untitled"))),
		h.Span(g.Text(state.Counts(s.Plan))),
		g.If(s.Plan.Generated.Lightpaths, h.Small(g.Text("generated routes"))))
}
