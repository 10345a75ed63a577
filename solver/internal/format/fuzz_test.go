package format_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/gml"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// checkRead holds for any input: an error names a file, and a plan is valid and reads back from each file that holds a whole one.
func checkRead(t *testing.T, open *plan.Plan, files ...format.File) *plan.Plan {
	t.Helper()
	result, err := format.Read(files, open)
	if err != nil {
		if !strings.HasPrefix(err.Error(), "file") && !strings.HasPrefix(err.Error(), "The open plan") {
			t.Fatalf("the error names no file: %v", err)
		}
		return nil
	}
	p := result.Plan
	if _, err := network.Compile(p); err != nil {
		t.Fatalf("the plan is not valid: %v", err)
	}
	want, err := planfile.Write(p)
	if err != nil {
		t.Fatal(err)
	}
	for _, write := range []func(*plan.Plan) ([]byte, error){planfile.Write, gml.Write, graphml.Write} {
		written, err := write(p)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := planfile.Write(read(t, nil, pasted(string(written))...).Plan); string(got) != string(want) {
			t.Fatalf("%s\nreads back as\n%s", written, got)
		}
	}
	return p
}

func fuzzReader(f *testing.F, fixtures string, texts ...string) {
	for name := range strings.FieldsSeq(fixtures) {
		f.Add(string(fixture(f, name).Data))
	}
	for _, text := range texts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkRead(t, nil, pasted(text)...) })
}

func FuzzPlan(f *testing.F)         { fuzzReader(f, "plan.json") }
func FuzzSNDlibNative(f *testing.F) { fuzzReader(f, "sndlib.txt") }
func FuzzSNDlibXML(f *testing.F)    { fuzzReader(f, "sndlib.xml") }
func FuzzNet2Plan(f *testing.F)     { fuzzReader(f, "net2plan-1.n2p net2plan-3.n2p net2plan-6.n2p") }

func FuzzGML(f *testing.F) {
	written, _ := gml.Write(read(f, nil, fixture(f, "plan.json")).Plan)
	fuzzReader(f, "zoo.gml", string(written), `graph [ directed 1 node [ id 0 pos 1 pos 2 graphics [ x 1 y 2 ] ] node [ id 1 isGroup 1 ] ]`)
}

func FuzzGraphML(f *testing.F) {
	written, _ := graphml.Write(read(f, nil, fixture(f, "plan.json")).Plan)
	fuzzReader(f, "zoo.graphml yed.graphml", string(written))
}

func FuzzNodeLink(f *testing.F) {
	fuzzReader(f, "topohub.json flexnetsim.json flexnetsim-routes.json rwa-result.json",
		`{"nodes": [{"id": "A"}, {"id": [0, 1]}], "adjacency": [[], []], "links": [{"source": 0, "target": 1}], "demands": [["A", "A"]]}`)
}

func FuzzGNPy(f *testing.F) {
	fuzzReader(f, "gnpy.json gnpy-yang.json gnpy-requests.json gnpy-responses.json gnpy-report.csv")
}

func FuzzTable(f *testing.F) {
	seeds := []string{"Nodes\t\t\"\nB\n"} // the quote leaves no rows when spaces part the cells
	for _, cases := range []map[string]string{savedLinks, savedRoutes} {
		for _, text := range cases {
			seeds = append(seeds, text)
		}
	}
	fuzzReader(f, "links.csv nodes.csv demands.csv routes.csv matrix.csv", seeds...)
}

func FuzzPlainList(f *testing.F) {
	fuzzReader(f, "rlgym.txt rwa.net rwa.trf", "3\n0 1 0\n1 0 1\n0 1 0\n", "1 2 4 6\n1 2 4\n", "0\t1\t800\n1\t0\t800\n")
}

func FuzzEncodings(f *testing.F) {
	packed, _ := format.Gzip([]byte(ring))
	fuzzReader(f, "", string(packed), string(wide("\uFEFF"+ring+"D,🌐,5", 0, 8)), "from,to\r\nGen\xe8ve,Bern\r\n")
}

// FuzzWorkbook changes the XML inside the archive, which changes to the archive's bytes would not reach past its checksums.
func FuzzWorkbook(f *testing.F) {
	f.Add("<si><r><t>A</t></r></si>", sheetXML("node,lon,lat\nA,7.5,46.5"), `<w><sheetData><row><c t="s"><v>0</v></c><c r="C1"><v>2</v></c></row></sheetData></w>`, uint(0))
	f.Add("", sheetXML("City,Type\nA\nB\nC"), sheetXML(",,east\nNode A,Node Z,Distance\nA,B,50\nB,C"), uint(0))
	f.Add("", sheetXML(",A,B\nA,0,1\nB,1,0"), sheetXML("route\nA-B"), uint(40))
	f.Fuzz(func(t *testing.T, shared, nodes, links string, damaged uint) {
		data := workbook(t, shared, "Nodes", nodes, "Links", links).Data
		if 0 < damaged && damaged < uint(len(data)) {
			data[len(data)-int(damaged)]++
		}
		checkRead(t, nil, pasted(string(data))...)
	})
}

// FuzzTwoFiles reads two files in both orders, and one into the other's plan, which must stay as it was.
func FuzzTwoFiles(f *testing.F) {
	for _, c := range fixtures {
		if first, second, ok := strings.Cut(c.files, " "); ok {
			f.Add(string(fixture(f, first).Data), string(fixture(f, second).Data))
			f.Add(string(fixture(f, second).Data), string(fixture(f, first).Data))
		}
	}
	f.Add("0 1 0\n1 0 1\n0 1 0", "id,name,cost,equalizer\n1,A,2,yes\n2,B,,\n3,C,,")
	f.Add(ring, "0 0 10 0\n0 0 0 5\n0 0 0 0\n0 0 0 0\n")
	f.Fuzz(func(t *testing.T, first, second string) {
		files := pasted(first, second)
		if !reflect.DeepEqual(checkRead(t, nil, files...), checkRead(t, nil, files[1], files[0])) {
			t.Fatal("the order of the files matters")
		}
		if open := checkRead(t, nil, files[0]); open != nil {
			if checkRead(t, open, files[1]); !reflect.DeepEqual(open, read(t, nil, files[0]).Plan) {
				t.Fatal("the open plan changed")
			}
		}
	})
}
