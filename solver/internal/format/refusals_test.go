package format_test

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

func TestBadInputNamesPlaceAndCause(t *testing.T) {
	for text, says := range map[string]string{
		"": "file1: the file is empty",
		"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x02\x03":                  "not text",
		"\xD0\xCF\x11\xE0\xA1\xB1":                                                 ".xls",
		"PK\x03\x04 and no more":                                                   "damaged",
		"\x1f\x8b\x08 and no more":                                                 "damaged",
		"<!DOCTYPE html><html></html>":                                             "web page",
		"<?xml version=\"1.0\"?>\n<svg/>":                                          "line 2: XML that starts with <svg>",
		"version https://git-lfs.github.com/spec/v1\noid sha256:0\n":               "Git LFS",
		"Dear all,\nhere is the network that we spoke of.\nBest wishes":            "no format",
		`{"format": "lightfence", "version": 1, "equalizers": ["A"]}`:              `has no "nodes"`,
		"from,to,km\nTotal,,0\n":                                                   "only totals",
		"1,2,0,0,4,0,0\n2,3,0,7,0,0,0\n":                                           "not a square matrix",
		"hello world":                                                              "no format",
		`{"name": "x"}`:                                                            "no network, demands or routes",
		`{"Edfa": [], "Roadm": []}`:                                                "equipment library",
		"{\n\"nodes\": [1 2]}":                                                     "line 2: the JSON has",
		`{"format": "lightfence", "version": 3}`:                                   "newer",
		"from,to,km\n":                                                             "no rows",
		"from,km\nA,5\n":                                                           "line 1: the header names only one end",
		"from,to,km\nA,B,5\nB,C,far\n":                                             `line 3: the length is "far"`,
		"from,to,km\nA,B,-5\n":                                                     `line 2: the length is "-5"`,
		"from,to,km\nA,B,1e999\n":                                                  `line 2: the length is "1e999"`,
		"from,to,km\nA,B,12,5\n":                                                   "line 2: the row has 4 cells",
		"from,to,km\nA,,5\n":                                                       "line 2: column 2",
		"from,to,km\nA,B,5\n\"B,C,5\n":                                             "line 3: a quote is not closed",
		"A B 5\nB C 6\nNew York C 7\n":                                             "line 3: the row has 4 cells",
		"A,7.4,46.9\nB,6.1,46.2\n":                                                 "no header to say what its numbers are",
		"1,7.4,46.9\n2,6.1,46.2\n":                                                 "no header to say what its numbers are",
		"node,lon,lat\nA,7.4,46.9\nB,6.1,462\nC,9.5,46.8\n":                        `line 3: node "B" is off the globe`,
		"node,cost\nA,0\n":                                                         `line 2: node "A" costs 0`,
		"node,cost\nA,1e13\n":                                                      `line 2: node "A" costs`,
		"node,cost\nA,1\nA,2\n":                                                    "line 3: node \"A\" has a row already",
		"node,site\nA,installed\nB,maybe\n":                                        `line 3: the site is "maybe"`,
		"node,lon,lat\nA,east,5\n":                                                 `line 2: the coordinate "east"`,
		"route\nA-B\nC\n":                                                          "line 3: the route has 1 of the two",
		"0 1 1 0 0\n1 0 1 0 0\n1 1 0 1 1\n":                                        "5 columns but 3 rows",
		",A,B,C\nA,0,1,1\nB,1,0,one\nC,1,1,0\n":                                    "line 3",
		"graph [\nnode [ id 0 ]\nnode [ id 0 ] ]":                                  `line 3: two nodes have the id "0"`,
		"graph [ node [ id 10 ]\nedge [ source 10 target 11 ] ]":                   `line 2: the file lists no node "11" (nearest: "10")`,
		"<graphml><graph>\n<node id=\"A\"></graph></graphml>":                      "line 2: the XML has </graph> where </node>",
		"?SNDlib native format; type: model; version: 1.0\n":                       "SNDlib model file",
		"NODES (\n A ( 1 2 )\n)\nLINKS (\n L ( A ) 0\n)":                           "line 5",
		"NODES (\n A ( 1 2 )\n":                                                    "cut short",
		`{"elements": [{"uid": "T", "type": "Transceiver"}]}`:                      "no ROADM",
		strings.Replace(gnpyLines("A B 5"), `"to_node": "B"`, `"to_node": "Z"`, 1): `to_node is "Z"`,
		`<network version="5"><node id="1"/><layer>` + "\n" + `<route currentPath="7"/></layer></network>`: "line 2: the route's links",
	} {
		t.Run(text, func(t *testing.T) { refusal(t, nil, pasted(text), "file1", says) })
	}
	refusal(t, nil, pasted("from,to,km\nA,B,1", "from,to,km\nC,D,1"), "file2", "shares no node")
	refusal(t, nil, []format.File{fixture(t, "plan.json"), fixture(t, "plan.json")}, "one at a time")
}

func TestEmptyPlan(t *testing.T) {
	expect(t, read(t, nil, pasted(`{"format": "lightfence", "version": 1, "nodes": []}`)...), "")
}

func TestLimits(t *testing.T) {
	const nodes = "more than 10000 nodes"
	for name, c := range map[string]struct{ text, says string }{
		"bytes":           {strings.Repeat(" ", draft.MaxBytes+1), "larger than the limit of 64 MB"},
		"JSON depth":      {strings.Repeat("[", 101), "deeper than the limit"},
		"XML depth":       {"<graphml>" + strings.Repeat("<graph><node>", 51), "deeper than the limit"},
		"GML depth":       {"graph [" + strings.Repeat("a [ ", 101), "deeper than the limit"},
		"GML nodes":       {"graph [" + numbered("node [ id %d ] ", draft.MaxNodes+1) + "]", nodes},
		"JSON nodes":      {`{"nodes": [` + strings.Repeat("0,", draft.MaxNodes) + "0]}", nodes},
		"implied nodes":   {"from,to,km\n" + numbered("hub,n%d,1\n", draft.MaxNodes), nodes},
		"announced nodes": {"2000000000\n1\n1 2 5\n", nodes},
		"links":           {"from,to,km\n" + strings.Repeat("A,B,1\n", draft.MaxLinks+1), "more than 200000 links"},
		"demands":         {"from,to,lightpaths\nA,B,1e15\n", "more than 1000000 demands"},
		"lightpaths":      {strings.Repeat("A-B-C\n", draft.MaxLightpaths+1), "more than 200000 lightpaths"},
		"stops":           {"route\n" + strings.Repeat("A>", draft.MaxStops) + "B", "nodes on routes"},
		"columns":         {"from,to\nA,B" + strings.Repeat(",", 2*draft.MaxColumns), "more than 16384 columns"},
		"name":            {"from,to\nA," + strings.Repeat("B", draft.MaxName+1), "longer than the limit"},
	} {
		t.Run(name, func(t *testing.T) { refusal(t, nil, pasted(c.text), c.says) })
	}
	if p := read(t, nil, pasted("from,to,km\n"+numbered("hub,n%d,1\n", draft.MaxNodes-1))...).Plan; len(p.Nodes) != draft.MaxNodes {
		t.Errorf("%d nodes at the limit", len(p.Nodes))
	}
}

func TestLimitsOfPackedFiles(t *testing.T) {
	member, err := format.Gzip(make([]byte, 1<<20))
	if err != nil {
		t.Fatal(err)
	}
	refusal(t, nil, pasted(strings.Repeat(string(member), 65)), "the unpacked file is larger")

	for declared, says := range map[uint64]string{draft.MaxWorkbook + 1: "the unpacked workbook is larger", 5: "damaged"} {
		var packed bytes.Buffer
		archive := zip.NewWriter(&packed)
		for _, name := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} {
			w, err := archive.CreateRaw(&zip.FileHeader{Name: name, CompressedSize64: 100, UncompressedSize64: declared})
			if err == nil {
				_, err = w.Write(make([]byte, 100))
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if err := archive.Close(); err != nil {
			t.Fatal(err)
		}
		refusal(t, nil, pasted(packed.String()), says)
	}

	rows := strings.Repeat("<row><c><v>1</v></c></row>", draft.MaxDemands+2)
	refusal(t, nil, []format.File{workbook(t, "", "Sheet", rows)}, "more than 1000000 rows in a sheet")

	long := "<si><t>" + strings.Repeat("x", 1<<20) + "</t></si>"
	sheet := "<worksheet><sheetData><row>" + strings.Repeat(`<c t="s"><v>0</v></c>`, 200) + "</row></sheetData></worksheet>"
	refusal(t, nil, []format.File{workbook(t, long, "Sheet", sheet)}, "the text of a sheet is larger")
}
