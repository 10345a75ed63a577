package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// An exercise holds by the two rules in this file. Every job passes the first and every change the second,
// so a panel has no answer to give away, and no edit to forbid.

// searches are the tasks that choose equalizers, or give their number away.
var searches = []solver.Task{solver.Place, solver.Argue, solver.Prove, solver.Sweep, solver.Design, solver.Study}

var errWithheld = &solver.Error{Kind: solver.Impossible, Message: "the solver's answers are hidden until you ask for them in the exercise"}

// withholds reports whether a job must not run, because its result would solve the exercise.
func (d *Document) withholds(job Job) bool {
	return d.Challenge && slices.Contains(searches, job.Request.Task)
}

// InExercise reports whether the open plan is an exercise, whose network is locked.
func (d *Document) InExercise() bool { return d.Plan != nil && d.Plan.Exercise != nil }

// admit keeps a change within the rules of the open exercise, and reports whether it may be made at all.
func (s *Store) admit(next *Document) bool {
	continues := s.InExercise() && next.InExercise() && next.work == s.work
	if continues && next.network != s.network && next.Plan != s.Plan {
		s.inform(TopicChange, "The network is locked during an exercise. To change it, leave the exercise under Learn.")
		return false
	}

	if continues && !slices.Equal(next.Plan.Equalizers, s.Plan.Equalizers) {
		next.Attempt.Hints = 0
	}
	if next.Challenge {
		next.origin = byHand
	}
	return true
}

// renew drops every result of the network, so that none that was found with the answers shown can come back by Undo.
func (d *Document) renew() { d.network = new(*d.network) }

// Closed reports whether the open exercise leaves a panel nothing to do. One that is not named here is closed in any exercise.
func (d *Document) Closed(panel Panel) bool {
	switch panel {
	case PanelAttack, PanelPower, PanelStress, PanelLearn, PanelExercise, PanelTeach:
		return false
	case PanelPlace, PanelCurve, PanelCompare, PanelMethods, PanelGRASP, PanelStudy:
		return d.Challenge
	default:
		return d.InExercise()
	}
}
