package state

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Goal is what a search aims at. With neither a target nor a budget, it aims at its default target.
type Goal struct {
	Target int      `json:"target,omitempty"`
	Budget *float64 `json:"budget,omitempty"`
	// ByCount makes the budget a number of new equalizers, whatever they cost.
	ByCount bool `json:"byCount,omitempty"`
	// NormalTarget is the limit in normal operation. It bounds the plan's own maxLAR where
	// the above speak of the worst scenario. Zero is no bound.
	NormalTarget int `json:"normalTarget,omitempty"`
}

// Aim takes another goal's target or budget, and keeps the limit in normal operation.
func (g *Goal) Aim(at Goal) {
	at.NormalTarget = g.NormalTarget
	*g = at
}

// Counted reports whether the goal is a budget of equalizers.
func (g *Goal) Counted() bool { return g.ByCount && g.Budget != nil }

// ask puts the goal into a request.
func (g *Goal) ask(req *solver.Request) {
	req.Target = g.Target
	req.NormalTarget = g.NormalTarget
	if g.Counted() {
		req.Count = new(int(*g.Budget))
	} else {
		req.Budget = g.Budget
	}
}

// String puts the goal in words that can follow "for".
func (g *Goal) String() string {
	switch {
	case g.Counted():
		return "at most " + spell.Count(int(*g.Budget), "new equalizer")
	case g.Budget != nil:
		return "a budget of " + Number(*g.Budget)
	case g.Target > 0:
		return "a target of " + strconv.Itoa(g.Target)
	default:
		return "the lowest possible maxLAR"
	}
}

// goalInWords is the goal with the scenarios that it speaks of, in words that can follow "for".
func (d *Document) goalInWords() string {
	text := d.Settings.String()
	if d.Holding() {
		text += " " + d.Held()
	}
	return text
}

// LimitsNormal reports whether the user has bounded the plan's own maxLAR beside the worst scenario's.
func (d *Document) LimitsNormal() bool {
	return d.Holding() && (d.Settings.NormalTarget > 0 || d.Settings.Scenarios.LowestNormal)
}

// tellNewGoal says so if new routes have replaced a goal or a limit that the user set.
func (s *Store) tellNewGoal(old Goal) {
	var changes []string
	before, now := old.String(), s.Settings.String()
	if before != now && (old.Budget != nil || old.Target > 0) {
		changes = append(changes, "The new routes have equalizers for "+now+", and no longer for "+before+".")
	}
	if old.NormalTarget > 0 && old.NormalTarget != s.Settings.NormalTarget {
		changes = append(changes, "The limit of "+strconv.Itoa(old.NormalTarget)+" in normal operation was for the earlier routes, and has ended.")
	}

	if len(changes) > 0 {
		s.inform(TopicGoal, strings.Join(changes, " "))
	}
}
