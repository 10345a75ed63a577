package solver

import (
	"errors"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

func (j *job) read() (*Response, error) {
	if j.Routing.Add {
		return readWith(format.ReadOnTop, j.Files, j.Plan)
	}
	return readWith(format.Read, j.Files, j.Plan)
}

func readWith(read func([]format.File, *plan.Plan) (*format.Result, error), files []File, open *plan.Plan) (*Response, error) {
	inputs := make([]format.File, len(files))
	for i, file := range files {
		inputs[i] = format.File(file)
	}

	result, err := read(inputs, open)
	imported := &Import{Added: result.Added, Tables: tablesOf(result.Tables), NodeIDs: result.NodeIDs}
	imported.addMendable(result.Files, err)
	if err != nil {
		e := readError(err)
		if len(imported.Tables)+len(imported.Sheets)+len(imported.Problems) > 0 {
			e.Import = imported
		}
		return nil, e
	}

	for i, origin := range result.Files {
		file := ImportedFile{Name: files[i].Name, Format: result.Formats[i], MergedLinks: origin.Merged}
		if len(origin.Inferences) > 0 && origin.Answer(draft.Confirm) != "yes" {
			file.Inferred = true
			file.Inference = strings.Join(origin.Inferences, " ")
			file.Caveat = format.Attribute(origin, origin.Caveats[0], len(files))
		}
		imported.Files = append(imported.Files, file)
	}

	res := &Response{Plan: result.Plan, Import: imported}
	for i, text := range result.Warnings {
		kind := caveat.Remark
		switch {
		case slices.ContainsFunc(imported.Files, func(file ImportedFile) bool { return file.Caveat == text }):
			kind = caveat.Inferred
		case strings.HasPrefix(text, caveat.NoLinksGiven):
			kind = caveat.ImpliedLinks
		case i < len(result.Caveats):
			kind = caveat.Reading
		}
		res.note(caveat.Notes(kind, text)...)
	}
	res.checkExerciseModel()
	res.note(caveat.Notes(caveat.IgnoredOption, result.Idle...)...)
	return res, nil
}

func readError(err error) *Error {
	e := &Error{Kind: BadInput, Message: err.Error()}
	_, e.NeedsNetwork = errors.AsType[*draft.NeedsNetwork](err)
	if question, ok := errors.AsType[*draft.Question](err); ok {
		e.Choice = &Choice{File: question.File, Option: question.Option}
		for _, answer := range question.Answers {
			e.Choice.Answers = append(e.Choice.Answers, Answer(answer))
		}
	}
	return e
}

func tablesOf(files [][]*draft.Table) (tables []Table) {
	for file, inFile := range files {
		for _, t := range inFile {
			holds := t.Holds
			if holds == draft.Undecided {
				holds = ""
			}
			tables = append(tables, Table{
				File: file, Name: t.Name, Sheet: t.Sheet, FirstRow: t.FirstRow, LastRow: t.LastRow,
				Header: t.Header, Keyed: t.Keyed, Rows: t.Rows,
				Holds: string(holds), Matrix: t.Matrix, Roles: t.Roles, Unit: t.Unit, Doubted: t.Doubted,
			})
		}
	}
	return tables
}
