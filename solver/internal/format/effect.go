package format

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/graph"
	"github.com/lightfence/lightfence/solver/plan"
)

// withAnswer returns a copy of the files in which one has a further answer.
func withAnswer(files []File, file int, key, value string) []File {
	answers := map[string]string{}
	maps.Copy(answers, files[file].Answers)
	answers[key] = value

	files = slices.Clone(files)
	files[file].Answers = answers
	return files
}

// bindKinds holds a file's only table to what the user says that it holds, where no title says otherwise.
// The command line passes one answer to all files, so one that is shared may be meant for another.
func bindKinds(files []File, result *Result) (bound []File, changed bool) {
	bound = files
	for i, origin := range result.Files {
		kind := origin.Answer(draft.As)
		isShared := slices.ContainsFunc(result.Files, func(other *draft.Origin) bool { return other != origin && other.Answer(draft.As) == kind })
		isDeclared := origin.Err == nil && len(origin.Inferences) == 0
		if kind == "" || isShared || isDeclared || len(origin.Tables) != 1 || holds(origin, kind) {
			continue
		}
		if key := draft.Scoped(draft.As, origin.Tables[0].Name); origin.Answers[key] == "" {
			bound, changed = withAnswer(bound, i, key, kind), true
		}
	}
	return bound, changed
}

// holds reports whether a file was read as having what a value of the option As names.
func holds(origin *draft.Origin, kind string) bool {
	return slices.ContainsFunc(origin.Drafts, func(d *draft.Draft) bool {
		counts := map[draft.Role]int{draft.AsLinks: len(d.Links), draft.AsDemands: len(d.Demands), draft.AsRoutes: len(d.Routes)}
		return string(d.Role) == kind || counts[draft.Role(kind)] > 0
	})
}

// idleAnswers says why each answer that had no effect in any of its files had none.
func idleAnswers(files []File, result *Result) (notes []string) {
	type answer struct{ key, value string }
	reasons, tookEffect := map[answer][]string{}, map[answer]bool{}
	for i, file := range files {
		for key, value := range file.Answers {
			a := answer{key, value}
			reason := whyIdle(result.Files[i], key, result.Formats[i])
			if reason == "" || value == "" {
				tookEffect[a] = true
			}
			reasons[a] = append(reasons[a], "on "+result.Files[i].File+", since "+reason)
		}
	}

	for a, reason := range reasons {
		if option, _, _ := strings.Cut(a.key, ":"); !tookEffect[a] {
			notes = append(notes, fmt.Sprintf("The answer %.60q to --%s had no effect %s.", a.value, option, strings.Join(reason, ", nor ")))
		}
	}
	slices.Sort(notes)
	return notes
}

// whyIdle is empty for an answer that took effect.
func whyIdle(origin *draft.Origin, key, format string) string {
	option, name, isScoped := strings.Cut(key, ":")
	isNamed := func(t *draft.Table) bool { return t.Name == name || !isScoped }
	hasTable := slices.ContainsFunc(origin.Tables, isNamed)
	switch {
	case option == draft.Confirm, option == draft.As && !isScoped && holds(origin, origin.Answer(key)):
		return ""
	case option == draft.Rename && !origin.Heeded[key]:
		return fmt.Sprintf("no table or graph in it has the name %.40q", name)
	case option == draft.Skip && !origin.Heeded[key] && len(origin.Sheets) > 0:
		return "no such row of it is read"
	case len(origin.Tables) == 0 && (option == draft.As || option == draft.Columns):
		return "its format, " + format + ", says what each part is"
	case option == draft.As && !isScoped:
		return fmt.Sprintf("it reads as %s; to overrule that, name its table in front, as in %q", format, origin.Tables[0].Name+":"+origin.Answer(key))
	case !hasTable && (option == draft.As || option == draft.Columns):
		return fmt.Sprintf("it has no table %.40q", name)
	case option != draft.Columns && !origin.Heeded[key]:
		return "nothing in it depends on that"
	}
	return ""
}

// vetQuestion tries the answers on offer, and keeps those that give a plan that makes sense, or a further question.
func vetQuestion(question *draft.Question, files []File, open *plan.Plan, tables []*draft.Table) error {
	const largest = 1 << 20 // each trial reads all files again
	if slices.ContainsFunc(files, func(file File) bool { return len(file.Data) > largest }) {
		return question
	}

	isGuessed := slices.ContainsFunc(tables, func(t *draft.Table) bool { return t.Doubted && t.Guessed })
	var fault error
	question.Answers = slices.DeleteFunc(question.Answers, func(a draft.Answer) bool {
		trial, err := readScoped(withAnswer(files, question.File, question.Option, a.Value), open)
		if err == nil {
			return isGuessed && isScattered(trial.Plan)
		}
		next, isAsked := errors.AsType[*draft.Question](err)
		at, isPlaced := errors.AsType[*draft.Fault](err)
		if isAsked && next.Error() != question.Error() || !isPlaced || at.Origin.Index != question.File {
			return false
		}
		fault = cmp.Or(fault, err)
		return true
	})

	switch {
	case len(question.Answers) > 0:
		return question
	case fault != nil && fault.Error() != question.Error():
		return fmt.Errorf("%s. The likeliest answer leads to a fault: %w", question.Error(), fault)
	}
	return question.Unwrap()
}

// isScattered reports whether a plan's links fall into many small pieces, as those of two columns that are not their ends do.
func isScattered(p *plan.Plan) bool {
	index := nodename.NewIndex(p.Nodes)
	edges := make([][2]int32, len(p.Links))
	for i, link := range p.Links {
		edges[i] = [2]int32{index.IDs[link.From], index.IDs[link.To]}
	}
	return graph.Measure(edges).IsScattered()
}
