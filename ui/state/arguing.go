package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// Arguing finds the short reason why no fewer equalizers will do. It waits to be asked, so that it never delays an answer.
type Arguing struct {
	*Store
	// Open is true while the user wants to see the reason.
	Open bool
	Job  Result
	// Certifying takes over where the reason ends.
	Certifying *Certifying

	placing  *Placing
	headline *Headline
	// chosen is the attack that is singled out, in the argument that it was chosen in.
	chosen *solver.ArguedAttack
}

// Placement is the search's answer, if the open plan has its equalizers or others that are proven as good. Otherwise it is nil.
func (a *Arguing) Placement() *solver.Placement {
	if a.Challenge || a.origin == wanted {
		return nil
	}
	if a.headline.Proven() {
		return a.placing.Optimum()
	}

	r := a.placing.Chosen()
	p := r.Placement()
	if p == nil || r.Running || !slices.Equal(Equipped(a.Plan, p.Equalizers), Equipped(a.Plan, a.Plan.Equalizers)) {
		return nil
	}
	return p
}

// arguingPanels show the reason.
var arguingPanels = []Panel{PanelPlace, PanelLearn, PanelExercise}

// question is zero while there is nothing to argue for, or nobody to see it.
func (a *Arguing) question() proofSubject {
	if !a.Open || !slices.Contains(arguingPanels, a.Panel) || a.Placement() == nil {
		return proofSubject{}
	}
	return a.Certifying.subject()
}

func (a *Arguing) sync() {
	c := a.question()
	if !a.Job.expect(c) || c.plan == nil {
		return
	}

	job := a.job(solver.Argue, c.search)
	if c.search.goal.Budget == nil {
		job.Request.Target = a.Placement().Target
	}
	a.run(&a.Job, "Looking for a short reason", job, nil)
}

// Argument is the one for the open plan's equalizers, or nil.
func (a *Arguing) Argument() *solver.Argument {
	if a.Job.Response == nil || a.Job.key != a.question() {
		return nil
	}
	return a.Job.Response.Argument
}

// Chosen is the attack that is singled out, or nil.
func (a *Arguing) Chosen() *solver.ArguedAttack {
	if argument := a.Argument(); argument != nil {
		for at := range argument.Attacks {
			if a.chosen == &argument.Attacks[at] {
				return a.chosen
			}
		}
	}
	return nil
}

// Choose singles out one of the Argument's attacks. Asked twice, it shows them all again.
func (a *Arguing) Choose(attack *solver.ArguedAttack) {
	if a.chosen == attack {
		attack = nil
	}
	a.chosen = attack
}
