package xlsx

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

func (w *workbook) sheet(name, part string) *table.Sheet {
	origin := *w.Origin
	origin.Place = func(row int) string { return fmt.Sprintf("sheet %.40q, row %d", name, row) }
	text := w.text(part)
	// Counting the rows that end in a value is far quicker than parsing them. One is the header.
	if len(text) > draft.MaxDemands*len("<row><c><v>1</v></c></row>") {
		filled := strings.Count(text, "</v></c></row>") + strings.Count(text, "</is></c></row>")
		w.Within(draft.Nowhere, filled-1, draft.MaxDemands, "rows in a sheet")
	}
	rows := func(yield func(table.Row) bool) {
		for data := range xmldoc.Root(w.inside(part), text).Children() {
			if data.Name == "sheetData" {
				w.rows(data, yield)
				return
			}
		}
	}
	return &table.Sheet{Origin: &origin, Name: name, Rows: rows}
}

func (w *workbook) rows(data xmldoc.Element, yield func(table.Row) bool) {
	var row table.Row
	// Far columns and shared texts let a small file stand for a huge table.
	size, filled := 0, 0
	for e := range data.Children() {
		number, _ := strconv.Atoi(e.Attr("r"))
		row.At, row.Cells = max(min(number, 1<<30), row.At+1), row.Cells[:0]
		column := -1
		for cell := range e.Children() {
			column = max(columnOf(cell.Attr("r")), column+1)
			value := w.value(cell)
			if value == "" || !w.Within(draft.Nowhere, column+1, draft.MaxColumns, "columns") {
				continue
			}
			if size += len(value) + column - len(row.Cells); size > draft.MaxWorkbook {
				w.Fail(w.TooLarge("the text of a sheet", draft.MaxWorkbook))
			}
			for len(row.Cells) < column {
				row.Cells = append(row.Cells, "")
			}
			row.Cells = append(row.Cells, value)
		}
		if len(row.Cells) == 0 {
			continue
		}
		if row.Gap, filled = row.At > filled+1, row.At; w.Err != nil || !yield(row) {
			return
		}
	}
}

// columnOf counts from 0 for a reference such as "AB12". It is -1 if there is none.
func columnOf(reference string) int {
	column := 0
	for i := 0; i < min(len(reference), 4) && 'A' <= reference[i] && reference[i] <= 'Z'; i++ {
		column = 26*column + int(reference[i]-'A') + 1
	}
	return column - 1
}

func (w *workbook) value(cell xmldoc.Element) string {
	value := ""
	for e := range cell.Children() {
		switch e.Name {
		case "v":
			value = strings.TrimSpace(e.Text())
		case "is":
			value = richText(e)
		}
	}
	if value == "" {
		return ""
	}
	switch cell.Attr("t") {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(w.strings) {
			w.Failf(draft.Nowhere, "the cell %.12s refers to a text that the workbook lacks; %s", cell.Attr("r"), resave)
			return ""
		}
		return w.strings[i]
	case "b":
		return strconv.FormatBool(value == "1")
	case "", "n":
		// Excel stores 1.1 as 1.1000000000000001.
		if len(value) > 16 {
			if x, ok := draft.Number(value); ok {
				return strconv.FormatFloat(x, 'g', -1, 64)
			}
		}
	}
	return value
}

// richText joins the runs of a text, without their phonetic guides.
func richText(item xmldoc.Element) string {
	var text strings.Builder
	for e := range item.Children() {
		switch e.Name {
		case "t":
			text.WriteString(e.Text())
		case "r":
			for run := range e.Children() {
				if run.Name == "t" {
					text.WriteString(run.Text())
				}
			}
		}
	}
	return strings.TrimSpace(strings.ReplaceAll(text.String(), "_x000D_", ""))
}
