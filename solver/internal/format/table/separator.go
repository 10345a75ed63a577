package table

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// TextSheet cuts delimited text or a plain list into rows.
func TextSheet(origin *draft.Origin, text string) *Sheet {
	sep, stated := separators[origin.Answer(draft.Separator)]
	if !stated {
		sep = findSeparator(text)
	}
	return &Sheet{Origin: origin, Rows: textRows(origin, text, sep), separator: sep, lines: strings.Count(text, "\n") + 1}
}

// ReadText reads the tables in a text.
func ReadText(origin *draft.Origin, text string) {
	sheet := TextSheet(origin, blankLines(origin, text))
	for name, sep := range separators {
		if sep == sheet.separator {
			origin.Sheets = []*draft.Sheet{{Origin: origin, Separator: name, Rows: rawLines(text)}}
		}
	}

	switch sheet.separator {
	case ',', ';':
		sheet.Format = "CSV"
	case '\t':
		sheet.Format = "TSV"
	default:
		sheet.Format = "Plain text"
	}

	head := sheet.Head()
	switch {
	case Read(origin, []*Sheet{sheet}):
	case len(head) == 0 && strings.TrimSpace(text) != "" && keepsRow(origin, "") != nil:
		sheet.Failf(draft.Nowhere, "no row is left to read; skip fewer")
	case len(head) == 0:
		sheet.Failf(draft.Nowhere, "the file is empty; save or export it again")
	default:
		sheet.Failf(head[0].At, "this is no format that Lightfence reads; %s", Expected)
	}
}

// Expected is the remedy for a file in which no table was found.
const Expected = "give a table a header such as from,to,km or from,to,demand or node,lon,lat or route"

// findSeparator prefers the one that reveals a header, and then the one that splits most rows.
func findSeparator(text string) separator {
	const sample = 1 << 18
	if rest, ok := strings.CutPrefix(text, "sep="); ok && rest != "" && strings.ContainsAny(rest[:1], ",;|\t") {
		return separator(rest[0])
	}
	// Cutting a line short does no harm here, since faults are not kept.
	split := func(sep separator) *table {
		origin := draft.NewOrigin("", 0, nil)
		t := (&Sheet{Origin: origin, Rows: textRows(origin, text[:min(len(text), sample)], sep), separator: sep}).peek()
		return &t
	}
	words, lines := split(spaces), split(wholeLine)
	switch most := len(lines.head) / 2; {
	case count(lines.head, func(row Row) bool {
		return cell.IsBracketed(row.Cells[0]) || cell.ShapeOf(row.line) != cell.NoShape && strings.HasSuffix(row.Cells[0], ")")
	}) > most:
		return wholeLine
	case count(words.head, func(row Row) bool { return strings.HasPrefix(row.Cell(2), "{") }) > most:
		return spaces
	}
	delimiters := []separator{'\t', ';', ',', '|'}
	counts := make([]int, len(delimiters))
	best, bestScore := spaces, 1
	for i, sep := range delimiters {
		t := split(sep)
		if h := t.findHeader(); h != nil && len(h.cells) > 1 && commonWidth(t.head) > 1 && h.Known > bestScore {
			best, bestScore = sep, h.Known
		}
		counts[i] = count(t.head, func(row Row) bool { return len(row.Cells) > 1 || row.width > 1 && sep != '\t' })
		if sep == '\t' && mixesTabsAndSpaces(t, words) || sep == ',' && hasOnlyDecimalCommas(words) {
			counts[i] = 0
		}
	}
	if best != spaces {
		return best
	}
	arrows := count(lines.head, func(row Row) bool { return cell.HasArrow(row.Cells[0]) })
	for i, sep := range delimiters {
		if 2*counts[i] > slices.Max(counts) && 3*counts[i] >= len(lines.head) {
			return sep
		}
	}
	hyphenated := count(lines.head, func(row Row) bool { return strings.Count(row.Cells[0], "-") > 0 && cell.IsText(lastWord(row.Cells[0])) })
	columns := split(aligned)
	switch {
	case commonWidth(columns.head) > 1 && evenRows(columns.head) > evenRows(words.head):
		return aligned
	case arrows > 0 && 2*arrows >= len(lines.head), hyphenated == len(lines.head) && evenRows(words.head) < len(words.head):
		return wholeLine
	case lines.findHeader() != nil && !strings.Contains(lines.head[0].Cells[0], " "):
		return wholeLine
	}
	return spaces
}

func lastWord(line string) string { return line[strings.LastIndexByte(line, ' ')+1:] }

// mixesTabsAndSpaces knows the lists of numbers in which either parts the columns.
func mixesTabsAndSpaces(byTabs, byWords *table) bool {
	mixed := false
	for _, row := range byTabs.head {
		if len(row.Cells) == 1 && cell.IsText(row.Cells[0]) && !strings.ContainsAny(row.Cells[0], "0123456789") {
			continue // a title or a legend
		}
		for _, text := range row.Cells {
			if strings.Trim(text, "0123456789.eE+- ") != "" {
				return false
			}
			mixed = mixed || strings.Contains(text, " ")
		}
	}
	return mixed && evenRows(byWords.head) >= evenRows(byTabs.head)
}

// hasOnlyDecimalCommas knows "A B 12,5".
func hasOnlyDecimalCommas(words *table) bool {
	for _, row := range words.head {
		if slices.ContainsFunc(row.Cells, func(text string) bool { return strings.Contains(text, ",") && cell.IsText(text) }) {
			return false
		}
	}
	return commonWidth(words.head) >= 3
}

func count[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}

// commonWidth is the number of cells that most rows have; in a tie, the later rows.
func commonWidth(rows []Row) (width int) {
	counts := map[int]int{}
	for _, row := range rows {
		if counts[len(row.Cells)]++; counts[len(row.Cells)] >= counts[width] {
			width = len(row.Cells)
		}
	}
	return width
}

// evenRows counts the rows of the common width.
func evenRows(rows []Row) int {
	width := commonWidth(rows)
	return count(rows, func(row Row) bool { return len(row.Cells) == width })
}
