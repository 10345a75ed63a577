package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

const handInID, studentID = "hand-in", "student"

// handIn takes the student's name, and gives the answer as a link or a file. It asks first if that is empty or not valid.
type handIn struct {
	homework *state.Homework
	sender   sender
}

// begin unfolds it.
func (i *handIn) begin() {
	i.homework.Host.SetAttribute(handInID, "open", "")
	i.homework.Host.Focus(studentID)
}

func (i *handIn) Render(v *view.Scope) g.Node {
	s := i.homework
	if s.Options.Presenting {
		return control.Folded(handInID, "Hand in", control.Hint("The presenter's view shows no student's name. End presenting to hand in."))
	}

	answer := s.HandIn()
	return control.Folded(handInID, "Hand in",
		h.Div(h.Class("field"), h.Label(h.For(studentID), g.Text("Your name")),
			h.Input(h.ID(studentID), h.Value(s.Attempt.Student), h.MaxLength("100"), h.AutoComplete("name"),
				v.On("input", func(event *view.Event) { s.Sign(event.Value) }))),
		h.Div(h.ID("hand-in-question"), h.Role("status"), h.Class("help"), g.Iff(s.Doubt() != "" && !s.MayHandIn(), func() g.Node { return i.question(v) })),
		i.sender.Render(v, handInID, answer, answer.Attempt.Student != "" && s.MayHandIn()),
		control.Hint("Give your name, and send the link or the file to your lecturer. It holds your equalizers as they are now. Nothing is uploaded."))
}

func (i *handIn) question(v *view.Scope) g.Node {
	s := i.homework
	buttons := []control.Button{{ID: "hand-in-anyway", Label: "Hand it in anyway", Do: func() {
		s.Insist()
		s.Host.Focus("copy-hand-in-link")
	}}}
	if s.UnderWay() != "" {
		buttons = append(buttons, control.Button{ID: "resume-attempt", Label: "Open that attempt", Class: "primary", Do: s.Resume})
	}
	return h.Div(h.Class("doubt"), h.Span(g.Text(s.Doubt()+" "+s.UnderWay())), control.Buttons(v, buttons...))
}
