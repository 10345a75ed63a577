package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// section is a run of a sheet's rows that belong to one table. Its end is known once its rows have been gone through.
type section struct {
	*Sheet
	whole *Sheet
	// number counts the sheet's sections from 1.
	number int
	// subject is what the section's title, or the keyword on each of its rows, says that it holds.
	subject draft.Role
	// next is where the following section starts, or zero.
	next int
	// lastRow is the number of the row that the section ends with, or zero if it ends with the sheet.
	lastRow int
	// chosen counts the sheet's sections if the user has chosen their rows.
	chosen int
}

func newSection(whole *Sheet, number, start int) *section {
	sheet := *whole
	s := &section{Sheet: &sheet, whole: whole, number: number}
	if whole.Keys != nil {
		return s
	}

	sheet.Rows = func(yield func(Row) bool) {
		var w watch
		for row := range whole.Rows {
			if row.At < start {
				continue
			}
			if w.endsBefore(row) {
				s.next = row.At
				s.lastRow = row.Number - 1
				s.subject = w.subject
				return
			}
			s.subject = w.subject
			if !w.isTitle && !yield(row) {
				return
			}
		}
	}
	return s
}

// following is nil unless the section is known to end before its sheet does.
func (s *section) following() *section {
	if s.next == 0 {
		return nil
	}
	return newSection(s.whole, s.number+1, s.next)
}

// watch follows the rows of a section to find where it ends.
type watch struct {
	subject draft.Role
	// isTitle is set if the last row was only the section's title.
	isTitle bool
	// rows counts those of data, and numbered those of them in a row that start with a number.
	rows, numbered int
	header         []string
	afterComment   bool
	// keyed counts the last rows that start with the keyword.
	keyword string
	keyed   int
	// square counts the last rows of one width.
	square, width   int
	hasZeroDiagonal bool

	// announced is the count above the rows. names holds the first cell of that many, and look is that of the last.
	announced int
	names     map[string]bool
	look      [3]int
}

func (w *watch) endsBefore(row Row) bool {
	title := titleOf(row)
	w.isTitle = title != "" && !row.comment
	switch {
	case title != "" && w.rows == 0:
		w.subject = title
		return false
	case title != "" && (!row.comment || w.subject != "" && w.subject != title):
		return true
	case row.comment:
		w.afterComment = true
		return false
	case w.rows > 0 && (w.startsAnew(row) || w.changesKeyword(row)), w.passesCount(row), w.passesSquare(row):
		return true
	}

	w.count(row)
	return false
}

// titleWords may stand in a section's title beside the word for what it holds.
const titleWords = " list table matrix section data of the number physical optical fibre fiber network node link edge demand "

// titleOf knows a row such as "Links", "[nodes]", "LINKS 21" or "# Traffic matrix".
func titleOf(row Row) draft.Role {
	const longest = 40
	if len(row.Cells) == 0 || len(row.Cells[0]) > longest {
		return ""
	}
	if !row.comment && (len(row.Cells) > 3 || !startsLikeTitle(row.Cells[0])) {
		return ""
	}

	line := strings.Join(row.Cells, " ")
	if row.comment {
		line, _, _ = strings.Cut(line, ":")
		return column.Subject(line)
	}

	words := column.Words(line)
	if len(words) == 2 && nodename.Digits(words[1]) {
		words = words[:1]
	}
	named := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return strings.Contains(titleWords, " "+word+" ") })
	isPlural := len(named) == 1 && isOneOf(named[0], "nodes", "vertices", "links", "edges", "arcs", "demands", "requests", "traffic", "routes", "lightpaths")
	isList := len(named) == 0 && len(words) == 2 && isOneOf(words[1], "list", "table", "section")
	isLabel := len(words) == 1 && len(named) == 0 && strings.HasSuffix(line, ":")
	isRowOfCells := len(row.Cells) > 1 && len(words) > 1 && strings.ContainsAny(row.line, ",;\t")
	isTitle := isPlural || isList || isLabel
	if isRowOfCells || !isTitle {
		return ""
	}
	return column.Subject(strings.Join(words, " "))
}

// startsLikeTitle spares most rows the look at their words.
func startsLikeTitle(text string) bool {
	const enough = 3
	text = strings.TrimLeft(text, "*[<-= ")
	return len(text) > enough && isOneOf(text[:enough], "nod", "ver", "lin", "edg", "arc", "dem", "req", "tra", "rou", "lig", "phy", "num")
}

// startsAnew knows, after an empty row, another header, or words below a table of numbers.
func (w *watch) startsAnew(row Row) bool {
	if !row.Gap && !w.afterComment || slices.Equal(row.Cells, w.header) || len(row.Cells) > headRows || slices.ContainsFunc(row.Cells, cell.IsNumber) {
		return false
	}
	if w.numbered > 1 && !strings.ContainsAny(row.Cells[0], "0123456789") && !isFootnote(row) {
		return true
	}

	cells := row.filled()
	certain := column.RateHeader(cells).Certain
	return row.Gap && certain > 1 && 2*certain > len(cells)
}

// keywordOf knows the lists in which each row starts with "node" or "link", or with a short word before a node's number.
func keywordOf(row Row) string {
	const longest = 6
	first := row.Cells[0]
	isWord := first != "" && len(first) <= longest && strings.Trim(first, "abcdefghijklmnopqrstuvwxyz") == ""
	switch {
	case len(row.Cells) > 2 && isWord && nodename.Digits(row.Cells[1]):
	case len(row.Cells) > 1 && isOneOf(first, "node", "router", "switch", "vertex", "link", "edge", "arc", "demand", "request"):
	default:
		return ""
	}
	return first
}

func (w *watch) changesKeyword(row Row) bool {
	return w.keyed > 1 && row.Cells[0] != w.keyword && (keywordOf(row) != "" || w.subject != "")
}

// passesSquare reports whether a matrix has ended at an empty row.
func (w *watch) passesSquare(row Row) bool {
	const smallest = 4
	return row.Gap && w.square >= smallest && w.square == w.width && len(row.Cells) == w.width && w.hasZeroDiagonal
}

// passesCount reports whether as many nodes as were announced have been listed, and something else follows.
func (w *watch) passesCount(row Row) bool {
	if w.announced < 2 || w.rows != w.announced+1 || len(w.names) != w.announced || lookOf(row) == w.look {
		return false
	}

	isCount := len(row.Cells) == 1 && nodename.Digits(row.Cells[0])
	isMatrix := w.look[0] >= w.announced
	if isMatrix || !isCount && len(row.Cells) < 2 {
		return isMatrix && isCount
	}
	w.subject = draft.AsNodes
	return true
}

// lookOf is a row's width, and whether its first two cells are text, whole numbers or other numbers.
func lookOf(row Row) [3]int {
	look := [3]int{len(row.Cells)}
	for c := range 2 {
		if nodename.Digits(row.Cell(c)) {
			look[c+1] = 1
		} else if cell.IsNumber(row.Cell(c)) {
			look[c+1] = 2
		}
	}
	return look
}

func (w *watch) count(row Row) {
	first := row.Cells[0]
	if w.rows == 0 && len(row.Cells) <= 2 && nodename.Digits(first) {
		w.announced, _ = strconv.Atoi(first)
		w.names = map[string]bool{}
	}
	w.countKeyword(row)

	if len(row.Cells) != w.width {
		w.square = 0
		w.width = len(row.Cells)
		w.hasZeroDiagonal = true
	}
	w.hasZeroDiagonal = w.hasZeroDiagonal && isEmpty(row.Cell(w.square))
	w.square++

	if w.rows > 0 && w.rows <= min(w.announced, draft.MaxNodes) {
		if w.rows > 2 && lookOf(row)[0] != w.look[0] {
			w.announced = 0
		}
		w.names[first] = true
		w.look = lookOf(row)
	}
	if w.header == nil && w.rows < headRows && !slices.ContainsFunc(row.Cells, cell.IsNumber) && column.RateHeader(row.Cells).Certain > 1 {
		w.header = slices.Clone(row.Cells)
	}

	w.rows++
	w.numbered++
	if first == "" || first[0] > '9' {
		w.numbered = 0
	}
	w.afterComment = false
}

func (w *watch) countKeyword(row Row) {
	if w.rows > headRows && w.keyed < 2 {
		return
	}
	if keyword := keywordOf(row); keyword != w.keyword || keyword == "" {
		w.keyword, w.keyed = keyword, 0
	}
	if w.keyword == "" {
		return
	}

	w.keyed++
	switch {
	case w.keyed != 2:
	case isOneOf(w.keyword, "router", "switch", "v", "n", "no"):
		w.subject = draft.AsNodes
	case isOneOf(w.keyword, "e", "l"):
		w.subject = draft.AsLinks
	default:
		w.subject = column.Subject(w.keyword)
	}
}
