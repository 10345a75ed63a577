package panel

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// powerSlider sets how much too strong the jamming signal is. Its far end is the paper's model.
func powerSlider(v *view.Scope, j *state.Jammer) g.Node {
	position := j.Position()
	reading := powerReading(position)
	if db := j.Settings.Power.JamDB; db == position && db > state.HighestJamDB { // only a script can set so high a power
		position = state.HighestJamDB
		reading = tooStrong(db)
	}

	slide := func(e *view.Event) {
		db, _ := strconv.ParseFloat(e.Value, 64) // a slider holds a number
		j.Slide(db)
		j.Host.SetAttribute("jam-reading", "data-reading", powerReading(db))
		j.Host.SetAttribute("jam-db", "aria-valuetext", powerReading(db))
	}
	return h.Div(h.Class("slider"),
		h.Label(h.For("jam-db"), g.Text("Jammer's power")),
		h.Strong(h.ID("jam-reading"), h.Aria("hidden", "true"), h.Data("reading", reading)),
		h.Input(h.ID("jam-db"), h.Type("range"), h.Min("0"), h.Max(spell.Decimal(state.PaperDB)), h.Step(spell.Decimal(state.JamStepDB)),
			h.Value(spell.Decimal(position)), h.Aria("valuetext", reading), v.On("input", slide)))
}

func powerReading(position float64) string {
	if position == state.PaperDB {
		return "Unlimited, as in the paper"
	}
	return tooStrong(position)
}

func tooStrong(db float64) string { return spell.Decimal(db) + " dB too strong" }
