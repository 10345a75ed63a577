// Package format recognises files by their content and turns them into a plan.
package format

import (
	"errors"

	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// File is an input.
type File struct {
	Name    string
	Data    []byte
	Answers map[string]string
}

// Result is a valid plan and the account of how it was read.
type Result struct {
	Plan *plan.Plan
	// Formats names the format of each file.
	Formats  []string
	Warnings []string
	// Added is true if the files went into the open plan.
	Added bool
}

// Read turns files into a plan.
func Read(files []File, _ *plan.Plan) (*Result, error) {
	if len(files) != 1 {
		return nil, errors.New("give one plan file")
	}
	d := &draft.Draft{Origin: &draft.Origin{File: files[0].Name, Answers: files[0].Answers}}
	if len(files[0].Data) > draft.MaxBytes {
		return nil, d.TooLarge("the file", draft.MaxBytes)
	}
	data, err := gunzip(d.Origin, files[0].Data)
	if err != nil {
		return nil, err
	}
	text, err := charset.Decode(d.Origin, data)
	if err != nil {
		return nil, err
	}
	d.Place = draft.Lines(text)
	roots, err := jsondoc.Parse(d.Origin, text)
	if err != nil {
		return nil, err
	}
	if err := planfile.Read(d, roots[0]); err != nil {
		return nil, err
	}
	return &Result{Plan: d.Plan, Formats: []string{d.Format}, Warnings: d.Notes}, nil
}
