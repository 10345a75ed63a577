package ui

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// previewDialog shows how the tables in some files are read, and lets the user change that.
type previewDialog struct {
	preview *state.Preview
	trial   previewTrial
	sheet   previewSheet
	names   previewNames
}

func newPreviewDialog(s *state.Opening, m *netmap.Map) *previewDialog {
	p := s.Preview
	return &previewDialog{
		preview: p, trial: previewTrial{p, s.Store, m},
		sheet: previewSheet{preview: p}, names: previewNames{preview: p, host: s.Host},
	}
}

func (*previewDialog) Title() string { return readingTitle }

// Render has a part for each region, so that the end of a trial does not close a menu that is open.
func (d *previewDialog) Render(v *view.Scope, done func()) g.Node {
	return h.Div(h.Class("preview"),
		v.Part("preview-doubt", d.doubt),
		h.Div(h.Class("stack"),
			v.Part("preview-problems", previewProblems{d.preview, &d.names}.Render),
			v.Part("preview-menus", d.menus),
			v.Part("preview-rows", previewRows{d.preview}.Render),
			v.Part("preview-sheet", d.sheet.Render),
			v.Part("preview-names", d.names.Render)),
		v.Part("preview-trial", d.trial.Render),
		v.Part("preview-actions", func(v *view.Scope) g.Node { return d.actions(v, done) }))
}

func (d *previewDialog) doubt(v *view.Scope) g.Node {
	return h.Div(v.ID(), h.Class("doubt"), h.Aria("live", "polite"), d.question(v))
}

func (d *previewDialog) question(v *view.Scope) g.Node {
	p := d.preview
	var doubt *solver.Error
	if p.Shown != nil {
		doubt = p.Shown.Doubt
	}
	switch {
	case doubt != nil && doubt.Choice != nil:
		return g.Group{
			h.P(g.Text(control.Sentence(doubt.Message))),
			g.Iff(len(doubt.Choice.Answers) > 1, func() g.Node {
				return answerButtons(v, doubt.Choice, func(value string) { p.Pick(doubt, value) })
			}),
		}
	case p.Inferred:
		return h.P(g.Text("The file does not say what each of its parts is, so this reading is a guess. Confirm it if the map and the counts are right."))
	case p.Idle() && p.Trial.Err != nil && p.Shown != nil && len(p.Shown.Header) > 0:
		return h.P(g.Text("If these rows are a network, its traffic or its routes, choose what the table holds. Each column then gets a menu for its role."))
	case doubt != nil && (p.Trial.Err == nil || p.Trial.Err.Message != doubt.Message):
		return h.P(g.Text("As it was first read: " + control.Sentence(doubt.Message))) // while a refusal stands, the trial shows it
	default:
		return nil
	}
}

func (d *previewDialog) menus(v *view.Scope) g.Node {
	p := d.preview
	t := p.Shown
	destination := g.Iff(p.Trial.Into != "", func() g.Node { return d.destinationChoice().Menu(v) })
	if t == nil {
		return h.Div(v.ID(), h.Class("menus"), destination)
	}
	unit := control.Choice{ID: "preview-unit", Label: "Unit of length", Value: t.Unit, Set: p.SetUnit, Options: []control.Option{
		{Value: "km", Label: "Kilometres"}, {Value: "m", Label: "Metres"}, {Value: "mi", Label: "Miles"}, {Value: "none", Label: "Not lengths"},
	}}
	return h.Div(v.ID(), h.Class("menus"),
		g.Iff(len(p.Tables) > 1, func() g.Node { return d.tableChoice().Menu(v) }),
		g.Iff(len(t.Header) > 0, func() g.Node { return d.holdsChoice().Menu(v) }),
		g.Iff(t.Holds == "links", func() g.Node { return unit.Menu(v) }),
		destination)
}

func (d *previewDialog) destinationChoice() control.Choice {
	base := "“" + cmp.Or(d.preview.BaseName(), "Untitled") + "”"
	return control.Choice{
		ID: "preview-destination", Label: "It goes into", Value: string(d.preview.Trial.Into),
		Options: []control.Option{{Value: string(state.OpenPlan), Label: base}, {Value: string(state.NewPlan), Label: "A new plan"}},
		Set:     func(into string) { d.preview.SetDestination(state.Destination(into)) },
	}
}

func (d *previewDialog) tableChoice() control.Choice {
	p := d.preview
	choice := control.Choice{
		ID: "preview-table", Label: "Sheet or list", Value: strconv.Itoa(slices.Index(p.Tables, p.Shown)),
		Set: func(value string) {
			at, _ := strconv.Atoi(value) // it is one of the options below
			p.Show(at)
		},
	}
	severalFiles := slices.ContainsFunc(p.Tables, func(t *state.PreviewTable) bool { return t.File != p.Shown.File })
	for at, t := range p.Tables {
		name := t.Name
		if severalFiles || name == "" {
			name = tableName(t)
		}
		choice.Options = append(choice.Options, control.Option{Value: strconv.Itoa(at), Label: name + " (" + tableUse(t) + ")"})
	}
	return choice
}

func tableName(t *state.PreviewTable) string {
	if t.Name == "" {
		return t.FileName
	}
	return t.FileName + ": " + t.Name
}

func tableUse(t *state.PreviewTable) string {
	switch t.Holds {
	case "":
		return "in doubt"
	case "nothing":
		return "left out"
	default:
		return t.Holds
	}
}

func (d *previewDialog) holdsChoice() control.Choice {
	t := d.preview.Shown
	var options []control.Option
	if t.Holds == "" {
		options = append(options, control.Option{Label: "Choose…"})
	}
	options = append(options, control.Option{Value: "links", Label: "Links"}, control.Option{Value: "demands", Label: "Demands"})
	if !t.Matrix {
		options = append(options, control.Option{Value: "nodes", Label: "Nodes"}, control.Option{Value: "routes", Label: "Routes of lightpaths"},
			control.Option{Value: "risks", Label: "Shared risks of links"})
	}
	options = append(options, control.Option{Value: "nothing", Label: "Nothing: leave it out"})
	return control.Choice{ID: "preview-holds", Label: "It holds", Value: t.Holds, Options: options, Set: d.preview.SetHolds}
}

func (d *previewDialog) actions(v *view.Scope, done func()) g.Node {
	p := d.preview
	cancel := control.Button{ID: "preview-cancel", Label: "Cancel", Do: done}
	onward := control.Button{ID: "preview-confirm", Label: "Open", Class: "primary", Disabled: !p.Ready(), Do: p.Confirm}
	switch unseen := p.Unseen(); {
	case unseen >= 0:
		onward.Label = "Next question"
		onward.Disabled = false
		onward.Do = func() { p.Show(unseen) }
	case p.IsOpen() && p.Inferred:
		onward.Label = "Confirm"
		cancel.Label = "Not now"
	case p.IsOpen():
		onward.Label = "Done"
	case p.Trial.Added, p.Trial.Into == state.OpenPlan:
		onward.Label = "Add to the plan"
	case p.Trial.Err != nil && p.Trial.Err.NeedsNetwork:
		onward.Label = "Keep for its network"
	}
	return h.Div(v.ID(), h.Class("actions"),
		h.P(h.Class("gist"), h.Aria("hidden", "true"), g.Text(d.trial.gist())),
		g.If(p.Discards(), control.Hint("Your edits since opening are not carried over. Undo brings them back.")),
		control.Buttons(v, cancel, onward))
}

// answerButtons offers the answers to a question.
func answerButtons(v *view.Scope, choice *solver.Choice, pick func(value string)) g.Node {
	var buttons []control.Button
	for _, answer := range choice.Answers {
		buttons = append(buttons, control.Button{Label: answer.Label, Do: func() { pick(answer.Value) }})
	}
	return control.Buttons(v, buttons...)
}
