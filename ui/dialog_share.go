package ui

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// shareDialog gives a link and an embed code for the open plan.
type shareDialog struct {
	store   *state.Saving
	exports *state.Exports
	news    string
}

func newShareDialog(s *state.Saving, exports *state.Exports) *shareDialog {
	s.Sharing = true
	return &shareDialog{store: s, exports: exports}
}

func (*shareDialog) Title() string { return "Share" }

func (d *shareDialog) copy(id, text string) {
	d.store.CopyField(id, text, func(news string) { d.news = news })
}

func (d *shareDialog) Render(v *view.Scope, done func()) g.Node {
	s := d.store
	link, tooLong := s.ShareLink()
	if link == "" {
		return control.Hint("Packing the plan…")
	}
	if tooLong {
		return g.Group{
			h.P(g.Text("This plan is too large for a link: mail and chat programs would shorten it. Send the file instead.")),
			control.Buttons(v, control.Button{ID: "share-file", Label: "Download the plan file", Icon: control.IconDownload, Class: "primary",
				Do: func() { done(); d.exports.Export(solver.PlanFile, nil) }}),
		}
	}
	field := func(id, label, action, text string) g.Node {
		return h.Div(h.Class("copy"),
			h.Div(h.Class("field"), h.Label(h.For(id), g.Text(label)), h.Input(h.ID(id), h.ReadOnly(), h.Value(text))),
			control.Button{ID: "copy-" + id, Label: action, Do: func() { d.copy(id, text) }}.Render(v))
	}
	return g.Group{
		h.P(g.Text("The link holds the whole plan and its settings. Nothing is uploaded.")),
		g.If(s.InExercise(), control.Hint("It also holds the equalizers that are on the map. To hand the exercise out unsolved, see Teach under Learn.")),
		g.If(strings.HasPrefix(link, "file:"), control.Hint("This copy of Lightfence runs from a disk, so the link works only where that same file is. Others can put the part from “#” on after the address of their own copy.")),
		field("link", "Link", "Copy link", link),
		field("embed", "For a web page", "Copy embed code", state.EmbedCode(link)),
		h.P(h.Role("status"), h.Class("hint"), g.Text(d.news)),
	}
}
