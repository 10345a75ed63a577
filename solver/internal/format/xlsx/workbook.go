// Package xlsx gives the cells of an Excel workbook as text. It reads values
// only: no styles, and of a formula its last result.
package xlsx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/table"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

const (
	maxParts  = 10_000
	maxSheets = 100
	resave    = "open it in a spreadsheet program and save it again as xlsx or CSV"
)

// Is reports whether data is a zip archive, as a workbook is.
func Is(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

type workbook struct {
	*draft.Origin
	parts   map[string]*zip.File
	strings []string
}

// Sheets returns the visible sheets.
func Sheets(origin *draft.Origin, data []byte) []*table.Sheet {
	origin.Format = "Excel workbook"
	w := &workbook{Origin: origin, parts: map[string]*zip.File{}}
	if w.open(data); w.Err != nil {
		return nil
	}
	targets := map[string]string{}
	shared := "xl/sharedStrings.xml"
	for e := range w.root("xl/_rels/workbook.xml.rels").Children() {
		target := e.Attr("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join("xl", target)
		}
		if targets[e.Attr("Id")] = target; strings.HasSuffix(e.Attr("Type"), "/sharedStrings") {
			shared = target
		}
	}
	if w.parts[partKey(shared)] != nil {
		for item := range w.root(shared).Children() {
			if w.Within(draft.Nowhere, len(w.strings)+1, draft.MaxContainers, "different texts") {
				w.strings = append(w.strings, richText(item))
			}
		}
	}
	var sheets []*table.Sheet
	hidden := 0
	for list := range w.root("xl/workbook.xml").Children() {
		for e := range list.Children() {
			if e.Name == "sheet" && strings.HasSuffix(strings.ToLower(e.Attr("state")), "hidden") {
				hidden++
			} else if e.Name == "sheet" && w.Within(draft.Nowhere, len(sheets)+1, maxSheets, "sheets") {
				sheets = append(sheets, w.sheet(e.Attr("name"), targets[e.Attr("id")]))
			}
		}
	}
	w.NoteCount("Skipped %s.", hidden, "hidden sheet")
	return sheets
}

// open checks the sizes that the archive declares. Package zip holds each part to its own.
func (w *workbook) open(data []byte) {
	if !w.Within(draft.Nowhere, bytes.Count(data, []byte("PK\x01\x02")), maxParts, "parts in the archive") {
		return
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		w.Failf(draft.Nowhere, "the workbook is damaged or cut short (%w); get the whole file again", err)
		return
	}
	var size uint64
	for _, part := range archive.File {
		w.parts[partKey(part.Name)] = part
		size += min(part.UncompressedSize64, draft.MaxWorkbook+1)
	}
	if size > draft.MaxWorkbook {
		w.Fail(w.TooLarge("the unpacked workbook", draft.MaxWorkbook))
	} else if w.parts["xl/workbook.xml"] == nil {
		w.Failf(draft.Nowhere, "this zip archive is not an xlsx workbook; unpack it and open the files inside, or, if it is a spreadsheet, %s", resave)
	}
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// text unpacks a part. Each can be had once, so that the limit on their sizes holds.
func (w *workbook) text(name string) string {
	part := w.parts[partKey(name)]
	delete(w.parts, partKey(name))
	if part == nil {
		w.Failf(draft.Nowhere, "the workbook lacks its part %.60q; %s", name, resave)
	}
	if w.Err != nil {
		return ""
	}
	var text strings.Builder
	text.Grow(int(part.UncompressedSize64))
	r, err := part.Open()
	if err == nil {
		_, err = io.Copy(&text, r)
	}
	if err != nil {
		w.Failf(draft.Nowhere, "the workbook's part %.60q is damaged (%w); %s", name, err, resave)
	}
	if head := text.String(); !strings.HasPrefix(head, "\xff\xfe") && !strings.HasPrefix(head, "\xfe\xff") {
		return head
	}
	decoded, err := charset.Decode(w.Origin, []byte(text.String()))
	w.Fail(err)
	return decoded
}

func (w *workbook) inside(name string) *draft.Origin {
	part := *w.Origin
	part.Place = func(int) string { return fmt.Sprintf("part %.60q", name) }
	return &part
}

func (w *workbook) root(name string) xmldoc.Element { return xmldoc.Root(w.inside(name), w.text(name)) }
