package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// dialog is the content of the page's one modal window.
type dialog interface {
	Title() string
	// Render gets a function that closes the window.
	Render(v *view.Scope, done func()) g.Node
}

// dialogs shows the open dialog. A question about a file comes before any other.
type dialogs struct {
	store   *state.Opening
	saving  *state.Saving
	netmap  *netmap.Map
	open    dialog
	figure  figureDialog
	preview *previewDialog
}

func (d *dialogs) close() {
	d.open = nil
	d.figure = figureDialog{exports: d.figure.exports}
	d.figure.exports.Figure = nil
	d.saving.Sharing = false
	d.store.Cancel()
}

// Render keeps one dialog element. The host opens and closes it as data-open says.
func (d *dialogs) Render(v *view.Scope) g.Node {
	shown := d.open
	if d.figure.exports.Figure != nil {
		shown = &d.figure
	}
	if d.store.Question != nil {
		shown = questionDialog{d.store}
	}
	if d.store.AddOrOpen != nil {
		shown = destinationDialog{d.store}
	}
	if d.store.Preview != nil {
		if d.preview == nil || d.preview.preview != d.store.Preview {
			d.preview = newPreviewDialog(d.store, d.netmap)
		}
		shown = d.preview
	} else {
		d.preview = nil
	}
	if shown == nil {
		return h.Dialog(v.ID())
	}
	return h.Dialog(v.ID(), h.Data("open", ""), h.Aria("labelledby", "dialog-title"), v.On("cancel", func(*view.Event) { d.close() }),
		h.Div(h.Class("dialog-head"), h.H2(h.ID("dialog-title"), g.Text(shown.Title())),
			control.Button{ID: "dialog-close", Label: "Close", Icon: control.IconClose, Class: "icon", Do: d.close}.Render(v)),
		h.Div(h.Class("stack"), shown.Render(v, d.close)))
}
