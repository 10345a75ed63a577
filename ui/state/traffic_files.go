package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// TrafficFiles reads files of routes or demands for the open network, one after the other, and leaves the plan as it is.
type TrafficFiles struct {
	*Store
	Job Result
	// Notes are what was assumed about the files that were last chosen, and Faults why some were refused.
	Notes, Faults []string

	several  bool
	question *solver.Error
	// queue holds the files that are not read yet. The first may be waiting for an answer.
	queue []Upload
	// take gets each file's traffic, and may refuse it.
	take func(*plan.Plan) error
}

// Pick has the user choose the files to read.
func (t *TrafficFiles) Pick() { t.Host.PickFiles(t.several, t.Read) }

// Read begins to read files.
func (t *TrafficFiles) Read(uploads []Upload) {
	t.Job.reset()
	t.Job.key = t.network
	t.queue = uploads
	t.Notes = nil
	t.Faults = nil
	t.question = nil
}

func (t *TrafficFiles) sync() {
	if t.Job.key != t.network {
		t.Read(nil)
	}
	if len(t.queue) == 0 || t.Job.Running || t.question != nil {
		return
	}

	file := t.queue[0]
	job := Job{Request: solver.Request{Task: solver.ReadScenario, Plan: t.Plan}, Uploads: []Upload{file}}
	t.run(&t.Job, "Reading "+file.Name, job, func(r *Result) { t.finish(file, r) })
}

func (t *TrafficFiles) finish(file Upload, r *Result) {
	if r.Stopped {
		t.queue = nil
		return
	}
	if t.question = questionAbout(file, attemptOf(r)); t.question != nil {
		return
	}

	t.queue = t.queue[1:]
	if r.Err != nil {
		t.Faults = append(t.Faults, r.Err.Message)
		return
	}
	for _, note := range r.Response.Warnings {
		t.Notes = append(t.Notes, withoutFlags(note))
	}
	r.Response.Plan.Name = file.Name
	if err := t.take(r.Response.Plan); err != nil {
		t.Faults = append(t.Faults, file.Name+": "+err.Error())
	}
}

// questionAbout is the reader's own question, or one that confirms an inferred reading or mends a refusal. It is nil if there is none.
func questionAbout(file Upload, r attempt) *solver.Error {
	ask := func(message, option string, answer solver.Answer) *solver.Error {
		return &solver.Error{Message: message, Choice: &solver.Choice{Option: option, Answers: []solver.Answer{answer}}}
	}
	switch {
	case r.asks():
		return r.Err
	case r.Err == nil && r.found().Files[0].Inferred:
		return ask(inference(r.found().Files[0]), solver.ConfirmAnswer, solver.Answer{Value: "yes", Label: "It is right"})
	case r.Err == nil:
		return nil
	}

	problems := input{uploads: []Upload{file}}.problems(r.found())
	isWithoutRemedy := func(p Problem) bool { return p.Remedy == "" }
	if len(problems) == 0 || len(problems) > mostRemedies || slices.ContainsFunc(problems, isWithoutRemedy) {
		return nil
	}
	return ask(r.Err.Message, problems[0].option, solver.Answer{Value: problems[0].value, Label: problems[0].Remedy})
}

// Question is what must be known about a file before it is taken, or nil.
func (t *TrafficFiles) Question() *solver.Error { return t.question }

// Answer settles the Question, and reads its file again.
func (t *TrafficFiles) Answer(value string) {
	t.queue = input{uploads: t.queue}.answered(0, map[string]string{t.question.Choice.Option: value}).uploads
	t.question = nil
}

// Skip leaves out the file that the Question is about.
func (t *TrafficFiles) Skip() {
	t.queue = t.queue[1:]
	t.question = nil
}
