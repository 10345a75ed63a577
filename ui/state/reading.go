package state

import (
	"maps"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// input is what one Read gets. The worker puts the uploads after the files.
type input struct {
	files   []solver.File
	uploads []Upload
}

func (in input) join(more input) input {
	return input{files: slices.Concat(in.files, more.files), uploads: slices.Concat(in.uploads, more.uploads)}
}

func (in input) empty() bool { return len(in.files)+len(in.uploads) == 0 }

// file is the name of the file at a position of the request, and where its answers are.
func (in input) file(at int) (name string, answers *map[string]string) {
	if at < len(in.files) {
		return in.files[at].Name, &in.files[at].Answers
	}
	upload := &in.uploads[at-len(in.files)]
	return upload.Name, &upload.Answers
}

func (in input) names() []string {
	names := make([]string, len(in.files)+len(in.uploads))
	for at := range names {
		names[at], _ = in.file(at)
	}
	return names
}

// answered is a copy in which a file has more answers, and has lost those that are withdrawn.
func (in input) answered(file int, more map[string]string, withdrawn ...string) input {
	next := in.join(input{})
	_, answers := next.file(file)

	given := map[string]string{}
	maps.Copy(given, *answers)
	for _, option := range withdrawn {
		delete(given, option)
	}
	maps.Copy(given, more)

	*answers = given
	return next
}

// allAnswered is a copy in which every file has an answer. An empty value withdraws it.
func (in input) allAnswered(option, value string) input {
	var answer map[string]string
	if value != "" {
		answer = map[string]string{option: value}
	}
	for file := range in.names() {
		in = in.answered(file, answer, option)
	}
	return in
}

// reading is files with the plan that was open when they came. However often they are read, they are added to that plan or to none.
type reading struct {
	input
	base   *plan.Plan
	byHand bool
	// onExample is true if base is none of the user's work, and so takes no file that can stand alone.
	onExample bool
	// into is where the user wants files that could go either way.
	into Destination
	// caveats and inferences are those of reading the files that base came from.
	caveats, inferences []string
	// Files that are added continue this work, as long as this revision of it is open.
	work    *work
	network *revision
	// again is true if the files have been opened before.
	again bool
	// brought is true if they are the user's, and not named by the address or a host page.
	brought bool
	// decoded is true for text that the embedding page made of a file's bytes.
	decoded bool
}

func (d *Document) reading(in input) reading {
	return reading{
		input: in, base: d.Plan, byHand: d.origin == byHand, work: d.work, network: d.network,
		caveats: d.readingCaveats(), inferences: d.unconfirmed().Plan,
		onExample: d.untouchedExample() || d.InExercise() || d.work != nil && d.work.lesson,
	}
}

func (r reading) alone() reading {
	r.base = nil
	return r
}

func (r reading) job() Job {
	return Job{Request: solver.Request{Task: solver.Read, Plan: r.base, Files: r.files}, Uploads: r.uploads}
}
