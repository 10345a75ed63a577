package state

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// TrafficFiles reads files of routes or demands for the open network, one after the other, and leaves the plan as it is.
type TrafficFiles struct {
	*Store
	Job Result
	// Notes are what was assumed about the files that were last chosen, and Faults why some were refused.
	Notes, Faults []string
	Remedies      []Remedy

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
	t.Remedies = nil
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
	switch read := attemptOf(r); {
	case r.Stopped:
		t.queue = nil
		return
	case read.asks():
		t.question = r.Err
		return
	case r.Err != nil:
		t.refuse(file, r.Err)
	default:
		said := t.account(r.Response)
		// Scenarios come several at once and can be taken out again. Demands rewrite the plan, so a guess is confirmed first.
		if len(said.inferences) > 0 && !t.several {
			t.question = confirmation(said.inferences[0])
			return
		}
		t.accept(file, r.Response.Plan, said)
	}
	t.queue = t.queue[1:]
}

func confirmation(inference string) *solver.Error {
	yes := solver.Answer{Value: "yes", Label: confirmLabel}
	return &solver.Error{Message: inference, Choice: &solver.Choice{Option: solver.ConfirmAnswer, Answers: []solver.Answer{yes}}}
}

func (t *TrafficFiles) accept(file Upload, traffic *plan.Plan, said account) {
	t.Notes = slices.Concat(t.Notes, said.caveats, said.notes)
	traffic.Name = file.Name
	if err := t.take(traffic); err != nil {
		t.Faults = append(t.Faults, file.Name+": "+err.Error())
		return
	}
	if text := strings.Join(said.inferences, " "); text != t.unconfirmed().Scenarios[file.Name] {
		t.inferScenario(file.Name, text)
	}
}

// refuse lists a fault, and a remedy that reads the file again if one click can mend it.
func (t *TrafficFiles) refuse(file Upload, err *solver.Error) {
	t.Faults = append(t.Faults, err.Message)
	in := input{uploads: []Upload{file}}
	problems := in.problems(err.Import)
	if len(problems) == 0 || problems[0].Remedy == "" {
		return
	}

	label := problems[0].Remedy + " in " + file.Name
	t.Remedies = append(t.Remedies, Remedy{label, func() {
		t.Faults = without(t.Faults, err.Message)
		t.Remedies = slices.DeleteFunc(t.Remedies, func(r Remedy) bool { return r.Label == label })
		t.queue = slices.Concat(t.queue, in.mended(problems[0]).uploads)
	}})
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
