package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

const highestSeed = 1e9

// seeds offers the small exercises, one after the other or by number.
type seeds struct {
	homework *state.Homework
	form     control.Form
	next     float64
}

// start opens the next exercise.
func (s *seeds) start() {
	s.homework.Invent(uint64(s.next))
	s.next = min(s.next+1, highestSeed)
}

// another is start, but never opens the exercise that is open already, as after a reload.
func (s *seeds) another() {
	if open, known := s.homework.Seed(); known && open == uint64(s.next) {
		s.next++
	}
	s.start()
}

func (s *seeds) Render(v *view.Scope) g.Node {
	seed := s.next
	field := control.Number{ID: "exercise-seed", Label: "Seed", Value: &seed, Min: 0, Max: highestSeed, Whole: true, Set: func(x *float64) error {
		s.next = control.OrZero(x)
		return nil
	}}
	start := control.Button{ID: "invent", Label: "New small exercise", Class: "primary", Do: s.start}
	return g.Group{
		control.Pair(s.form.Number(v, field), start.Render(v)),
		control.Hint("Twelve nodes, chosen so that the greedy method misses the optimum. A seed gives the same exercise everywhere."),
	}
}
