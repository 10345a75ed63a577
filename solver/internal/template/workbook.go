package template

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// The names that Office Open XML (ECMA-376) gives its parts.
const (
	schemas      = "http://schemas.openxmlformats.org/"
	spreadsheet  = schemas + "spreadsheetml/2006/main"
	relationship = schemas + "officeDocument/2006/relationships"
	contentType  = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// Workbook is an xlsx file with a sheet for each of the Tables.
func Workbook() ([]byte, error) {
	var types, sheets, targets string
	var worksheets [][2]string
	for i, table := range Tables() {
		path := fmt.Sprintf("worksheets/sheet%d.xml", i+1)
		types += fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="%sworksheet+xml"/>`, path, contentType)
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="%[1]s"/>`, table.Name, i+1)
		targets += target(table.Name, "worksheet", path)
		worksheets = append(worksheets, [2]string{"xl/" + path, table.worksheet()})
	}

	return pack(append([][2]string{
		{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` + types + `</Types>`},
		{"_rels/.rels", relationships(target("workbook", "officeDocument", "xl/workbook.xml"))},
		{"xl/workbook.xml", `<workbook xmlns="` + spreadsheet + `" xmlns:r="` + relationship + `"><sheets>` + sheets + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", relationships(targets)},
	}, worksheets...))
}

func target(id, kind, path string) string {
	return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, relationship, kind, path)
}

func relationships(targets string) string {
	return `<Relationships xmlns="` + schemas + `package/2006/relationships">` + targets + `</Relationships>`
}

func (t Table) worksheet() string {
	var columns, rows strings.Builder
	for c, title := range strings.Split(t.Rows[0], ",") {
		width := 14
		if title == "route" {
			width = 40
		}
		fmt.Fprintf(&columns, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, c+1, width)
	}

	for r, row := range t.Rows {
		fmt.Fprintf(&rows, `<row r="%d">`, r+1)
		for c, text := range strings.Split(row, ",") {
			if _, err := strconv.ParseFloat(text, 64); err == nil {
				fmt.Fprintf(&rows, `<c r="%c%d"><v>%s</v></c>`, 'A'+c, r+1, text)
			} else if text != "" {
				fmt.Fprintf(&rows, `<c r="%c%d" t="inlineStr"><is><t>%s</t></is></c>`, 'A'+c, r+1, text)
			}
		}
		rows.WriteString("</row>")
	}
	return `<worksheet xmlns="` + spreadsheet + `"><cols>` + columns.String() + `</cols><sheetData>` + rows.String() + `</sheetData></worksheet>`
}

// pack zips the parts, each a name and its XML.
func pack(parts [][2]string) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, part := range parts {
		w, err := archive.Create(part[0])
		if err != nil {
			return nil, err
		}
		if _, err := io.WriteString(w, `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`+"\n"+part[1]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return packed.Bytes(), err
}
