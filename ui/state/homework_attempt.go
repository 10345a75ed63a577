package state

import (
	"bytes"

	"github.com/lightfence/lightfence/internal/spell"
)

// blank reports whether the open exercise has no answer yet.
func (d *Document) blank() bool { return len(d.Plan.Equalizers) == 0 }

// syncAttempt offers the attempt under way, once, when an exercise opens blank: from its link, its file or its seed.
func (s *Homework) syncAttempt() {
	if !s.InExercise() || !s.blank() || s.lookedUp != s.work {
		s.Dismiss(TopicAttempt)
	}
	if !s.InExercise() || s.lookedUp == s.work || !s.packed() {
		return
	}

	s.lookedUp = s.work
	s.underWay = s.findAttempt()
	if s.UnderWay() != "" && !s.Options.ReadOnly {
		s.inform(TopicAttempt, s.UnderWay())
		s.offer(TopicAttempt, "Go on with it", s.Resume)
	}
}

// findAttempt is the newest other saved work on the same exercise that has equalizers, or nil.
func (s *Homework) findAttempt() *SavedWork {
	for _, entry := range s.saving.SavedWork() {
		other := !entry.Open && entry.Key != s.work.from
		if other && len(entry.header.Equalizers) > 0 && bytes.Equal(entry.plan, s.network.packed) {
			return &entry
		}
	}
	return nil
}

// UnderWay tells of an earlier attempt at the open exercise, while the present one is blank. It is empty if there is none.
func (s *Homework) UnderWay() string {
	if s.lookedUp != s.work || s.underWay == nil || !s.blank() {
		return ""
	}
	return "This browser has an attempt at this exercise under way, with " + spell.Count(len(s.underWay.header.Equalizers), "equalizer") + "."
}

// Resume opens the attempt that UnderWay tells of.
func (s *Homework) Resume() { s.saving.OpenSaved(s.underWay.Key) }

// Doubt says why the present answer is probably not what the student means to hand in. It is empty if there is no such reason.
func (s *Homework) Doubt() string {
	switch {
	case s.blank():
		return "Your answer is empty: it has no equalizer."
	case s.OverBudget():
		return "Your answer is not valid: it is over the budget."
	case s.MissesTarget():
		return "Your answer is not valid: it misses the target."
	default:
		return ""
	}
}

// Insist lets the present answer be handed in despite its Doubt. Another move asks again.
func (s *Homework) Insist() { s.insisted = s.Plan }

// MayHandIn reports whether the present answer is measured and beyond doubt, or the student insists on it.
func (s *Homework) MayHandIn() bool {
	return s.insisted == s.Plan || s.measuring.Measure() != nil && s.Doubt() == ""
}
