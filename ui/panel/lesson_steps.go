package panel

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// lessonStep is one thing to do on the map.
type lessonStep struct {
	title, text, task string
	stage             state.Stage
	// judge says what the reader's move did, and whether that is the task done.
	judge func(*Lesson, *state.Measure) (finding string, done bool)
	// scene, if set, changes what the map shows and what a click on it does. more, if set, is further reading.
	scene func(*Lesson, *netmap.Scene)
	more  func() g.Node
	// body, if set, follows the task.
	body func(*Lesson, *view.Scope) g.Node
}

var lessonSteps = []lessonStep{
	{
		title: "Lightpaths share fibres",
		text: "Each coloured strand is a lightpath: a beam of light that carries data from its dot to its arrow. Count them: LP1 to LP4. " +
			"Strands that run side by side from one node to the next share a fibre.",
		task:  "Click the fibre that the most lightpaths share.",
		judge: (*Lesson).judgeFibre, scene: (*Lesson).pickFibres,
	},
	{
		title: "How jamming spreads",
		text:  "A jammer sends a very strong signal into one lightpath. It travels on with that lightpath, and harms every other that shares a fibre with it.",
		task:  "Click a strand to jam it there. Can you hit all four?",
		stage: state.Stage{Known: state.TermCongestion},
		judge: (*Lesson).judgeJamming, scene: (*Lesson).pickEntries, more: howJammingHarms,
	},
	{
		title: "What an equalizer does",
		text:  "An ordinary node passes the jamming signal on. A node with an equalizer weakens it to normal strength, so the attack ends there.",
		task:  "Click a node to give it an equalizer, and stop the red signal.",
		stage: state.Stage{Known: state.TermEqualizers, Entry: &solver.Entry{}},
		judge: (*Lesson).judgeStopping, more: howEqualizersHelp,
	},
	{
		title: "The jammer moves",
		text: "Node 2 has an equalizer, so the jammer simply enters behind it. The map now shows the worst attack that is left. " +
			"Its radius is maxLAR, the maximum lightpath attack radius.",
		task:  "Add an equalizer that brings maxLAR down to 3.",
		stage: state.Stage{Known: state.TermMaxLAR, Equalizers: []string{"2"}, Worst: true},
		judge: (*Lesson).judgeFloor,
	},
	{
		title: "As few as possible",
		text:  "Equalizers are costly. A greedy method takes the busiest nodes one by one, and may end with both 2 and 4, as here.",
		task:  "Click an equalizer to take it away, but keep maxLAR at 3.",
		stage: state.Stage{Known: state.TermMaxLAR, Equalizers: []string{"2", "4"}, Worst: true},
		judge: (*Lesson).judgeFewest,
	},
	{
		title: "The leak in the switch",
		text: "Each strand now has the colour and the number of its wavelength. LP2 and LP4 share no fibre, so both may use λ1. " +
			"But inside a node's switch, a jamming signal leaks into the lightpaths on its own wavelength. That is in-band crosstalk.",
		task:  "LP2 is jammed. Click the node where it leaks into LP4, to give it an equalizer.",
		stage: state.Stage{Known: state.TermMaxLAR, Wavelengths: []int{0, 1, 2, 1}, Model: state.Model{InBand: true}, Entry: &solver.Entry{Lightpath: 1}},
		judge: (*Lesson).judgeLeak,
	},
	{
		title: "How strong is the jammer?",
		text: "So far the signal was strong enough to hit all that it met. A weaker one only adds noise: most to the wavelengths next to its own, and more the longer they travel together. " +
			"A lightpath is hit once it loses more than its margin, here 2 dB.",
		task: "LP1 is jammed. Raise the power until it hits all four.",
		stage: state.Stage{
			Known: state.TermMaxLAR, Wavelengths: []int{0, 1, 2, 3}, Entry: &solver.Entry{},
			Model: state.Model{Power: solver.PowerLevels{JamDB: 3, MarginDB: solver.DefaultMarginDB, IsolationDB: solver.DefaultIsolationDB}},
		},
		judge: (*Lesson).judgePower, body: (*Lesson).slider,
	},
	{
		title: "Twelve lightpaths",
		text: "Here is a larger network, with a very strong jammer again and no leak in the switches. A link has one fibre each way, so strands share a fibre only if they run the same way. " +
			"The map shows the worst attack: stop it, and the next one appears.",
		task:  "Bring maxLAR down to the congestion, with as few equalizers as you can.",
		stage: state.Stage{Known: state.TermMaxLAR, Twelve: true, Worst: true},
		judge: (*Lesson).judgeOptimum,
	},
	{
		title: "Why that is the fewest",
		text: "The map has the solver's placement. To be sure that fewer cannot do, you need not try them all. " +
			"It is enough to find attacks that must all be stopped, and that no one node can stop two of.",
		task:  "Open “Why not fewer?”, and find its attacks on the map.",
		stage: state.Stage{Known: state.TermMaxLAR, Twelve: true, Solved: true},
		judge: (*Lesson).judgeArgument, scene: (*Lesson).showArgument, body: (*Lesson).whyNotFewer,
	},
	{
		title: "What you have learnt",
		text:  "A real network has hundreds of lightpaths, and the same five ideas hold.",
		stage: state.Stage{Known: state.TermMaxLAR, Twelve: true, Solved: true},
		body:  (*Lesson).recap,
	},
}

func howJammingHarms() g.Node {
	return control.Section("Why the others suffer",
		paragraph("Each lightpath in a fibre has its own wavelength. They stay light from end to end, so nothing on the way inspects them."),
		h.P(h.Dfn(g.Text("Gain competition")), g.Text(". An amplifier has a fixed amount of power to give. The strong signal takes most of it, and the others come out too weak.")),
		gainCompetition(),
		h.P(h.Dfn(g.Text("Crosstalk")), g.Text(". In the fibre, some of its power leaks into the wavelengths beside it, and buries their data.")),
		crosstalk())
}

func howEqualizersHelp() g.Node {
	return control.Section("Inside the node",
		paragraph("Without an equalizer, the signal finds new victims on the next fibre."),
		passage(false),
		paragraph("An equalizer measures each wavelength and attenuates any that is too strong."),
		passage(true))
}
