// Package statetest is a browser for running the page natively: in tests, and to draw its first screen.
package statetest

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
)

// Host answers with the real solver, but only when the test lets a job run.
type Host struct {
	Shared, Own Memory
	// Broken fails every job, as when no worker can start.
	Broken bool
	// Thorough lets searches for routes take their usual effort.
	Thorough bool
	// Redraw is called after each answer.
	Redraw func()
	// Reader, if set, answers the task Read in the solver's place.
	Reader solver.Runner
	// Downloads are the files that the page has offered.
	Downloads []solver.File
	// Told is the last message to the embedding page.
	Told   []byte
	jobs   []*job
	timers []func()
}

type job struct {
	request solver.Request
	done    func(state.Outcome)
}

// Solve queues a job. An upload's Handle is its text.
func (h *Host) Solve(j state.Job, _ func(solver.Progress), done func(state.Outcome)) func() {
	queued := &job{j.Request, done}
	for _, upload := range j.Uploads {
		text, _ := upload.Handle.(string)
		file := solver.File{Name: upload.Name, Data: []byte(text), Answers: upload.Answers}
		queued.request.Files = append(slices.Clip(queued.request.Files), file)
	}
	if !h.Thorough {
		queued.request.Routing.Effort = 0.001 // what a search finds is not what these tests are about
	}
	h.jobs = append(h.jobs, queued)
	return func() { h.jobs = slices.DeleteFunc(h.jobs, func(other *job) bool { return other == queued }) }
}

// After queues a timer.
func (h *Host) After(_ time.Duration, do func()) { h.timers = append(h.timers, do) }

// Dawdle lets every timer run out before another job ends, as on a busy machine.
func (h *Host) Dawdle() {
	timers := h.timers
	h.timers = nil
	for _, do := range timers {
		do()
		h.Redraw()
	}
}

// Queued is the position of the first job of a task, or -1.
func (h *Host) Queued(task solver.Task) int {
	return slices.IndexFunc(h.jobs, func(j *job) bool { return j.request.Task == task })
}

// Waiting counts the queued jobs.
func (h *Host) Waiting() int { return len(h.jobs) }

// Finish runs the job at a position of the queue.
func (h *Host) Finish(at int) {
	j := h.jobs[at]
	h.jobs = slices.Delete(h.jobs, at, at+1)
	outcome := state.Outcome{Err: &solver.Error{Kind: solver.InternalFault, Message: "no worker"}}
	if !h.Broken {
		do := solver.Do
		if h.Reader != nil && j.request.Task == solver.Read {
			do = h.Reader
		}
		res, err := do(context.Background(), j.request, nil)
		outcome = state.Outcome{Response: res}
		errors.As(err, &outcome.Err)
	}
	j.done(outcome)
	h.Redraw()
}

// Settle runs jobs until none is left, and panics if they never end.
func (h *Host) Settle() {
	h.Redraw()
	for count := 0; len(h.jobs) > 0; count++ {
		if count > 100 {
			panic("the store keeps asking for work")
		}
		h.Finish(0)
	}
}

//revive:disable:exported state.Host and state.Storage describe the rest

func (h *Host) Saved() state.Storage                  { return h.Shared }
func (h *Host) Tab() state.Storage                    { return h.Own }
func (*Host) Fetch(string, func(state.Upload, error)) {}
func (*Host) ClearFragment()                          {}
func (h *Host) Tell(message []byte)                   { h.Told = message }
func (h *Host) Download(file solver.File)             { h.Downloads = append(h.Downloads, file) }
func (*Host) DownloadPNG(string, []byte, func(error)) {}
func (*Host) DownloadLicences()                       {}
func (*Host) Copy(string, func(error))                {}
func (*Host) Print()                                  {}
func (*Host) ChooseFiles()                            {}
func (*Host) PickFiles(bool, func([]state.Upload))    {}
func (*Host) Focus(string)                            {}
func (*Host) SetAttribute(string, string, string)     {}

// Memory is storage in a map.
type Memory map[string]string

func (m Memory) Keys() ([]string, error)        { return slices.Sorted(maps.Keys(m)), nil }
func (m Memory) Get(key string) (string, error) { return m[key], nil }
func (m Memory) Set(key, value string) error    { m[key] = value; return nil }
func (m Memory) Remove(key string) error        { delete(m, key); return nil }
