package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

const readingTitle = "How should this file be read?"

// questionDialog asks what an ambiguous file means.
type questionDialog struct{ store *state.Opening }

func (questionDialog) Title() string { return readingTitle }

func (q questionDialog) Render(v *view.Scope, _ func()) g.Node {
	question := q.store.Question
	return g.Group{h.P(g.Text(control.Sentence(question.Message))), answerButtons(v, question.Choice, q.store.Answer)}
}
