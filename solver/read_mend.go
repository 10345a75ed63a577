package solver

import (
	"errors"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// The keys of a File's Answers that speak of the whole file.
const (
	// ConfirmAnswer with the value "yes" accepts an inferred reading.
	ConfirmAnswer = draft.Confirm
	// SeparatorAnswer says what parts the cells of a text: "comma", "semicolon", "tab", "bar", "space",
	// "aligned" for two spaces or more, or "none".
	SeparatorAnswer = draft.Separator
	// ParallelAnswer says what becomes of several links between two nodes: "merge" or "apart".
	// Without it they stay apart only if Lightfence wrote them so, or if routes name their links.
	ParallelAnswer = draft.Parallel
)

// RenameAnswer is the key of a File's Answers whose value replaces a name. If a node has the new name already, the two are merged.
func RenameAnswer(name string) string { return draft.Scoped(draft.Rename, name) }

// Sheet is the rows of a text, a worksheet or a list of records, before any is chosen or skipped.
type Sheet struct {
	// File is a position in the request's Files.
	File int `json:"file"`
	// Name is empty for a text.
	Name string `json:"name,omitempty"`
	// Separator is the value of SeparatorAnswer that a text was read with. It is empty for other sheets.
	Separator string `json:"separator,omitempty"`
	// Rows has the first 500, and the later ones that have a Problem. More is true if some are not shown.
	Rows []SheetRow `json:"rows"`
	More bool       `json:"more,omitempty"`
}

// SheetRow is a line of a text, or a row's cells with tabs between them. A long one is cut short.
type SheetRow struct {
	// Number counts from 1.
	Number int    `json:"number"`
	Text   string `json:"text"`
}

// RowsAnswer is the key of a File's Answers that chooses the sheet's rows, as in "3-16" or "3-16,18-".
// Each range is one table. Of several, the first is called "table 1", after the sheet's name if it has one.
func (s *Sheet) RowsAnswer() string { return draft.Scoped(draft.Rows, s.Name) }

// SkipAnswer is the key of a File's Answers that leaves out some of the sheet's rows, as in "7,12-14".
func (s *Sheet) SkipAnswer() string { return draft.Scoped(draft.Skip, s.Name) }

// ProblemKind says what is wrong, and so what would mend it.
type ProblemKind string

// The kinds of Problem.
const (
	BadRow      ProblemKind = draft.BadRow      // the Error is about the row; skip it
	UnknownName ProblemKind = draft.UnknownName // no node has the Name; rename it
	NearName    ProblemKind = draft.NearName    // the Name is used once, and is a letter away from a common one; rename it
	RepeatedID  ProblemKind = draft.RepeatedID  // an earlier route has the Name as its id too; skip the row
)

// Problem is a row or a name that the user could mend.
type Problem struct {
	Kind ProblemKind `json:"kind"`
	// File is a position in the request's Files. Row is a Number in the Sheet of that name, or zero if the problem is in no sheet.
	File  int    `json:"file"`
	Sheet string `json:"sheet,omitempty"`
	Row   int    `json:"row,omitempty"`
	Name  string `json:"name,omitempty"`
	// Nearest is the node that the Name most likely stands for.
	Nearest string `json:"nearest,omitempty"`
}

// addMendable adds the sheets and problems of the files. err is that of the reading, or nil.
func (im *Import) addMendable(files []*draft.Origin, err error) {
	if fault, ok := errors.AsType[*draft.Fault](err); ok && fault.At != draft.Nowhere {
		fault.Origin.Report(draft.Problem{Kind: draft.BadRow, At: fault.At})
	}

	for _, file := range files {
		problems := make([]Problem, len(file.Problems))
		for i, p := range file.Problems {
			problems[i] = Problem{Kind: ProblemKind(p.Kind), File: file.Index, Name: p.Name, Nearest: p.Nearest}
		}
		for _, sheet := range file.Sheets {
			file.Err = nil // or the sheet would yield no rows
			im.Sheets = append(im.Sheets, excerpt(sheet, problems))
		}
		im.Problems = append(im.Problems, slices.DeleteFunc(problems, func(p Problem) bool { return p.Kind == BadRow && p.Row == 0 })...)
	}
}

// excerpt takes the rows to show, and fills in the row of each of the file's problems that is in the sheet.
func excerpt(sheet *draft.Sheet, problems []Problem) Sheet {
	const mostShown, mostSearched, longestRow = 500, 50_000, 200
	shown := Sheet{File: sheet.Origin.Index, Name: sheet.Name, Separator: sheet.Separator, Rows: []SheetRow{}}
	for row := range sheet.Rows {
		isWanted, isPending := len(shown.Rows) < mostShown, false
		for i, p := range sheet.Origin.Problems {
			switch {
			case p.Origin != sheet.Origin, p.At < row.At:
			case p.At < row.End:
				problems[i].Sheet, problems[i].Row = sheet.Name, row.Number
				isWanted = true
			default:
				isPending = true
			}
		}

		if isWanted {
			text := strings.ToValidUTF8(row.Text[:min(len(row.Text), longestRow)], "")
			shown.Rows = append(shown.Rows, SheetRow{Number: row.Number, Text: strings.Clone(text)})
			continue
		}
		shown.More = true
		if !isPending || row.Number > mostSearched {
			break
		}
	}
	return shown
}
