package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/view"
)

// recap ends the lesson with its terms, and with two ways to go on.
func (l *Lesson) recap(v *view.Scope) g.Node {
	point := func(term, text string) g.Node { return h.Li(h.Strong(g.Text(term)), g.Text(text)) }
	return g.Group{
		h.Ul(h.ID("lesson-recap"),
			point("A jamming signal", " travels with one lightpath, and hits all that share a fibre with it."),
			point("An equalizer", " stops the signal at its node, but the jammer can enter anywhere."),
			point("maxLAR", " is the most lightpaths that one signal can hit. Equalizers lower it."),
			point("The congestion", " is the load of the busiest fibre. Against a very strong signal, maxLAR cannot go below it."),
			point("The fewest equalizers", " need not stand at the busiest nodes. “Why not fewer?” gives the proof.")),
		control.Buttons(v,
			control.Button{ID: "lesson-exercise", Label: "Try a small exercise", Class: "primary", Do: func() { l.homework.Invent(0) }},
			control.Button{ID: "challenge", Label: "Try Europe", Do: func() { l.opening.OpenChallenge("nobel-eu") }}),
	}
}
