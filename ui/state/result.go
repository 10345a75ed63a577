package state

import (
	"cmp"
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
	if slices.Contains(followModel, job.Request.Task) {
		s.Settings.Model.ask(&job.Request)
		job.Request.KeepProtection = s.KeepsProtection()
	}

	key := r.key
	r.reset()
	*r = Result{Running: true, Label: label, key: key, started: time.Now(), ended: ended}
	if s.withholds(job) {
		*r = Result{Outcome: Outcome{Err: errWithheld}, key: key}
		return
	}
	r.cancel = s.Host.Solve(job, func(news solver.Progress) {
		r.Progress = news
		if news.Best != nil {
			r.Response = news.Best.WithoutIgnored()
		}
	}, func(outcome Outcome) {
		// The page sends its settings with every job, so an option that a task ignores is no news to the user.
		outcome.Response = cmp.Or(outcome.Response.WithoutIgnored(), r.Response)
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

// stop ends the job and keeps its best answer. One that waits for its turn does not begin.
func (r *Result) stop() {
	if r.Running {
		r.cancel()
		r.Stopped = true
		r.Elapsed = time.Since(r.started)
		r.end()
	} else if r.expect(r.key) {
		r.Stopped = true
	}
}

// retry lets a job that was stopped or failed begin again.
func (r *Result) retry() {
	if r.Stopped || r.Err != nil {
		r.reset()
	}
}

// ByMethod holds a job for each method, in the order of Methods.
type ByMethod [len(Methods)]Result

// Retry runs again the methods that were stopped or failed.
func (jobs *ByMethod) Retry() {
	for i := range jobs {
		jobs[i].retry()
	}
}

// from lists the jobs, beginning with one.
func (jobs *ByMethod) from(first int) (list []*Result) {
	for i := range jobs {
		list = append(list, &jobs[(first+i)%len(jobs)])
	}
	return list
}
