package state

import (
	"time"

	"github.com/lightfence/lightfence/solver"
)

// introLength is how long the stylesheet takes to play both attacks.
const introLength = 8 * time.Second

// Intro shows the problem before the answer, once: the worst attack without the new equalizers, and then the same with them.
type Intro struct {
	*Store
	measuring *Measuring

	before, after Result
	// shown is the placement that it is about, and panel the one that the page opened with.
	shown *Measure
	panel Panel
	over  bool
}

// Pending reports whether it has begun. Its attacks may still be on their way.
func (i *Intro) Pending() bool { return !i.over && i.shown != nil }

// Attacks returns both, or nil.
func (i *Intro) Attacks() (before, after *solver.Attack) {
	if i.over || i.after.Response == nil {
		return nil, nil
	}
	return i.before.Response.Evaluation.Worst, i.after.Response.Attack
}

// End takes it off the map for good, and reports whether it was there.
func (i *Intro) End() bool {
	pending := i.Pending()
	i.over = true
	return pending
}

// Resume goes on from a first screen that has played it for some time, or to its end if that is negative.
func (i *Intro) Resume(played time.Duration) {
	if played < 0 {
		i.End()
		return
	}
	i.Host.After(introLength-played, func() { i.End() })
}

func (i *Intro) sync() {
	m := i.measuring.Measure()
	switch {
	case i.over:
	case i.Options.Reloaded || i.InExercise() || i.Panel != i.panel || i.CanUndo() || i.shown != nil && i.shown != m:
		i.End()
	case i.shown != nil || m == nil || i.origin == wanted:
	case m.MaxLAR == m.Unprotected:
		i.End()
	default:
		i.shown = m
		bare := i.withEqualizers(nil, byHand).Plan
		i.run(&i.before, "", Job{Request: solver.Request{Task: solver.Evaluate, Plan: bare}}, i.follow)
	}
}

// follow sends the same jammer against the equalizers.
func (i *Intro) follow(before *Result) {
	if i.over || before.Err != nil {
		i.End()
		return
	}

	request := solver.Request{Task: solver.Jam, Plan: i.shown.Plan, Entry: before.Response.Evaluation.Worst.Entry}
	i.run(&i.after, "", Job{Request: request}, func(after *Result) {
		if after.Err != nil {
			i.End()
		}
		i.Host.After(introLength, func() { i.End() })
	})
}
