package table

import (
	"iter"
	"strings"

	"github.com/lightfence/lightfence/internal/csvtable"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// separator is the character between cells, or one of the special values.
type separator byte

const (
	grid      separator = 0    // a workbook, whose cells need no splitting
	spaces    separator = ' '  // any run of spaces and tabs
	aligned   separator = 2    // two or more spaces
	wholeLine separator = '\n' // one cell a line
)

// splitter cuts text into rows.
type splitter struct {
	origin    *draft.Origin
	text      string
	at        int
	separator separator
}

//go:noinline
func textRows(origin *draft.Origin, text string, sep separator) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		s := &splitter{origin: origin, text: text, separator: sep}
		var cells []string
		gap, number := false, 1
		for s.at < len(text) && origin.Err == nil {
			row := Row{At: s.at, Number: number, Gap: gap}
			if c := text[s.at]; (c < '0' || c == 's') && s.isComment() {
				row.Cells, row.comment = s.commentCells(), true
			} else {
				cells = s.cells(cells[:0])
				row.Cells, row.width = TrimEnd(cells), len(cells)
			}
			row.line = text[row.At:min(s.at, len(text))]
			number += strings.Count(row.line, "\n")
			gap = len(row.Cells) == 0
			if !gap && !isRule(row.Cells) && origin.Err == nil && !yield(row) {
				return
			}
		}
	}
}

// TrimEnd drops the empty cells at the end of a row.
func TrimEnd(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// isRule knows the line under the header of a Markdown or printed table.
func isRule(cells []string) bool {
	last := cells[len(cells)-1]
	return len(last) >= 3 && last[1] < 'A' && strings.Trim(last, "-=:+ ") == "" && strings.Trim(strings.Join(cells, ""), "-=:+ ") == ""
}

// isComment takes a lone # before a separator as a column's name.
func (s *splitter) isComment() bool {
	rest := strings.TrimLeft(s.text[s.at:], " ")
	if strings.HasPrefix(rest, "#") {
		return !strings.HasPrefix(rest, "#N/A") && (len(rest) == 1 || rest[1] != byte(s.separator) || s.separator == spaces)
	}
	return strings.HasPrefix(rest, "%") || strings.HasPrefix(rest, "//") || s.at == 0 && strings.HasPrefix(rest, "sep=")
}

// commentCells splits a comment, which may be a header.
func (s *splitter) commentCells() []string {
	line, _, _ := strings.Cut(s.text[s.at:], "\n")
	s.at += len(line) + 1
	return recut(Row{line: line, comment: true}, s.separator)
}

// cells passes one row.
func (s *splitter) cells(cells []string) []string {
	start := s.at
	for s.origin.Within(start, len(cells), draft.MaxColumns, "columns") {
		cell := s.cell()
		if cell != "" && cell[0] == '\'' {
			cell = csvtable.Text(cell)
		}
		cells = append(cells, cell)
		s.at++
		if s.at > len(s.text) || s.text[s.at-1] == '\n' {
			break
		}
	}
	return cells
}

// cell stops at the separator or the end of the line.
func (s *splitter) cell() string {
	text, at, sep := s.text, s.at, byte(s.separator)
	loose := s.separator == spaces || s.separator == aligned
	for at < len(text) && (text[at] == ' ' || loose && text[at] == '\t') {
		at++
	}
	start, quoted := at, ""
	if at < len(text) && text[at] == '"' {
		quoted, at = s.quoted(at)
		start = at
	} else if loose && at < len(text) && (text[at] == '{' || strings.HasPrefix(text[at:], "# ")) {
		// A comment, or the attributes in an edge list of NetworkX, runs to the end of the line.
		rest, _, _ := strings.Cut(text[at:], "\n")
		s.at = at + len(rest)
		if text[at] == '#' {
			return ""
		}
		return strings.TrimSpace(rest)
	}
	for ; at < len(text); at++ {
		c := text[at]
		if c == sep || c == '\n' || loose && (c == '\t' || c == ' ' && strings.HasPrefix(text[at:], "  ")) {
			break
		}
	}
	s.at = at
	cell := text[start:at]
	if quoted != "" {
		cell = quoted + cell
	}
	if n := len(cell); n > 0 && ' ' < cell[0] && cell[0] < 0x80 && ' ' < cell[n-1] && cell[n-1] < 0x80 {
		return cell
	}
	return strings.TrimSpace(cell)
}

func (s *splitter) quoted(start int) (content string, end int) {
	for end = start + 1; ; end++ {
		length := strings.IndexByte(s.text[end:], '"')
		if length < 0 {
			s.origin.Failf(start, `a quote is not closed; add the closing ", or take the opening one out`)
			return "", len(s.text)
		}
		end += length + 1
		if end == len(s.text) || s.text[end] != '"' {
			return strings.ReplaceAll(s.text[start+1:end-1], `""`, `"`), end
		}
	}
}

// recut returns the cells of a row as another separator would part them.
func recut(row Row, sep separator) []string {
	line := strings.TrimSpace(row.line[:min(len(row.line), 1<<14)])
	if row.comment {
		line = strings.ReplaceAll(strings.TrimLeft(line, "#%/ "), `"`, "")
	}
	s := splitter{origin: draft.NewOrigin("", 0, nil), text: line, separator: sep}
	return TrimEnd(s.cells(nil))
}
