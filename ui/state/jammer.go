package state

import (
	"time"

	"github.com/lightfence/lightfence/solver"
)

// The slider of the jammer's power runs from 0 to HighestJamDB, and one step further to PaperDB, which stands for the paper's model.
const (
	JamStepDB    = 0.5
	HighestJamDB = 20
	PaperDB      = HighestJamDB + JamStepDB
)

// rest is how long the slider stands still before the work begins that a further step would throw away.
const rest = 300 * time.Millisecond

// Jammer follows the slider of the jammer's power. It takes one step at a time, and skips the positions that were passed meanwhile.
type Jammer struct {
	*Store
	placing   *Placing
	measuring *Measuring

	// asked is the slider's position while it is ahead of the model, for the work that was open then.
	asked    float64
	askedFor *work
	// due is true from the answer of one step to the beginning of the next.
	due bool
	// moves counts those of the slider, and rested is the last that it has rested after.
	moves, rested int
	// last is the revision after the last step, and follows is true if the placement was the solver's before the first.
	last    *revision
	follows bool
}

// Position is where the slider stands.
func (j *Jammer) Position() float64 {
	switch {
	case j.ahead():
		return j.asked
	case j.Settings.Weighed():
		return j.Settings.Power.JamDB
	default:
		return PaperDB
	}
}

func (j *Jammer) ahead() bool { return j.askedFor == j.work }

func (j *Jammer) moving() bool { return j.moves != j.rested || j.ahead() }

// Slide moves the slider. Moves with no other change between them are one step of the history.
func (j *Jammer) Slide(position float64) {
	j.asked = position
	j.askedFor = j.work
	j.moves++
	move := j.moves
	j.Host.After(rest, func() { j.rested = max(j.rested, move) })
	if !j.busy() {
		j.step()
	}
}

// busy is true while the answer of the last step is near.
func (j *Jammer) busy() bool {
	return j.network == j.last && (j.placing.near() || j.measuring.job.Running)
}

func (j *Jammer) step() {
	if !j.ahead() {
		return
	}
	j.askedFor = nil
	model := Model{InBand: j.Settings.InBand}
	if j.asked < PaperDB {
		model.Power = j.Settings.Levels()
		model.Power.JamDB = j.asked
	}
	if model == j.Settings.Model || j.InExercise() {
		return
	}

	next := j.withModel(model)
	if !j.amendable || j.network != j.last {
		j.follows = next.origin == wanted
		j.commit(next)
	} else {
		if j.follows {
			next.origin = wanted // also after a power at which the goal could not be met
		}
		j.show(next)
	}
	j.last = j.network
	j.amendable = true
}

// sync begins the next step once the last one's answer is drawn. shown is false while a part of it is missing.
func (j *Jammer) sync(shown bool) {
	if !j.ahead() {
		j.askedFor = nil
	} else if shown && !j.busy() && !j.due {
		j.due = true
		j.Host.After(0, func() {
			j.due = false
			j.step()
		})
	}
}

// offerWayBack goes with the notice that the plan could not be measured.
func (j *Jammer) offerWayBack() {
	if j.Settings.Weighed() && !j.Options.ReadOnly && !j.InExercise() {
		j.offer(TopicChange, "Use the paper's model", func() { j.Slide(PaperDB) })
	}
}

// SetLevels changes the margin or another level beside the slider.
func (j *Jammer) SetLevels(levels solver.PowerLevels) {
	j.SetModel(Model{InBand: j.Settings.InBand, Power: levels})
}
