package state

import (
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver"
)

// Result is the state of one job: not begun, running, or ended.
type Result struct {
	// Outcome's Response is the best answer so far while the job runs, and after Stop.
	Outcome
	Running bool
	// Stopped is true if the user ended the job.
	Stopped  bool
	Label    string
	Progress solver.Progress

	key     any
	started time.Time
	// slow is set once the job has run long enough for its early answers to be worth showing.
	slow   bool
	cancel func()
	ended  func(*Result)
}

// Placement is the job's placement, or nil.
func (r *Result) Placement() *solver.Placement {
	if r.Response == nil {
		return nil
	}
	return r.Response.Placement
}

// reset ends the job and forgets it, so that a late answer has nowhere to land.
func (r *Result) reset() {
	if r.Running {
		r.cancel()
	}
	*r = Result{}
}

// expect forgets a result that answers another question than key, and reports whether a job must be started.
func (r *Result) expect(key any) bool {
	if r.key != key {
		r.reset()
		r.key = key
	}
	return !r.Running && !r.Stopped && r.Response == nil && r.Err == nil
}

// run starts a job in r. One with a label shows progress and can be stopped. Ended may be nil.
func (s *Store) run(r *Result, label string, job Job, ended func(*Result)) {
	key := r.key
	r.reset()
	*r = Result{Running: true, Label: label, key: key, started: time.Now(), ended: ended}
	r.cancel = s.Host.Solve(job, func(news solver.Progress) {
		r.Progress = news
		if news.Best != nil {
			r.Response = news.Best
		}
	}, func(outcome Outcome) {
		if outcome.Response == nil {
			outcome.Response = r.Response
		}
		r.Outcome = outcome
		r.end()
	})
}

func (r *Result) end() {
	r.Running = false
	if r.ended != nil {
		r.ended(r)
	}
}

// stoppable lists the jobs that show progress, the most important first. Those in one list are stopped together.
func (s *Store) stoppable() [][]*Result {
	methods := func(results *[len(Methods)]Result) (list []*Result) {
		for i := range results {
			list = append(list, &results[(s.Settings.Chosen()+i)%len(results)])
		}
		return list
	}
	return [][]*Result{{&s.opening}, {&s.Rerouting}, {&s.Study}, {&s.exporting}, {&s.Trace}, methods(&s.Runs), methods(&s.Curves)}
}

func (s *Store) busy() (shown *Result, together []*Result) {
	for _, list := range s.stoppable() {
		if i := slices.IndexFunc(list, func(r *Result) bool { return r.Running }); i >= 0 {
			return list[i], list
		}
	}
	return nil, nil
}

// Busy is the job whose progress to show, or nil.
func (s *Store) Busy() *Result {
	shown, _ := s.busy()
	return shown
}

// Stop ends the job that Busy shows, and the other methods with it. Each keeps its best answer.
func (s *Store) Stop() {
	_, together := s.busy()
	for _, r := range together {
		if r.Running {
			r.cancel()
			r.Stopped, r.Elapsed = true, time.Since(r.started)
			r.end()
		} else if r.expect(r.key) {
			r.Stopped = true
		}
	}
}
