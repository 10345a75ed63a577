package state

import (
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

func (s *Store) stoppable() []*Result {
	results := []*Result{&s.opening, &s.Rerouting, &s.Study, &s.exporting, &s.Trace}
	for i := range Methods {
		results = append(results, &s.Runs[i], &s.Curves[i])
	}
	return results
}

// Busy is the job whose progress to show, or nil.
func (s *Store) Busy() *Result {
	for _, r := range s.stoppable() {
		if r.Running {
			return r
		}
	}
	return nil
}

// Stop ends the job that Busy shows, and keeps its best answer. The methods that queue behind it are skipped.
func (s *Store) Stop() {
	r := s.Busy()
	if r == nil {
		return
	}
	r.cancel()
	r.Stopped, r.Elapsed = true, time.Since(r.started)
	for _, queue := range []*[len(Methods)]Result{&s.Runs, &s.Curves} {
		for i := range queue {
			if r == &queue[i] {
				skipRest(queue)
			}
		}
	}
	r.end()
}

func skipRest(queue *[len(Methods)]Result) {
	for i := range queue {
		if r := &queue[i]; r.expect(r.key) {
			r.Stopped = true
		}
	}
}
