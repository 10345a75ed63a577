package ui

import (
	"cmp"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// RootID is the id of the element that the page takes the place of.
const RootID = "app"

// App is the root component.
type App struct {
	State *state.Page
	// Printing adds the report to the page. SystemDark is the theme that the system asks for.
	Printing, SystemDark bool

	screen  view.Screen
	netmap  *netmap.Map
	tabs    *tabs
	dialogs *dialogs
	pasted  *pasteDialog

	answer    headline
	presenter presenter
}

// New returns the page, with its first plan on the way. Land is the coastlines as SVG path data.
func New(host state.Host, options state.Options, land string) *App {
	page := state.New(host, options)
	m := netmap.New(page.Headline, page.Probe, page.Intro, page.Editing, land)
	return &App{State: page, netmap: m, tabs: newTabs(page, m), dialogs: &dialogs{store: page.Opening, saving: page.Saving, netmap: m, figure: figureDialog{exports: page.Exports}}, pasted: &pasteDialog{store: page.Opening},
		answer: headline{store: page.Headline}, presenter: presenter{store: page.Store}}
}

// Draw starts the work that the state calls for, and returns the changes to the document.
func (a *App) Draw() []view.Patch {
	a.State.Sync()
	return a.screen.Draw(RootID, a.render)
}

// AwaitSizes is for a host that tells each new element its size at once.
func (a *App) AwaitSizes() { a.netmap.AwaitsSize = true }

// HTML is the markup of a part, as it was last drawn.
func (a *App) HTML(id string) string { return a.screen.HTML(id) }

// Resume has the first Draw match a first screen: its map on a sheet of that height, and its opening scene under way.
func (a *App) Resume(height float64, played time.Duration) {
	if a.State.Plan != nil {
		a.netmap.UseSheet(height)
		a.State.Intro.Resume(played)
	}
}

// Handler returns the handler that an element's attribute names, or nil.
func (a *App) Handler(ref string) func(*view.Event) { return a.screen.Handler(ref) }

// Title is that of the browser's tab.
func (a *App) Title() string {
	if a.State.Plan == nil {
		return "Lightfence"
	}
	return cmp.Or(a.State.Plan.Name, "Untitled") + " · Lightfence"
}

// Shortcut handles a key that is pressed outside a text field.
func (a *App) Shortcut(e *view.Event) {
	key := strings.ToLower(e.Key)
	if e.Command && key == "p" && !e.Shift && !a.State.Options.Embedded {
		e.Handled = true
		a.State.Report.Print()
		return
	}

	e.Handled = e.Command && !a.State.Options.ReadOnly && (key == "z" || key == "y")
	switch {
	case !e.Handled:
		a.netmap.Shortcut(e)
	case key == "z" && !e.Shift:
		a.State.Undo()
	default:
		a.State.Redo()
	}
}

func (a *App) headline(v *view.Scope) g.Node {
	if a.State.Lesson.Showing() {
		return lessonHeadline{a.State.Lesson, a.State.Measuring}.Render(v)
	}
	return a.answer.Render(v)
}

// render holds nothing that changes but the presenter's view, so that no other change redraws the whole page.
func (a *App) render(v *view.Scope) g.Node {
	s := a.State
	held := s.Lagging() && !a.Printing
	class := "app" + a.presenter.pageClass()
	if s.Options.Embedded {
		class += " embedded"
	}
	if s.Options.AutoSize {
		class += " autosize"
	}
	return h.Div(v.ID(), h.Class(class),
		g.Iff(s.Options.Embedded, func() g.Node {
			return v.On("resize", func(e *view.Event) { s.Embedding.TellHeight(e.Y); e.Quiet = true })
		}),
		v.Part("bar", bar{a}.Render),
		h.Main(
			h.Div(h.Class("stage"),
				v.Hold("headline", held, a.headline),
				v.Part("notices", notices{s.Opening}.Render),
				h.Div(h.Class("scene"),
					v.Hold("map", held, func(v *view.Scope) g.Node { return a.netmap.Render(v, a.tabs.scene()) }),
					v.Hold("cover", held, a.tabs.cover)),
				v.Part("presenter", a.presenter.Render),
				v.Part("progress", progress{s}.Render)),
			g.Iff(len(s.Options.Panels) > 0, func() g.Node { return a.tabs.Render(v, held) })),
		v.Part("dialog", a.dialogs.Render),
		v.Part("report", report{a}.Render))
}
