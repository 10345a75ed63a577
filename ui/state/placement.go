package state

import (
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// patience is how long the page waits for a final answer before it shows early ones.
const patience = 500 * time.Millisecond

// Measure is an evaluation with the plan that it describes, so that the two are never shown out of step.
type Measure struct {
	*solver.Evaluation
	Plan *plan.Plan
	// Equipped counts the new equalizers and Installed the installed ones.
	Equipped, Installed int
}

func newMeasure(p *plan.Plan, evaluation *solver.Evaluation) *Measure {
	m := &Measure{Evaluation: evaluation, Plan: p}
	for v, has := range Equipped(p, p.Equalizers) {
		switch {
		case p.Nodes[v].Site == plan.Installed:
			m.Installed++
		case has:
			m.Equipped++
		}
	}
	return m
}

// Equipped marks the nodes of p whose ids are listed.
func Equipped(p *plan.Plan, ids []string) []bool {
	listed := make(map[string]bool, len(ids))
	for _, id := range ids {
		listed[id] = true
	}
	marks := make([]bool, len(p.Nodes))
	for v := range marks {
		marks[v] = listed[p.Nodes[v].ID]
	}
	return marks
}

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

// syncChosen runs the chosen method, and adopts its answer if that is wanted.
func (s *Store) syncChosen() {
	chosen := s.Settings.Chosen()
	r := &s.Runs[chosen]
	if r.expect(s.search(Methods[chosen], s.Settings.Goal)) && s.Routed() {
		s.startRun(chosen)
	}
	if s.origin != wanted || !s.Routed() {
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
func (s *Store) syncOthers() {
	chosen, next, busy := s.Settings.Chosen(), -1, s.evaluation.Running
	for i, method := range Methods {
		r := &s.Runs[i]
		if r.expect(s.search(method, s.Settings.Goal)) && next < 0 {
			next = i
		}
		busy = busy || r.Running && (i != chosen || !r.slow)
	}
	if next >= 0 && !busy && s.Routed() {
		s.startRun(next)
	}
}

func (s *Store) startRun(i int) {
	r, q := &s.Runs[i], s.search(Methods[i], s.Settings.Goal)
	s.run(r, "Placing equalizers: "+MethodName(q.method), s.job(solver.Place, q), nil)
	started := r.started
	s.Host.After(patience, func() { r.slow = r.slow || r.started.Equal(started) })
}

// syncMeasure keeps one evaluation in flight at most, so that fast clicks do not queue up.
func (s *Store) syncMeasure() {
	placementIsNear := s.origin == wanted && !s.Runs[s.Settings.Chosen()].slow
	if !s.Routed() || placementIsNear || s.evaluation.Running {
		return
	}
	p, network := s.Plan, s.network
	type measured struct {
		plan    *plan.Plan
		network *revision
	}
	lost := s.Measure == nil && s.evaluation.Response != nil
	if !s.evaluation.expect(measured{p, network}) && !lost {
		return
	}
	s.run(&s.evaluation, "", Job{Request: solver.Request{Task: solver.Evaluate, Plan: p, Detail: true}}, func(r *Result) {
		switch {
		case network != s.network:
		case r.Err != nil:
			s.Measure = nil
			s.fail(TopicChange, "The plan could not be measured.", r.Err)
		default:
			s.Measure = newMeasure(p, r.Response.Evaluation)
		}
	})
}

// Toggle adds or removes the equalizer at a node.
func (s *Store) Toggle(v int) {
	node := &s.Plan.Nodes[v]
	switch {
	case s.Options.ReadOnly:
	case node.Site == plan.Installed:
		s.inform(TopicChange, node.Name()+" has an equalizer installed already.")
	case node.Site == plan.Forbidden:
		s.inform(TopicChange, node.Name()+" is marked as forbidden, so it cannot take an equalizer.")
	case slices.Contains(s.Plan.Equalizers, node.ID):
		s.SetEqualizers(without(s.Plan.Equalizers, node.ID))
	default:
		s.SetEqualizers(append(slices.Clone(s.Plan.Equalizers), node.ID))
	}
}

func without(ids []string, id string) []string {
	return slices.DeleteFunc(slices.Clone(ids), func(other string) bool { return other == id })
}

// SetEqualizers makes a placement by hand. No answer that is still on its way replaces it.
func (s *Store) SetEqualizers(ids []string) { s.commit(s.withEqualizers(ids, byHand)) }

// Adopt takes a point of a method's trade-off curve as the placement, and its maxLAR as the target.
func (s *Store) Adopt(method solver.Method, point solver.Point) {
	next := s.withEqualizers(point.Equalizers, solved)
	next.Settings.Method, next.Settings.Goal, next.Challenge = method, Goal{Target: point.MaxLAR}, false
	s.commit(next)
}
