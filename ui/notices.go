package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// notices are the messages between the headline and the map.
type notices struct{ store *state.Opening }

func (n notices) Render(v *view.Scope) g.Node {
	all := n.store.Notices
	if unconfirmed := n.store.Unconfirmed(); unconfirmed != nil {
		all = append([]state.Notice{*unconfirmed}, all...)
	}
	return h.Div(v.ID(), h.Class("notices"), h.Aria("live", "polite"), g.Map(all, func(notice state.Notice) g.Node { return n.notice(v, notice) }))
}

func (n notices) notice(v *view.Scope, notice state.Notice) g.Node {
	var remedies []control.Button
	for _, remedy := range notice.Remedies {
		remedies = append(remedies, control.Button{Label: remedy.Label, Do: remedy.Do})
	}
	dismiss := control.Button{Label: "Dismiss", Icon: control.IconClose, Class: "icon", Do: func() { n.store.Dismiss(notice.Topic) }}

	return h.Div(h.ID("notice-"+string(notice.Topic)), h.Class("notice"), g.If(notice.Failure, h.Role("alert")),
		h.Div(h.Class("text"), h.TabIndex("0"),
			h.P(g.Text(notice.Title)),
			caveatList(notice.Caveats),
			noticeLines(notice.Lines, len(notice.Caveats)),
			g.If(len(remedies) > 0, control.Buttons(v, remedies...)),
			g.Iff(notice.Template, func() g.Node { return panel.Template(v, n.store.Store) }),
			g.Iff(notice.Action != nil, func() g.Node { return control.Button{Label: notice.ActionLabel, Do: notice.Action}.Render(v) })),
		g.If(!notice.Standing, dismiss.Render(v)))
}

// noticeLines folds what the caveats leave no room for, so that the map keeps its own.
func noticeLines(lines []string, caveats int) g.Node {
	shown := max(0, 2-caveats)
	if len(lines) <= shown+1 {
		return sentenceList(lines)
	}
	return g.Group{sentenceList(lines[:shown]), h.Details(h.Summary(g.Textf("%d more", len(lines)-shown)), sentenceList(lines[shown:]))}
}

// caveatList marks the notes that change the answer.
func caveatList(caveats []string) g.Node {
	return sentenceList(caveats, h.Class("caveats"), h.Aria("label", "What changes the answer"))
}

func sentenceList(lines []string, attrs ...g.Node) g.Node {
	return g.If(len(lines) > 0, h.Ul(g.Group(attrs), g.Map(lines, func(line string) g.Node { return h.Li(g.Text(control.Sentence(line))) })))
}
