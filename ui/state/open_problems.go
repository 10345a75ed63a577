package state

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver"
)

// Problem is a row or a name to mend, in words.
type Problem struct {
	solver.Problem
	Text string
	// Remedy labels the one click that mends it. It is empty if there is none.
	Remedy string

	// option and value are the answer that does so.
	option, value string
}

// problems words those that a reader found in these files.
func (in input) problems(found *solver.Import) (problems []Problem) {
	if found == nil {
		return nil
	}
	for _, p := range found.Problems {
		isExplained := slices.ContainsFunc(found.Problems, func(other solver.Problem) bool {
			return other.Kind == solver.UnknownName && other.File == p.File && other.Sheet == p.Sheet && other.Row == p.Row
		})
		if p.Kind != solver.BadRow || !isExplained {
			problems = append(problems, in.problem(p))
		}
	}
	return problems
}

func (in input) problem(found solver.Problem) Problem {
	p := Problem{Problem: found}
	name, nearest := "“"+p.Name+"”", "“"+p.Nearest+"”"
	switch p.Kind {
	case solver.NearName:
		p.Text = name + " is used once, and is a letter away from " + nearest + "."
		p.Remedy = "Merge " + name + " into " + nearest
	case solver.UnknownName:
		p.Text = "No node is called " + name + "."
		if nodename.IsMistyped(p.Name, p.Nearest) {
			p.Remedy = "Read " + name + " as " + nearest
		}
	case solver.RepeatedID:
		p.Text = "An earlier route has the id " + name + " too."
	default:
		p.Text = "It cannot be read as it is."
	}
	p.Text = in.place(found) + p.Text

	switch {
	case p.Kind == solver.NearName || p.Kind == solver.UnknownName:
		p.option, p.value = solver.RenameAnswer(p.Name), p.Nearest
	case p.Row > 0:
		_, answers := in.file(p.File)
		p.option = (&solver.Sheet{Name: p.Sheet}).SkipAnswer()
		p.value = strings.TrimPrefix((*answers)[p.option]+","+strconv.Itoa(p.Row), ",")
		p.Remedy = fmt.Sprintf("Skip row %d", p.Row)
		if p.Kind == solver.RepeatedID {
			p.Remedy += ", which repeats " + name
		}
	}
	return p
}

// place is where a problem is, as the start of a sentence.
func (in input) place(p solver.Problem) string {
	var parts []string
	if names := in.names(); len(names) > 1 {
		parts = append(parts, names[p.File])
	}
	if p.Sheet != "" {
		parts = append(parts, p.Sheet)
	}
	if p.Row > 0 {
		parts = append(parts, "row "+strconv.Itoa(p.Row))
	}
	if len(parts) == 0 {
		return ""
	}
	return strings.Join(parts, ", ") + ": "
}

// mended is a copy with a problem's remedy. A name means the same in all the files.
func (in input) mended(p Problem) input {
	if p.option == solver.RenameAnswer(p.Name) {
		return in.allAnswered(p.option, p.value)
	}
	return in.answered(p.File, map[string]string{p.option: p.value})
}

// mendSource reads the open plan's files again with a remedy. If that would leave edits behind, the preview says so first.
func (s *Opening) mendSource(p Problem) { s.readSourceAs(s.source.reading.mended(p)) }

// keepApart is mendSource for the files whose parallel links were merged.
func (s *Opening) keepApart() {
	in := s.source.reading.input
	for at, file := range s.source.found.Files {
		if file.MergedLinks > 0 {
			in = in.answered(at, map[string]string{solver.ParallelAnswer: "apart"})
		}
	}
	s.readSourceAs(in)
}

func (s *Opening) readSourceAs(in input) {
	r := s.source.reading
	if r.network != s.network {
		s.previewSource()
		s.Preview.change(in)
		return
	}
	r.input = in
	s.readOrShow(r, fileRefused)
}
