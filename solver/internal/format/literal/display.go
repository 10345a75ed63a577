package literal

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// display is a matrix as MATLAB and Octave show it: perhaps in blocks of columns, and under a common factor.
type display struct {
	// rows has the JSON of each row's cells so far, and at its first place in the text.
	rows [][]byte
	at   []int
	// row is the next one of the current block, and columns counts those of the blocks that have begun.
	row, columns int
	// width is that of the current block.
	width int
	// exponent is that of the factor, such as "e+03".
	exponent string
}

// startsDisplay knows one that was copied without its name.
func startsDisplay(c cursor) bool {
	if !c.has("Column") && !c.has("1") {
		return false
	}
	words := strings.Fields(firstLine(c))
	return firstColumn(words) == "1" || exponentOf(words) != ""
}

// firstLine is cut short, since it is looked at for every statement on it.
func firstLine(c cursor) string {
	const longest = 60
	c.text = c.text[:min(len(c.text), c.at+longest)]
	return c.restOfLine()
}

// firstColumn returns the 9 of "Columns 9 through 14", "Columns 9 and 10:" or "Column 9", or "".
func firstColumn(words []string) string {
	isRange := len(words) == 4 && words[0] == "Columns" && (words[2] == "through" || words[2] == "and")
	if !isRange && (len(words) != 2 || words[0] != "Column") {
		return ""
	}
	return strings.TrimSuffix(words[1], ":")
}

// exponentOf returns the e+03 of "1.0e+03 *", or "".
func exponentOf(words []string) string {
	if len(words) != 2 || words[1] != "*" {
		return ""
	}
	one, exponent, _ := strings.Cut(words[0], "e")
	if _, ok := draft.Number(words[0]); !ok || nodename.WholeNumber(one) != "1" {
		return ""
	}
	return "e" + exponent
}

// isSize knows "14×14 logical array" and "14x14 uint16 matrix".
func isSize(line string) bool {
	size, _, _ := strings.Cut(strings.TrimSpace(line), " ")
	rows, columns, _ := strings.Cut(strings.Replace(size, "×", "x", 1), "x")
	return nodename.Digits(rows) && nodename.Digits(columns)
}

// display writes the matrix that starts below an =, or at the cursor. It reports whether there is one.
func (t *translator) display(name string) bool {
	if !t.atLineEnd() && !isSize(firstLine(t.cursor)) && !startsDisplay(t.cursor) {
		return false
	}

	const mostAbove = 16 // lines before the first row
	var d display
	start := t.at
	for lines := 0; t.at < len(t.text) && t.origin.Err == nil && (lines < mostAbove || len(d.rows) > 0); lines++ {
		at := t.at
		if line := t.restOfLine(); !t.displayLine(&d, at, line) {
			t.at = at
			break
		}
		t.accept("\n")
	}
	if len(d.rows) < 2 {
		t.at = start
		return false
	}

	t.endBlock(&d, t.at)
	end := t.at
	m := t.begin(name)
	t.at = d.at[0]
	t.mark()
	t.out = append(t.out, '[')
	for r, row := range d.rows {
		t.at = d.at[r]
		t.mark()
		t.out = append(append(append(t.out, '['), row...), "],"...)
	}
	t.out[len(t.out)-1] = ']'
	t.at = end
	t.matlab = true
	t.keep(m, true)
	return true
}

// displayLine reports whether a line is part of the display.
func (t *translator) displayLine(d *display, at int, line string) bool {
	if !t.origin.Within(at, len(line), draft.MaxColumns*32, "characters on a line of a matrix") {
		return false
	}
	switch words := strings.Fields(line); {
	case len(words) == 0, len(d.rows) == 0 && isSize(line):
	case len(d.rows) == 0 && exponentOf(words) != "":
		d.exponent = exponentOf(words)
	case firstColumn(words) != "":
		t.endBlock(d, at)
		if firstColumn(words) != strconv.Itoa(d.columns+1) {
			t.origin.Failf(at, "column %d of the matrix should come here; copy the whole of it again", d.columns+1)
		}
	case strings.ContainsAny(line, "⋮⋯") || strings.Contains(line, "...") && (len(d.rows) > 0 || isDigit(words[0][0])):
		t.tabular = true
		t.elided(at)
	case t.plainValue(words[0]) == "" || strings.Contains(line, "=") || len(words) == 1 && isLetter(line[0]):
		return false
	default:
		t.displayRow(d, at, words)
	}
	return true
}

func (t *translator) displayRow(d *display, at int, words []string) {
	if d.columns == 0 && t.origin.Within(at, len(d.rows)+1, draft.MaxDemands, "rows") {
		d.rows, d.at = append(d.rows, nil), append(d.at, at)
	}
	if d.row == len(d.rows) {
		t.origin.Failf(at, "this block of columns has more rows than the first; copy the matrix again")
		return
	}
	if d.row == 0 {
		d.width = len(words)
	}
	if len(words) != d.width {
		t.origin.Failf(at, "the row has %d values where the first has %d; give each row as many", len(words), d.width)
	}

	row := d.rows[d.row]
	for _, word := range words {
		if len(row) > 0 {
			row = append(row, ',')
		}
		row = append(row, t.displayCell(d, at, word)...)
	}
	d.rows[d.row] = row
	d.row++
}

func (t *translator) displayCell(d *display, at int, word string) string {
	cell := t.plainValue(word)
	switch scaled := spellNumber(word + d.exponent); {
	case cell == "":
		t.origin.Failf(at, "the matrix has %.20q where a number should be; correct it", word)
	case d.exponent != "" && cell == "0" && word != "0":
		// MATLAB shows a true zero without decimals.
		t.tabular = true
		t.origin.Failf(at, "the common factor has rounded a value to %.20s; show the matrix again after the command format long g", word)
	case scaled != "":
		return scaled
	}
	return cell
}

func (t *translator) endBlock(d *display, at int) {
	if d.row != len(d.rows) {
		t.origin.Failf(at, "the block of columns above has fewer rows than the first; copy the whole of the matrix again")
	}
	if d.row > 0 {
		t.tabular = t.tabular || d.row > 1
		d.columns += d.width
	}
	d.row = 0
}
