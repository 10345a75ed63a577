package format_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/readtest"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	triangle = "A, B, C | A~B 5, B~C 6, C~A 7"
	inferred = "This reading is inferred"
)

func TestMarksUnitsAndRates(t *testing.T) {
	readtest.Cases{
		"links with a rate":     {Text: "src,dest,datarate\nA,B,64kbps\nB,C,1Mbps\nC,A,1Mbps\n", Want: "A, B, C | A~B, B~C, C~A", Caveat: inferred},
		"none on the way":       {Text: "from,to,via\nA,C,B\nA,B,NA\nB,C,n/a\nC,B,direct\n", Want: "A, B, C | A~B, B~C |  | A>B>C, A>B, B>C, C>B"},
		"none in a route":       {Text: "hop 1,hop 2,hop 3\nA,B,C\nA,B,NaN\n", Unsaid: "passed over", Want: "A, B, C | A~B, B~C |  | A>B>C, A>B"},
		"none at an end":        {Text: "from,to,km\nA,B,5\nB,N/A,6\nNULL,A,7\n", Want: "A, B | A~B 5", Caveat: "Left out 2 rows"},
		"none inside a route":   {Text: "route\nA > B > C\nA > ? > C\n", Want: "A, B, C | A~B, B~C, A~C |  | A>B>C, A>C", Caveat: inferred},
		"none between two hops": {Text: "hop 1,hop 2,hop 3\nA,B,C\nA,TBD,C\n", Want: "A, B, C | A~B, B~C, A~C |  | A>B>C, A>C", Caveat: `"TBD" before a node`},
		"a town called Nan":     {Text: "from,to,km\nPhrae,Nan,120\n", Want: "Phrae, Nan | Phrae~Nan 120"},
		"a unit given twice":    {Text: "from,to,length,unit\nA,B,950 m,m\nB,C,6,km\n", Want: "A, B, C | A~B 0.95, B~C 6"},
		"feet in a title":       {Text: "from,to,length (ft)\nA,B,950\n", Want: "A, B | A~B 950", Caveat: inferred},
		"feet in a graph":       {Text: `graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 length 1000 unit "ft" ] ]`, Want: "0, 1 | 0~1 0.3048"},
		"lengths on GNPy's connections": {Want: "A, B | A~B 40", Caveat: inferred, Text: `{"elements": [{"uid": "A", "type": "Roadm"}, {"uid": "B", "type": "Roadm"}],
			"connections": [{"from_node": "A", "to_node": "B", "length": 40}]}`},
		"NA among codes":         {Text: "from,to,km\nRM,NA,230\n", Want: "RM, NA | RM~NA 230"},
		"lengths' units":         {Text: "from,to,length,unit\nA,B,950,m\nB,C,6,KM\nC,A,1000,ft\nC,D,7,\n", Want: "A, B, C, D | A~B 0.95, B~C 6, C~A 0.3048, C~D 7", Unsaid: inferred},
		"volumes' units":         {Text: "from,to,demand,unit\nA,B,500,Mbps\nB,C,6,Gbps\n", Want: "A, B, C |  | A>B 0.5, B>C 6"},
		"an unknown unit":        {Text: "from,to,length,unit\nA,B,950,m\nB,C,6,km\nC,A,2,leagues\n", Fault: `line 4: the length is "2 leagues"`},
		"a lone header":          {Text: "Service;Source;Destination;Remarks\n", Fault: "a header but no rows"},
		"candidates that repeat": {Text: "route\n1>2\n1>3>2\n1>2\n1>3\n1>2>3\n1>3\n2>3\n2>1>3\n2>3\n", Fault: "look like candidates"},
		"lit paths that repeat": {Text: "route\n1>2\n1>2\n1>2\n1>3>2\n1>3\n1>3\n1>2>3\n", Caveat: "--paths",
			Want: "1, 2, 3 | 1~2, 1~3, 3~2 |  | 1>2, 1>2, 1>2, 1>3>2, 1>3, 1>3, 1>2>3"},
	}.Run(t)
}

func TestRecordsThatDisagreeAreInferred(t *testing.T) {
	const links = `<link from="1" to="2" km="5"/><link from="2" to="3" km="6"/></net>`
	const want = "1, 2, 3 | 1~2 5, 2~3 6"
	readtest.Cases{
		"the same nodes": {Text: `<?xml version="1.0"?><net><node id="1"/><node id="2"/><node id="3"/>` + links, Want: want, Unsaid: inferred},
		"fewer nodes":    {Text: `<?xml version="1.0"?><net><node id="1"/><node id="2"/>` + links, Want: want, Caveat: "they are 2 and the links name 3"},
		"other nodes":    {Text: `<?xml version="1.0"?><net><node id="a"/><node id="b"/>` + links, Want: want, Caveat: inferred},
	}.Run(t)
}

func TestLinesOnMaps(t *testing.T) {
	const bent = "Bern, Genf | Bern~Genf 182.8"
	readtest.Cases{
		"parts in order":      {Text: `from;to;wkt` + "\nBern;Genf;MULTILINESTRING ((7.45 46.95, 7 46.95, 6.14 46.95), (6.14 46.95, 6.14 46.2))", Want: bent},
		"parts out of order":  {Text: `from;to;wkt` + "\nBern;Genf;MULTILINESTRING ((7.45 46.95, 7 46.95), (6.14 46.2, 6.14 46.95), (6.14 46.95, 7 46.95))", Want: bent},
		"a collection":        {Text: `from;to;wkt` + "\nBern;Genf;GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (7.45 46.95, 7 46.95, 6.14 46.95, 6.14 46.2))", Want: bent},
		"a length in degrees": {Text: `from;to;Shape_Length;wkt` + "\nBern;Genf;2.06;LINESTRING (7.45 46.95, 7 46.95, 6.14 46.95, 6.14 46.2)", Want: bent},
		"parted at 180°":      {Text: "id;wkt\n1;MULTILINESTRING ((-179 0, -180 0), (179 0, 180 0))\n", Want: "1, 2 | 1~2 222.4"},
		"two lines at 180°":   {Text: "id;wkt\n1;LINESTRING (179 0, 180 0)\n2;LINESTRING (-180 0, -179 0)\n", Want: "1, 2 | 1~2 222.4"},
		"GeoJSON's collection": {Want: "1, 2 | 1~2 111.2", Text: `{"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
			{"type": "GeometryCollection", "geometries": [{"type": "LineString", "coordinates": [[10.5, 0], [11.5, 0]]}]}}]}`},
	}.Run(t)
}

func TestObjectsOfArraysAreTables(t *testing.T) {
	const graph = `{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [["A", "B", 5], ["B", "C", 6], ["C", "A", 7]], `
	const records = `{"fibres": [{"from": "A", "to": "B", "km": 5}, {"from": "B", "to": "C", "km": 6}, {"from": "C", "to": "A", "km": 7}], `
	const candidates = `"paths": [["A", "B"], ["A", "C", "B"], ["A", "C"], ["A", "B", "C"], ["B", "C"], ["B", "A", "C"]]}`
	readtest.Cases{
		"candidates beside a graph":    {Text: graph + candidates, Want: triangle, Caveat: "look like candidates"},
		"candidates beside records":    {Text: records + candidates, Want: triangle, Caveat: inferred},
		"the first candidates":         {Text: graph + candidates, Answers: map[string]string{"paths": "first"}, Want: triangle + " |  | A>B, A>C, B>C"},
		"candidates said to be routes": {Text: graph + candidates, Answers: map[string]string{"as:paths": "routes"}, Fault: "look like candidates"},
		"candidates by their name":     {Text: graph + `"candidate_paths": [["A", "B"], ["A", "C", "B"]]}`, Want: triangle, Caveat: inferred},
		"paths of another network":     {Text: graph + `"paths": [["A", "B"], ["A", "X", "B"]]}`, Want: triangle, Caveat: `no node for 1 name: "X"`},
		"a matrix of another size":     {Text: records + `"traffic_matrix": [[0, 1], [1, 0]]}`, Want: triangle, Caveat: "2 unnamed nodes"},
		"renames in a chain":           {Text: graph + `"name": "N"}`, Answers: map[string]string{"rename:A": "B", "rename:B": "Z"}, Want: "Z, C | Z~C 7"},
		"renames in a circle":          {Text: graph + `"name": "N"}`, Answers: map[string]string{"rename:A": "B", "rename:B": "A"}, Want: "A, C | A~C 7"},
		"a skip that reaches two lists": {Text: records + `"paths": [["A", "B"], ["B", "A"]]}`, Answers: map[string]string{"skip": "2"},
			Want: "A, B, C | A~B 5, C~A 7 |  | A>B", Note: `Skipped 2 among the rows of the table "fibres"`},
		"columns":                 {Text: `{"name": "N", "u": ["A", "B", "C"], "v": ["B", "C", "A"], "km": [5, 6, 7]}`, Want: triangle},
		"rows under numbers":      {Text: `{"0": ["A", "B", 5], "1": ["B", "C", 6], "2": ["C", "A", 7]}`, Want: triangle, Caveat: inferred},
		"rows under names":        {Text: `{"spans": {"north": ["A", "B", 5], "east": ["B", "C", 6], "west": ["C", "A", 7]}}`, Want: triangle},
		"figures under pairs":     {Text: `{"distances": {"A-B": 5, "B-C": 6, "C-A": 7}}`, Want: triangle},
		"routes beside a graph":   {Text: graph + `"paths": {"first": ["A", "B", "C"], "second": ["C", "B"]}}`, Want: triangle + " |  | A>B>C, C>B", Unsaid: inferred},
		"requests beside a graph": {Text: graph + `"demands": {"d1": ["A", "C", 9], "d2": ["B", "A", 4]}}`, Want: triangle + " | A>C 9, B>A 4"},
		"columns beside a graph":  {Text: graph + `"demands": {"src": ["A", "B"], "dst": ["C", "A"]}}`, Want: triangle + " | A>C, B>A"},
		"routes beside records":   {Text: records + `"lightpaths": [["A", "B", "C"], ["C", "B"]]}`, Want: triangle + " |  | A>B>C, C>B"},
		"records beside rows":     {Text: `{"fibres": [["A", "B", 5], ["B", "C", 6], ["C", "A", 7]], "requests": [{"src": "A", "dst": "C"}]}`, Want: triangle + " | A>C"},
		"a column of routes":      {Text: `{"src": ["A", "C"], "dst": ["C", "B"], "path": [["A", "B", "C"], ["C", "B"]]}`, Want: "A, B, C | A~B, B~C |  | A>B>C, C>B"},
		"settings beside a graph": {Text: graph + `"traffic": {"rates": [10, 40, 100], "shares": [1, 2, 3]}}`, Want: triangle, Caveat: `"traffic"`},
		"lengths beside a graph":  {Text: graph + `"path_lengths": [[0, 5, 7], [5, 0, 6], [7, 6, 0]]}`, Want: triangle},
	}.Run(t)
}

func TestFormatsWithoutAReaderAreNamed(t *testing.T) {
	readtest.Cases{
		"YAML":        {Text: "links:\n- from: A\n  to: B\n- from: B\n  to: C\n", Fault: "this is YAML; convert it to JSON"},
		"YAML's rows": {Text: "links:\n  - [A, B, 5]\n  - [B, C, 6]\n", Fault: "this is YAML"},
		"KML":         {Text: `<?xml version="1.0"?><kml><Placemark><name>A</name><Point><coordinates>7,46</coordinates></Point></Placemark></kml>`, Fault: "this is KML"},
		"NED":         {Text: "network N {\n submodules:\n  a: Node;\n  b: Node;\n connections:\n  a.port++ <--> b.port++;\n}\n", Fault: "OMNeT++ NED"},
		"a web table": {Text: "<table border=1><tr><td>from<td>to</table>", Fault: "save it again as xlsx or CSV"},
		"Octave":      {Text: "Compressed Column Sparse (rows = 2, cols = 2, nnz = 1)\n\n (2, 1) -> 16\n", Fault: "print full(A)"},
	}.Run(t)
}

func TestMending(t *testing.T) {
	const sections = "made by hand\n1 7.45 46.95\n2 6.14 46.2\n3 9.53 46.85\n1 2 160\n1 3 240\n2 3 10\n3 2 40\n"
	readtest.Cases{
		"sections without titles": {Text: sections, Want: "1, 2, 3 | 1~2 160, 1~3 240 | 2>3 10, 3>2 40", Details: "1 7.45E 46.95N, 2 6.14E 46.2N, 3 9.53E 46.85N", Unsaid: inferred,
			Answers: map[string]string{
				"rows": "2-4,5-6,7-", "columns:table 1": "id=1,lon=2,lat=3", "columns:table 2": "from=1,to=2,km=3", "columns:table 3": "from=1,to=2,demand=3",
			}},
		"a separator":         {Text: "A;1 B;1\nB;1 C;1\n", Answers: map[string]string{"separator": "space"}, Want: "A;1, B;1, C;1 | A;1~B;1, B;1~C;1"},
		"rows with nothing":   {Text: sections, Answers: map[string]string{"rows": "20-30"}, Fault: "from 20 on hold nothing"},
		"ranges that overlap": {Text: sections, Answers: map[string]string{"rows": "1-3,3-4"}, Fault: "row 3 is in two"},
		"every row skipped":   {Text: sections, Answers: map[string]string{"skip": "1-"}, Fault: "no row is left"},
		"no range":            {Text: sections, Answers: map[string]string{"skip": "5-2"}, Fault: `"5-2" is no row or range`},
		"a kind that binds":   {Text: "A B 5\nB C 6\nC A 7\n", Answers: map[string]string{"as": "routes"}, Want: "A, B, 5, C, 6, 7 | A~B, B~5, B~C, C~6, C~A, A~7 |  | A>B>5, B>C>6, C>A>7"},
	}.Run(t)
}

func TestAnAnswerWithoutEffectSaysWhy(t *testing.T) {
	const gml, csv = "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]", "from,to,km\nA,B,5\n"
	for _, c := range []struct{ text, key, value, says string }{
		{gml, "columns", "from=1", "its format, GML, says"},
		{gml, "as", "demands", "its format, GML, says"},
		{gml, "skip", "1", "nothing in it depends on that"},
		{csv, "as", "demands", `as in ":demands"`},
		{csv, "as:Sheet2", "demands", `no table "Sheet2"`},
		{csv, "rename:Z", "A", `has the name "Z"`},
		{csv, "skip", "99", "no such row"},
		{csv, "as", "links", ""},
		{csv, "as:", "demands", ""},
		{csv, "rename:A", "Z", ""},
	} {
		files := pasted(c.text)
		files[0].Answers = map[string]string{c.key: c.value}
		if idle := strings.Join(read(t, nil, files...).Idle, " "); !strings.Contains(idle, c.says) || c.says == "" && idle != "" {
			t.Errorf("%s=%s gives %q, want %q", c.key, c.value, idle, c.says)
		}
	}
}

func TestNoAnswerOnOfferGivesNonsense(t *testing.T) {
	_, err := format.Read(pasted("Links\n1 2\n3 4\n5 6\n7 8\n"), nil)
	if _, asked := errors.AsType[*draft.Question](err); asked || err == nil {
		t.Errorf("guessed ends that make no network give %v, want a refusal with no answer on offer", err)
	}
}

func TestOurGraphKeepsItsMarksAndLabels(t *testing.T) {
	data, err := graphml.Write(&plan.Plan{
		Format: plan.Format, Version: plan.Version,
		Nodes:      []plan.Node{{ID: "A"}, {ID: "B", Label: "Bern"}},
		Links:      []plan.Link{{From: "A", To: "B", Km: 5}},
		Lightpaths: []plan.Lightpath{{Route: []string{"A", "B"}}},
		Generated:  plan.Generated{Lightpaths: true},
	})
	if err != nil {
		t.Fatal(err)
	}

	turned := strings.NewReplacer("<edge source=", "<edge target=", " target=", " source=").Replace(string(data))
	grown := strings.Replace(turned, "<edge ", `<node id="new"/><edge `, 1)
	for text, changed := range map[string]bool{turned: false, grown: true} {
		result := read(t, nil, pasted(text)...)
		saysChanged := strings.Contains(strings.Join(result.Caveats, " "), "has changed")
		if p := result.Plan; text == string(data) || !p.Generated.Lightpaths || p.Nodes[1].Label != "Bern" || saysChanged != changed {
			t.Errorf("got %+v with %q", p, result.Caveats)
		}
	}
}

func TestNIWSlotsAreWavelengths(t *testing.T) {
	p := read(t, nil, pasted(`<network version="6"><node id="1" name="A"/><node id="2" name="B"/><layer name="WDM">
		<link id="5" originNodeId="1" destinationNodeId="2" lengthInKm="9"/><demand id="7" ingressNodeId="1" egressNodeId="2"/><sourceRouting>
		<route demandId="7" currentPath="5"><attribute key="$$$Lp_occupiedSlotIds" value="15404 15405"/></route>
		<route demandId="7" currentPath="5"><attribute key="$$$Lp_occupiedSlotIds" value="15320 15321"/></route>
		</sourceRouting></layer></network>`)...).Plan
	if !p.HasWavelengths() || *p.Lightpaths[0].Wavelength != 1 || *p.Lightpaths[1].Wavelength != 0 {
		t.Errorf("the lightpaths are %+v", p.Lightpaths)
	}
}

func TestGNPySaysThatItsROADMsEqualize(t *testing.T) {
	if caveats := read(t, nil, fixture(t, "gnpy.json")).Caveats; !strings.Contains(strings.Join(caveats, " "), `the site "installed"`) {
		t.Errorf("the caveats are %q", caveats)
	}
}
