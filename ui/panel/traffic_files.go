package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// trafficPicker chooses files of other traffic, asks what is in doubt about them, and says what became of them.
func trafficPicker(v *view.Scope, picker control.Button, files *state.TrafficFiles, beside ...control.Button) g.Node {
	picker.Icon = control.IconOpen
	picker.Do = files.Pick
	return g.Group{
		control.Buttons(v, append(beside, picker)...),
		h.Div(h.ID(picker.ID+"-news"), h.Class("stack news"), h.Aria("live", "polite"),
			g.Map(files.Faults, func(fault string) g.Node { return control.Fault(fault) }),
			g.Map(files.Remedies, func(remedy state.Remedy) g.Node {
				return control.Buttons(v, control.Button{Label: remedy.Label, Do: func() { remedy.Do(); files.Host.Focus(picker.ID) }})
			}),
			g.If(len(files.Faults) > 0, Template(v, files.Store)),
			g.Map(files.Notes, control.Hint),
			g.Iff(files.Question() != nil, func() g.Node { return fileQuestion(v, picker.ID, files) })),
	}
}

func fileQuestion(v *view.Scope, pickerID string, files *state.TrafficFiles) g.Node {
	question := files.Question()
	var answers []control.Button
	for _, answer := range question.Choice.Answers {
		answers = append(answers, control.Button{Label: answer.Label, Do: func() { files.Answer(answer.Value); files.Host.Focus(pickerID) }})
	}
	answers = append(answers, control.Button{Label: "Leave it out", Class: "quiet", Do: func() { files.Skip(); files.Host.Focus(pickerID) }})
	return h.Div(h.Class("card stack"), h.P(g.Text(control.Sentence(question.Message))), control.Buttons(v, answers...), Template(v, files.Store))
}
