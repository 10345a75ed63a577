package table

import (
	"iter"
	"strings"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

var separators = map[string]separator{
	"comma": ',', "semicolon": ';', "tab": '\t', "bar": '|', "space": spaces, "aligned": aligned, "none": wholeLine,
}

// chosenRows returns the answer to the option Rows for a sheet. It has been checked.
func chosenRows(origin *draft.Origin, sheet string) intake.Rows {
	rows, _ := intake.ParseRows(origin.AnswerFor(draft.Rows, &draft.Table{Name: sheet}))
	return rows
}

// keepsRow returns the test of a row's number, or nil if the user has left none out.
func keepsRow(origin *draft.Origin, sheet string) func(number int) bool {
	key := draft.Scoped(draft.Skip, sheet)
	if origin.Answers[key] == "" {
		key = draft.Skip
	}
	chosen := chosenRows(origin, sheet)
	skipped, _ := intake.ParseRows(origin.Answers[key])
	if chosen == nil && skipped == nil {
		return nil
	}
	return func(number int) bool {
		if chosen != nil && !chosen.Has(number) {
			return false
		}
		if skipped.Has(number) {
			// One answer may reach several files and sheets, so each says that it did.
			origin.Notef("Skipped %.60s among the rows of %s, as asked.", origin.Answer(key), (&draft.Table{Name: sheet}).Called())
		}
		return !skipped.Has(number)
	}
}

// blankLines turns the lines that the user has left out into spaces, so that not even an open quote in them counts, and the rest keep their places.
func blankLines(origin *draft.Origin, text string) string {
	keeps := keepsRow(origin, "")
	if keeps == nil {
		return text
	}

	var kept strings.Builder
	for line := range rawLines(text) {
		if !keeps(line.Number) {
			line.Text = strings.Repeat(" ", len(line.Text))
		}
		kept.WriteString(line.Text + "\n")
	}
	return kept.String()
}

func rawLines(text string) iter.Seq[draft.RawRow] {
	return func(yield func(draft.RawRow) bool) {
		var row draft.RawRow
		for line := range strings.Lines(text) {
			row = draft.RawRow{At: row.End, End: row.End + len(line), Number: row.Number + 1, Text: strings.TrimSuffix(line, "\n")}
			if !yield(row) {
				return
			}
		}
	}
}

// mendGrid records a sheet that is not text for the preview, and takes out the rows that the user has left out.
func (s *Sheet) mendGrid() {
	all := s.Rows
	s.Sheets = append(s.Sheets, &draft.Sheet{Origin: s.Origin, Name: s.Name, Rows: func(yield func(draft.RawRow) bool) {
		for row := range all {
			if !yield(draft.RawRow{At: row.At, End: row.At + 1, Number: row.Number, Text: strings.Join(row.Cells, "\t")}) {
				return
			}
		}
	}})
	if keeps := keepsRow(s.Origin, s.Name); keeps != nil {
		s.Rows = filter(all, func(row Row) bool { return keeps(row.Number) })
	}
}

func filter(rows iter.Seq[Row], keeps func(Row) bool) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		for row := range rows {
			if keeps(row) && !yield(row) {
				return
			}
		}
	}
}

// firstSections returns one for each range of rows that the user has chosen, or else the one from which the others are found.
func firstSections(whole *Sheet) (sections []*section) {
	ranges := chosenRows(whole.Origin, whole.Name)
	if ranges == nil {
		return []*section{newSection(whole, 1, draft.Nowhere)}
	}

	for i, r := range ranges {
		if ranges[:i].Has(r.First) || ranges[i+1:].Has(r.First) {
			whole.Failf(draft.Nowhere, "row %d is in two of the ranges that were chosen; give each row to one table", r.First)
		}
		sheet := *whole
		sheet.Rows = filter(whole.Rows, func(row Row) bool { return r.Has(row.Number) })
		if len(sheet.Head()) == 0 {
			whole.Failf(draft.Nowhere, "the rows that were chosen from %d on hold nothing; choose others", r.First)
		}
		sections = append(sections, &section{Sheet: &sheet, whole: whole, number: i + 1, chosen: len(ranges), lastRow: r.Last})
	}
	return sections
}
