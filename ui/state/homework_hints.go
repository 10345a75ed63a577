package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
)

// HintKind is what a hint tells.
type HintKind int

// The kinds of hint. The first two help to lower maxLAR, and the others to get more for less.
const (
	// HintWorst is the worst attack left, and HintStretch the shortest part of it that needs an equalizer.
	HintWorst HintKind = iota
	HintStretch
	// HintSomeSpare says that an equalizer is superfluous, and HintSpare which.
	HintSomeSpare
	HintSpare
	// HintDrop is an equalizer that a better placement does without, and HintAdd a node where it has one.
	HintDrop
	HintAdd
)

// Hint is one step towards a better placement. It has an attack, a node's id, or neither.
type Hint struct {
	Kind   HintKind
	Attack *solver.Attack
	Node   string
}

// attackHints is how many hints speak of the worst attack: none unless the terms ask for a lower maxLAR that can be had.
func (s *Homework) attackHints() int {
	m := s.measuring.Measure()
	if m == nil || m.MaxLAR <= max(m.Floor, s.Plan.Exercise.Target) || s.OverBudget() {
		return 0
	}
	return 2
}

func (s *Homework) syncHints() {
	asked := s.InExercise() && s.Attempt.Hints > 0 && s.measuring.Measure() != nil
	if s.stretch.expect(s.Plan) && asked && s.attackHints() > 0 {
		s.run(&s.stretch, "", Job{Request: solver.Request{Task: solver.Hint, Plan: s.Plan}}, nil)
	}

	// Whether anything is better than a placement that meets the target, only a check can tell.
	compares := asked && !s.MissesTarget()
	if s.reasons.expect(s.Plan) && compares {
		s.run(&s.reasons, "", Job{Request: solver.Request{Task: solver.Explain, Plan: s.Plan}}, nil)
	}
	if compares && s.Checking.expect(s.Plan) {
		s.Check()
	}
}

// allHints lists those for the present equalizers, as far as they are worked out.
func (s *Homework) allHints() (hints []Hint) {
	if s.Solved() {
		return nil
	}
	if s.attackHints() > 0 {
		hints = append(hints, Hint{Kind: HintWorst, Attack: s.measuring.Measure().Worst})
		if s.stretch.Response == nil || s.stretch.Response.Attack == nil {
			return hints
		}
		hints = append(hints, Hint{Kind: HintStretch, Attack: s.stretch.Response.Attack})
	}
	return append(hints, s.moveHints()...)
}

// moveHints lead to a better placement: by an equalizer that the target does not need, and else by way of the solver's answer.
func (s *Homework) moveHints() (hints []Hint) {
	own, best := s.Mark()
	if own == nil || s.reasons.Response == nil || s.MissesTarget() {
		return nil
	}
	for _, reason := range s.reasons.Response.Reasons {
		if s.Plan.Exercise.Budget == nil && (reason.Without == nil || reason.Without.Radius <= s.Plan.Exercise.Target) {
			return []Hint{{Kind: HintSomeSpare}, {Kind: HintSpare, Node: reason.Node}}
		}
	}

	// A search that ran out of time may have found nothing better.
	better := best.Cost < own.Cost
	if s.Plan.Exercise.Budget != nil {
		better = !own.Valid || best.MaxLAR < own.MaxLAR
	}
	if !better {
		return nil
	}
	if id, found := firstMissing(own.Equalizers, best.Equalizers); found {
		hints = append(hints, Hint{Kind: HintDrop, Node: id})
	}
	if id, found := firstMissing(best.Equalizers, own.Equalizers); found {
		hints = append(hints, Hint{Kind: HintAdd, Node: id})
	}
	return hints
}

// firstMissing is the first of the ids that others lacks.
func firstMissing(ids, others []string) (id string, found bool) {
	for _, id := range ids {
		if !slices.Contains(others, id) {
			return id, true
		}
	}
	return "", false
}

// Hints are those that the student has asked for.
func (s *Homework) Hints() []Hint {
	all := s.allHints()
	return all[:max(0, min(len(all), s.Attempt.Hints))]
}

// HasHint reports whether NextHint has more to tell. Before the first, it may.
func (s *Homework) HasHint() bool {
	return !s.Solved() && (s.Attempt.Hints <= 0 || s.Attempt.Hints < len(s.allHints()) || s.stretch.Running || s.reasons.Running || s.Checking.Running)
}

// NextHint gives one more hint for the present equalizers.
func (s *Homework) NextHint() {
	s.touch()
	s.Attempt.Hints++
}
