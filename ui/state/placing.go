package state

import (
	"time"

	"github.com/lightfence/lightfence/solver"
)

// patience is how long the page waits for a final answer before it shows early ones.
const patience = 500 * time.Millisecond

// MethodName is a method's name in running text.
func MethodName(method solver.Method) string {
	switch method {
	case solver.Greedy:
		return "Greedy"
	case solver.GRASP:
		return "GRASP"
	default:
		return "Exact"
	}
}

// Placing runs the methods for the present goal, and makes the chosen one's answer the placement.
type Placing struct {
	*Store
	Runs ByMethod

	measuring *Measuring
}

// Chosen is the chosen method's run.
func (s *Placing) Chosen() *Result { return &s.Runs[s.Settings.Chosen()] }

// near reports whether an answer is about to replace the placement, which is then not worth measuring.
func (s *Placing) near() bool { return s.origin == wanted && s.Chosen().Running && !s.Chosen().slow }

// Goal is that of the settings, with the limit in normal operation as a number. One that is the floor is not known until the plan is measured.
func (s *Placing) Goal() (goal Goal, known bool) {
	goal = s.Settings.Goal
	if !s.Holding() {
		goal.NormalTarget = 0
	} else if s.Settings.Scenarios.LowestNormal {
		goal.NormalTarget = s.measuring.floor()
		return goal, goal.NormalTarget > 0
	}
	return goal, true
}

// due forgets a method's answer to another question, and reports whether its run can begin.
func (s *Placing) due(i int) bool {
	goal, known := s.Goal()
	missing := s.Runs[i].expect(s.search(Methods[i], goal))
	return missing && known && s.Routed()
}

// syncChosen runs the chosen method, and adopts its answer if that is wanted.
func (s *Placing) syncChosen() {
	chosen := s.Settings.Chosen()
	r := &s.Runs[chosen]
	if s.due(chosen) {
		s.startRun(chosen)
	}

	_, known := s.Goal()
	if s.origin != wanted || !s.Routed() || !known {
		return
	}
	switch placement := r.Placement(); {
	case placement != nil && !r.Running:
		s.Document = s.withEqualizers(placement.Equalizers, solved)
	case placement != nil && r.slow:
		s.Document = s.withEqualizers(placement.Equalizers, wanted)
	case !r.Running:
		s.origin = byHand
	}
}

// syncOthers runs the other methods one at a time, once the chosen one's answer is measured or has proved slow.
func (s *Placing) syncOthers(measuring bool) {
	chosen, next, busy := s.Settings.Chosen(), -1, measuring
	for i := range Methods {
		r := &s.Runs[i]
		if s.due(i) && next < 0 {
			next = i
		}
		busy = busy || r.Running && (i != chosen || !r.slow)
	}
	if next >= 0 && !busy {
		s.startRun(next)
	}
}

func (s *Placing) startRun(i int) {
	goal, _ := s.Goal()
	r, q := &s.Runs[i], s.search(Methods[i], goal)
	s.run(r, "Placing equalizers: "+MethodName(q.method), s.job(solver.Place, q), nil)
	started := r.started
	s.Host.After(patience, func() { r.slow = r.slow || r.started.Equal(started) })
}

// Solve changes the settings, if change is not nil, and takes the chosen method's answer as the placement.
func (s *Placing) Solve(change func(*Settings)) {
	if s.Plan == nil {
		return
	}
	next := s.Document
	if change != nil {
		change(&next.Settings)
	}
	next.origin = wanted
	s.commit(next)
	s.Runs.Retry()
}

// SameRoutes reports whether all placements are measured on the same routes, so that a bound on one holds for the others.
// Attack-aware restoration finds other routes for each.
func (d *Document) SameRoutes() bool { return d.held().restoration != solver.AttackAwareRestoration }

// reference is the answer that the current placement is judged by: a proven one, or else the chosen method's.
func (s *Placing) reference() (r *Result, placement *solver.Placement) {
	for i := range s.Runs {
		if p := s.Runs[i].Placement(); p != nil && p.Optimal && s.SameRoutes() {
			return &s.Runs[i], p
		}
	}
	r = s.Chosen()
	return r, r.Placement()
}

// Optimum is the proven answer to the current goal, or nil.
func (s *Placing) Optimum() *solver.Placement {
	if _, p := s.reference(); p != nil && p.Optimal {
		return p
	}
	return nil
}
