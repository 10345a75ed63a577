package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// header is a row of titles.
type header struct {
	cells []string
	column.Heading
	// data is the place in the head of the first row below it, and titles the number of rows above it.
	data, titles int
	// width counts the empty titles at the end too.
	width int
}

// findHeader returns the row with the most known titles that makes sense of the rows below, or nil.
func (t *table) findHeader() *header {
	const mostTries = 4
	headers := t.possibleHeaders()
	slices.SortStableFunc(headers, func(a, b *header) int { return cmp.Compare(b.Known, a.Known) })
	for _, h := range headers[:min(len(headers), mostTries)] {
		if t.bearsOut(h) {
			return h
		}
	}
	return nil
}

func (t *table) possibleHeaders() (headers []*header) {
	const mostTitles = 24
	add := func(row Row, data, titles int) {
		if h := t.asHeader(row, data); h != nil {
			h.titles = titles
			headers = append(headers, h)
		}
	}

	for i, row := range t.head[:min(len(t.head), mostTitles)] {
		add(row, i+1, i)
	}
	for _, row := range slices.Backward(t.comments) {
		// Counts may stand on either side of such a comment.
		data := slices.IndexFunc(t.head, func(below Row) bool { return below.At > row.At && len(below.Cells) > 1 })
		if data == 0 {
			add(row, 0, 0)
		}
	}
	return headers
}

func (t *table) asHeader(row Row, data int) *header {
	const widest = 1024
	if len(row.Cells) > widest {
		return nil
	}

	below := t.head[data:]
	h := &header{cells: t.titlesIn(row, commonWidth(below)), data: data}
	h.width = max(len(h.cells), row.width-(len(row.Cells)-len(h.cells)))
	if data < len(t.head) && isUnitsRow(t.head[data]) {
		h.cells = slices.Clone(h.cells)
		for c := range h.cells {
			h.cells[c] = strings.TrimSpace(h.cells[c] + " " + t.head[data].Cell(c))
		}
		h.data++
	}

	h.Heading = column.RateHeader(h.cells)
	isSentence := t.separator == spaces && len(below) > 0 && len(h.cells) > commonWidth(below)+1 && evenRows(below) == len(below) && len(h.cells) > 2
	switch {
	case h.Known == 0, isSentence:
		return nil
	case !h.NamesEnds && 2*count(h.cells, cell.IsNumber) > h.Certain:
		return nil
	case h.Certain == 0 && t.hasLikeNames(row):
		return nil
	case row.comment && !t.fitsAsComment(h, commonWidth(below)):
		return nil
	}
	return h
}

// titlesIn cuts a header so that it fits its rows. Over rows with spaces, its titles often have spaces of their own.
func (t *table) titlesIn(row Row, width int) []string {
	if t.separator != spaces {
		return row.Cells
	}
	for _, sep := range []separator{'\t', aligned, ',', ';'} {
		if cells := recut(row, sep); len(cells) == width && len(row.Cells) != width && width > 1 {
			return cells
		}
	}

	cells := joinTails(row.Cells, func(text string) bool { return strings.ContainsAny(text[:1], "([") })
	if len(cells) > width {
		joined := joinTails(cells, func(text string) bool { return len(text) == 1 || isOneOf(text, "id", "node", "name") })
		if len(joined) == width {
			return joined
		}
	}
	return cells
}

// joinTails undoes the split of "length (km)" and of "Node A".
func joinTails(cells []string, isTail func(string) bool) (joined []string) {
	for _, text := range cells {
		if len(joined) > 0 && text != "" && isTail(text) {
			joined[len(joined)-1] += " " + text
		} else {
			joined = append(joined, text)
		}
	}
	return joined
}

// isUnitsRow knows a second row of the header, such as ",,km".
func isUnitsRow(row Row) bool {
	// Nodes may be called G, M and T.
	return slices.ContainsFunc(row.Cells, func(text string) bool { return len(text) != 1 || text == "-" }) &&
		!slices.ContainsFunc(row.Cells, func(text string) bool { return cell.Unit(text) == "" && strings.Trim(text, "-–()[]") != "" })
}

// hasLikeNames reports whether another row starts as this one does, as "N1,N2" and "N2,N3" do.
func (t *table) hasLikeNames(row Row) bool {
	stem := func(r Row) string { return strings.TrimRight(r.filled()[0], "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") }
	return slices.ContainsFunc(t.head, func(other Row) bool {
		if stem(other) != stem(row) || slices.Equal(other.Cells, row.Cells) {
			return false
		}
		rated := column.RateHeader(other.Cells[:min(len(other.Cells), 4)])
		return rated.Known > rated.Certain
	})
}

// bearsOut reports whether the rows below show a row to be their header, and not a title or the first of them.
func (t *table) bearsOut(h *header) bool {
	below := t.head[h.data:]
	if len(below) == 0 {
		isAlone := h.titles == 0 && len(t.head) == 1
		return h.Certain == len(h.cells) && h.Certain > 1 || isAlone && h.Certain > 0 && 2*h.Known >= len(h.cells) ||
			h.Certain > 1 && !slices.ContainsFunc(h.cells, cell.IsNumber) && (isAlone || 2*h.Certain > len(h.cells))
	}

	recurring := slices.ContainsFunc(below, func(row Row) bool {
		return !slices.Equal(row.Cells, h.cells) && slices.ContainsFunc(row.Cells[:min(len(row.Cells), headRows)], func(text string) bool {
			return cell.IsText(text) && slices.Contains(h.cells, text)
		})
	})
	if recurring && h.Certain < 2 || !h.NamesEnds && h.Certain < len(h.cells) && t.followsData(h) {
		return false
	}

	s := t.sampleOf(h.cells, below)
	proposal := column.Propose(s, column.Given{})
	isOneEnded := proposal.Has(column.From) != proposal.Has(column.To) && proposal.Holds != draft.AsRoutes && !proposal.Has(column.Neighbours)
	if proposal.Basis == column.Titles && (!isOneEnded || h.Certain > 1 && h.data > 0) {
		return true
	}

	width := commonWidth(below)
	isWideEnough := len(h.cells) == width || len(h.cells) > width && t.separator != spaces
	isFirst := h.titles == slices.IndexFunc(t.head, func(row Row) bool { return len(row.filled()) > 1 })
	if len(h.cells) < 2 || !isWideEnough || !isFirst || recurring || h.data <= 0 {
		return false
	}
	return h.Certain > 1 || h.Known == len(h.cells) || standsOverNumbers(h.cells, below)
}

// followsData reports whether the rows just above a would-be header are like those below it.
func (t *table) followsData(h *header) bool {
	if h.titles == 0 || t.head[h.titles].Gap {
		return false
	}

	above, below := t.head[h.titles-1], t.head[h.data:]
	return len(above.filled()) > 1 && slices.ContainsFunc(below, func(row Row) bool {
		return lookOf(row) == lookOf(above) && slices.ContainsFunc(above.filled(), func(text string) bool { return slices.Contains(row.Cells, text) })
	})
}

// standsOverNumbers reports whether a row has a word where the rows below have numbers.
func standsOverNumbers(cells []string, below []Row) bool {
	for c, text := range cells[:min(len(cells), headRows)] {
		numbers := count(below, func(row Row) bool { return cell.IsNumber(row.Cell(c)) })
		if cell.IsText(text) && !isNone(text) && numbers > 0 && 2*numbers >= len(below) {
			return true
		}
	}
	return false
}

// fitsAsComment reports whether a comment has a title for each column of rows so wide. One with more needs certain titles, and a separator.
func (t *table) fitsAsComment(h *header, width int) bool {
	if len(h.cells) < 2 || len(h.cells) < width {
		return false
	}
	return len(h.cells) == width || h.Certain >= 2 && t.separator != spaces
}
