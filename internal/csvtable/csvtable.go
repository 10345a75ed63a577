// Package csvtable writes CSV that is safe to open in a spreadsheet.
package csvtable

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Write returns the rows as comma-separated UTF-8. A cell that a spreadsheet
// would run as a formula gets a leading apostrophe, which Text takes off again;
// numbers are left alone. There is a byte-order mark only if the table is not
// ASCII, since Excel needs it then and scripts trip over it.
func Write(rows [][]string) []byte {
	var out []byte
	for _, row := range rows {
		for i, cell := range row {
			if i > 0 {
				out = append(out, ',')
			}
			if needsGuard(cell) {
				cell = "'" + cell
			}
			// Spreadsheets also split at semicolons and tabs, which would let a formula start mid-cell.
			if strings.ContainsAny(cell, ",;\t\"\r\n") || cell != strings.TrimSpace(cell) || strings.HasPrefix(cell, "#") {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			out = append(out, cell...)
		}
		out = append(out, '\n')
	}
	if bytes.ContainsFunc(out, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return append([]byte("\uFEFF"), out...)
	}
	return out
}

// Text returns the text that Write was given for a cell.
func Text(cell string) string {
	if strings.HasPrefix(cell, "'") && needsGuard(cell[1:]) {
		return cell[1:]
	}
	return cell
}

// needsGuard looks past apostrophes, so that a cell that seems guarded already still reads back as it was.
func needsGuard(cell string) bool {
	text := strings.TrimLeft(cell, "' \t\r\n")
	return text != "" && strings.IndexByte("=+-@", text[0]) >= 0 && !isNumber(cell)
}

func isNumber(cell string) bool {
	_, err := strconv.ParseFloat(cell, 64)
	return err == nil && strings.Trim(cell, "0123456789+-.eE") == ""
}
