package format_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
)

func TestWorkbooks(t *testing.T) {
	shared := `<si><t>from</t></si><si><r><t>Ber</t></r><r><t>n</t></r><rPh><t>ベルン</t></rPh></si>`
	links := strings.NewReplacer(
		`t="inlineStr"><is><t>from</t></is>`, `t="s"><v>0</v>`, `t="inlineStr"><is><t>Bern</t></is>`, `t="s"><v>1</v>`,
		`<v>1.234</v>`, `<f>1+0.234</f><v>1.2340000000000000</v>`,
	).Replace(sheetXML("\n,Our fibres\n,from,to,km\n,Bern,7,1.234"))
	result := read(t, nil, workbook(t, shared,
		"Notes", sheetXML("Author,Planning\nState,Draft\nChecked,Planning"), "Sheet2", links, "Traffic", sheetXML("7,Bern,40"), "Empty", sheetXML("")))
	expect(t, result, "Bern, 7 | Bern~7 1.234 | 7>Bern 40", `"Notes"`)
	if got := result.Formats[0]; got != "Excel workbook (links, demands)" {
		t.Errorf("recognised as %s", got)
	}
	refusal(t, nil, []format.File{workbook(t, "", "Fibres", sheetXML("from,to,km\nA,B,5\n\nB,C,#REF!"))}, `book.xlsx, sheet "Fibres", row 4`, "#REF!")
}

func TestGNPyWorkbook(t *testing.T) {
	book := workbook(t, "",
		"Nodes", sheetXML("\n\n\n\nCity,State,Latitude,Longitude,Type\nA\nB\nC,,,,FUSED\nD,,,,ROADM\nE,,,,ILA\nTotal,,93,15"),
		"Links", sheetXML("\n\n\n,,east cable (from a to z),,west (from z to a)\nNode A,Node Z,Distance (km),Fiber type,Distance (km)\nA,B,50\nC,B\nC,D,10\nD,E,20,,25"),
		"Eqpt", sheetXML("Node A,Node Z,amp type\nA,B,std"),
		"Service", sheetXML("route id,Source,Destination,TRX type,routing: path,path bandwidth\n0,A,E,Voyager,B | D,100"))
	expect(t, read(t, nil, book), "A, D, E | A~D 140, D~E 25 | A>E 100", "2 sites", "80 km")
}
