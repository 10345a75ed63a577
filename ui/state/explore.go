package state

import (
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// syncPanel asks for what only the open panel shows.
func (s *Store) syncPanel() {
	s.syncCurves()
	s.syncTrace()
	if s.Panel == PanelLearn {
		if s.Entry = nil; s.work.exercise || s.Challenge {
			s.JamWorst()
		}
	}
	if s.Entry == nil {
		s.Attack.reset()
	} else {
		s.follow(&s.Attack, solver.Request{Task: solver.Jam, Entry: *s.Entry}, s.Spared)
	}
	if s.Panel == PanelPlace && s.Measure != nil && s.Measure.Plan == s.Plan {
		s.follow(&s.Reasons, solver.Request{Task: solver.Explain}, "")
	}
}

// follow keeps r up to date with the placement. Its last answer stays in view
// meanwhile if it is about the same network, so that the page does not flicker.
func (s *Store) follow(r *Result, req solver.Request, spared string) {
	type question struct {
		network *revision
		plan    *plan.Plan
		entry   solver.Entry
		spared  string
	}
	old, _ := r.key.(question)
	last := r.Response
	if old.network == s.network && r.Running {
		return
	}
	if r.expect(question{s.network, s.Plan, req.Entry, spared}) {
		req.Plan = s.planWithout(spared)
		s.run(r, "", Job{Request: req}, nil)
		if old.network == s.network {
			r.Response = last
		}
	}
}

// syncCurves runs the exact sweep beside the two others, which take turns.
func (s *Store) syncCurves() {
	for i, method := range Methods {
		q := s.search(method, Goal{})
		waits := method == solver.GRASP && s.Curves[i-1].Running
		if s.Curves[i].expect(q) && !waits && s.Panel == PanelCurve && s.Routed() {
			s.run(&s.Curves[i], "Trade-off curve: "+MethodName(method), s.job(solver.Sweep, q), nil)
		}
	}
}

func (s *Store) syncTrace() {
	q := s.search(solver.GRASP, s.Settings.Goal)
	q.grasp.Trace = s.TraceIteration
	if s.Trace.expect(q) && s.TraceIteration > 0 {
		s.run(&s.Trace, "Replaying GRASP", s.job(solver.Place, q), nil)
	}
}

// Reasoned returns the reasons for the current network's equalizers, once a worker has found them.
func (s *Store) Reasoned() []solver.Reason {
	if s.Reasons.Response == nil {
		return nil
	}
	return s.Reasons.Response.Reasons
}

// ShownAttack is the attack at Entry, or nil.
func (s *Store) ShownAttack() *solver.Attack {
	if s.Attack.Response == nil {
		return nil
	}
	return s.Attack.Response.Attack
}

// Jam shows the attack that enters a lightpath after the given number of its fibres.
func (s *Store) Jam(lightpath, hop int) { s.Entry = &solver.Entry{Lightpath: lightpath, Hop: hop} }

// Spare shows the attack that an equalizer prevents, as if it were taken out. Asked twice, it hides it again.
func (s *Store) Spare(reason solver.Reason) {
	again := s.Spared == reason.Node
	if s.Entry, s.Spared = nil, ""; again {
		return
	}
	if s.Spared = reason.Node; reason.Without != nil {
		s.Entry = &reason.Without.Entry
	}
}

// Attacked is the plan that the shown attack runs in.
func (s *Store) Attacked() *plan.Plan { return s.planWithout(s.Spared) }

func (s *Store) planWithout(equalizer string) *plan.Plan {
	return s.withEqualizers(without(s.Plan.Equalizers, equalizer), byHand).Plan
}

// JamWorst shows an attack that reaches maxLAR.
func (s *Store) JamWorst() {
	if s.Measure != nil && s.Measure.Worst != nil {
		s.Jam(s.Measure.Worst.Lightpath, s.Measure.Worst.Hop)
	}
}

// Show opens a panel, and clears from the map what the last one put there.
func (s *Store) Show(panel Panel) {
	if panel != s.Panel {
		s.Panel, s.Entry, s.Spared, s.TraceIteration = panel, nil, "", 0
	}
}
