package state

import (
	"slices"
)

const (
	// maxUndo bounds the history. Documents share their unchanged lists, so a step is small.
	maxUndo = 100
	// maxUndoPlans bounds the plans in it, which share nothing. Older ones are still in the saved work.
	maxUndoPlans = 4
)

// Store holds the document and its history, which all subjects share. It reaches the browser and the user through the Visit.
type Store struct {
	*Visit
	Document
	undo, redo []Document
	earlier    []earlier
	// amendable is true while the last change is a move of a slider, which a further move may replace.
	amendable bool
}

// commit makes a change of the user's.
func (s *Store) commit(next Document) {
	if !s.admit(&next) {
		return
	}
	if next.work == s.work {
		s.touch()
	}
	if s.Plan != nil {
		s.undo = append(s.undo, s.Document)
		s.trimHistory()
	}
	s.redo = nil

	var losses []string
	if next.network != s.network {
		next.files, losses = next.files.fitted(next.Plan)
	}
	s.show(next)
	if len(losses) > 0 {
		s.inform(TopicScenarios, "Your scenario files follow the network. Undo brings their traffic back.", losses...)
	}
}

func (s *Store) trimHistory() {
	oldest, plans := len(s.undo)-1, 1
	for ; oldest > max(0, len(s.undo)-maxUndo); oldest-- {
		if s.undo[oldest-1].work == s.undo[oldest].work {
			continue
		}
		plans++
		if plans > maxUndoPlans {
			break
		}
	}
	s.undo = slices.Delete(s.undo, 0, oldest)
}

func (s *Store) show(next Document) {
	if next.work != s.work || next.source != s.source {
		s.Dismiss(TopicOpen)
	}
	s.Dismiss(TopicChange)
	s.Dismiss(TopicGoal)
	s.Dismiss(TopicScenarios)
	s.Document = next
	s.amendable = false
}

// CanUndo reports whether there is a step to go back to.
func (s *Store) CanUndo() bool { return len(s.undo) > 0 }

// CanRedo reports whether there is an undone step.
func (s *Store) CanRedo() bool { return len(s.redo) > 0 }

// Undo goes back one step.
func (s *Store) Undo() { s.travel(&s.undo, &s.redo) }

// Redo takes the last undone step again.
func (s *Store) Redo() { s.travel(&s.redo, &s.undo) }

func (s *Store) travel(from, to *[]Document) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	next := (*from)[last]
	*from = slices.Delete(*from, last, last+1)
	*to = append(*to, s.Document)
	s.show(next)
}
