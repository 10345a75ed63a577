package table_test

import (
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

const (
	triangle = "1, 2, 3 | 1~2 40, 2~3 55, 1~3 70"
	kite     = "A, B, C, D | A~B 10, B~C 20, C~A 30, C~D 40"
)

var columns = readtest.Cases{
	"ends behind ids and codes": {
		Text: "Serial,Span Code,Office Code (A),Office Code (B),Distance [km]\n1,S1,A,B,10\n2,S2,B,C,20\n3,S3,C,A,30\n4,S4,C,D,40\n", Want: kite},
	"ends known only by their values": {
		Text: "kuitu,km,vasen,omistaja,oikea\nG.652,10,A,Nord,B\nG.655,20,B,Nord,C\nG.652,30,C,Sud,A\nG.652,40,C,Sud,D\n", Want: kite, Note: `"kuitu", "omistaja"`},
	"ports beside the nodes": {
		Text: "Port A,Port B,Node A,Node B,Length\n1,1,1,2,40\n2,1,2,3,55\n2,2,1,3,70\n", Want: triangle},
	"a source that is no end": {
		Text: "Source,A-End,B-End,km\nsurvey,A,B,10\nsurvey,B,C,20\nguess,C,A,30\nguess,C,D,40\n", Want: kite},
	"titles that are paths": {
		Text: "id,cables/0/id,cables/0/start,cables/0/end,cables/0/phase/id,cables/0/fibreLength\nn,1,1,2,1,40\nn,2,2,3,1,55\nn,3,1,3,2,70\n", Want: triangle},
	"words run together":        {Text: "fromnode,tonode,distancekm\n1,2,40\n2,3,55\n1,3,70\n", Want: triangle},
	"tabs over spaces":          {Text: "#No\tEnd A\tEnd B\tLength\n1 1 2 40\n2 2 3 55\n3 1 3 70\n", Want: triangle},
	"a header above a comment":  {Text: "#name,startNode,endNode,length\n#Version 2\nF1,1,2,40\nF2,2,3,55\nF3,1,3,70\n", Want: triangle},
	"names that are words":      {Text: "Bern,Van,5\nVan,Long-Beach,6\nLong-Beach,Port-Said,7\n", Want: "Bern, Van, Long-Beach, Port-Said | Bern~Van 5, Van~Long-Beach 6, Long-Beach~Port-Said 7"},
	"devices with ports":        {Text: "src,dst\nA/1,B/1\nB/2,C/1\nC/2,A/2\n", Want: "A, B, C | A~B, B~C, C~A", Caveat: "devices with their ports"},
	"a state that is not used":  {Text: "from,to,km,status\n1,2,40,up\n2,3,55,down\n1,3,70,up\n", Want: triangle, Caveat: `not used: "status"`},
	"neighbours in a cell":      {Text: "node,neighbours\nA,\"B, C\"\nB,\"C, D\"\n", Want: "A, B, C, D | A~B, A~C, B~C, B~D"},
	"neighbours behind a colon": {Text: "A: B\nB: A C C\nC: B\n", Want: "A, B, C | A~B, B~C"},
	"neighbours of each other":  {Text: "1 2 3\n2 1 3 4\n3 1 2\n4 2\n", Want: "1, 2, 3, 4 | 1~2, 1~3, 2~3, 2~4"},

	"stated by title and number": {Text: "p,q,\"r, s\"\n40,1,2\n55,2,3\n70,1,3\n", Answers: map[string]string{"columns": "source=Q,to=r, s,km=1"}, Want: triangle},
	"stated against the header":  {Text: "from,to,km\n40,1,2\n55,2,3\n70,1,3\n", Answers: map[string]string{"columns": "km=1,from=2,to=3"}, Want: triangle},
	"stated as unused":           {Text: "from,to,km\nA,B,5\n", Answers: map[string]string{"columns": "unused=km"}, Want: "A, B | A~B", Note: `not used: "km"`},
	"an unknown column":          {Text: "from,to\nA,B\n", Answers: map[string]string{"columns": "km=3"}, Fault: `no column "3"; use a number from 1 to 2, or one of "from", "to"`},
	"an unknown role":            {Text: "from,to\nA,B\n", Answers: map[string]string{"columns": "colour=1"}, Fault: "with one of the roles accepted"},
	"a role twice":               {Text: "from,to\nA,B\n", Answers: map[string]string{"columns": "to=1,to=2"}, Fault: "two columns are given the role to"},
}

var lengths = readtest.Cases{
	"miles as stated": {Text: "from,to,length\nA,B,100\n", Answers: map[string]string{"unit": "mi"}, Want: "A, B | A~B 160.9344"},
	"a stated unit wins over the header, once": {
		Text: "from,to,length (m)\nA,B,5000\n", Answers: map[string]string{"unit": "m"}, Want: "A, B | A~B 5"},
	"metres that the map bears out": {
		Text: "from,to,length,geometry\nA,B,150000,\"LINESTRING (7.45 46.95, 6.14 46.2)\"\n", Want: "A, B | A~B 150", Caveat: "read as metres"},
	"one number for all":  {Text: "3\n2\n1 2 900E3\n2 3 900E3\n", Want: "1, 2, 3 | 1~2, 2~3", Note: "not taken as lengths"},
	"kilometres insisted": {Text: "from,to,km\nA,B,90000\n", Answers: map[string]string{"unit": "km"}, Want: "A, B | A~B 90000", Caveat: "more than their fibres"},
	"an unknown unit":     {Text: "from,to,km\nA,B,9\n", Answers: map[string]string{"unit": "ft"}, Fault: `no unit "ft"`},
}

var sections = readtest.Cases{
	"a setting above": {Text: "W,8\nA,B,10\nB,C,20\nC,A,30\nC,D,40\n", Want: kite, Note: "Skipped 1 row"},
	"tabs and spaces": {Text: "1\t2\t40\n2\t3 55\n1\t3\t70\n\nFrom To Length\n", Want: triangle},
	"a stray row":     {Text: "A,B,10\nB,C,20\nC,A,30\nC,D,40\nD,E,5\nslots,320,1\n", Fault: "fall into 2 pieces"},
	"a few requests":  {Text: "src,dst,path length\n1,2,700\n3,4,900\n", Fault: "could hold links or demands"},
	"a legend below":  {Text: "3\n3\n1 2 40\n2 3 55\n1 3 70\n\n//\nCount of sites\nCount of spans\n", Want: triangle},
	"titles": {Text: "NODES 3\n1 Bern 7.4 46.9\n2 Genf 6.1 46.2\n3 Chur 9.5 46.8\nLINKS 2\n1 2 160\n1 3 240\nDEMANDS 1\n2 3 10\n",
		Want: "Bern, Genf, Chur | Bern~Genf 160, Bern~Chur 240 | Genf>Chur 10"},
	"counts in one row":  {Text: "4 4\nA 1.5 2.5\nB 2.5 3.5\nC 4.5 1.5\nD 0.5 0.5\nA B 10\nB C 20\nC A 30\nC D 40\n", Want: kite},
	"a count above each": {Text: "3\n1 10.5 20.5\n2 11.5 22.5\n3 14.5 21.5\n3\n1 2 40\n2 3 55\n1 3 70\n", Want: triangle},
	"keywords":           {Text: "v 1 0.5 0.5\nv 2 1.5 0.5\nv 3 1.5 2.5\ne 1 2 40\ne 2 3 55\ne 1 3 70\n", Want: triangle, Details: "1 x0.5 y0.5, 2 x1.5 y0.5, 3 x1.5 y2.5"},
	"links and then their lengths": {
		Text: "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n\n0 5 0 0\n5 0 6 0\n0 6 0 7\n0 0 7 0\n", Want: "1, 2, 3, 4 | 1~2 5, 2~3 6, 3~4 7"},
	"infinity all over a matrix":  {Text: "inf,40,70\n40,inf,55\n70,55,inf\n", Want: "1, 2, 3 | 1~2 40, 1~3 70, 2~3 55"},
	"a large number for no link":  {Text: "0 5 999 999\n5 0 6 999\n999 6 0 7\n999 999 7 0\n", Want: "1, 2, 3, 4 | 1~2 5, 2~3 6, 3~4 7", Caveat: "999 in many cells"},
	"a table that the file lacks": {Text: "from,to\nA,B\n\nnode,cost\nA,2\n", Answers: map[string]string{"as:Old": "nothing"}, Fault: `no table "Old"`},
}

var positions = readtest.Cases{
	"WKT points":      {Text: "name;WKT\nBern;POINT (7.45 46.95)\nGenf;Point Z (6.14 46.2 375)\n", Want: "Bern, Genf", Details: "Bern 7.45E 46.95N, Genf 6.14E 46.2N"},
	"as maps give it": {Text: "node,location\nBern,\"46.95, 7.45\"\nGenf,\"46.2, 6.14\"\n", Want: "Bern, Genf", Details: "Bern 7.45E 46.95N, Genf 6.14E 46.2N", Note: "latitude and then"},
	"bare lines": {Text: "LINESTRING (7.45 46.95, 6.14 46.2)\nLINESTRING (7.45 46.95, 9.53 46.85)\n",
		Want: "1, 2, 3 | 1~2 130.3, 1~3 158.4", Caveat: "Made up 3 nodes"},
	"a line through a point": {
		Text: "WKT,name\n\"LINESTRING (6.14 46.2, 7.45 46.95, 9.53 46.85)\",main\nPOINT (7.45 46.95),Bern\nPOINT (6.141 46.2),Genf\nPOINT (9.53 46.85),Chur\n",
		Want: "Genf, Chur, Bern | Genf~Bern 130.3, Bern~Chur 158.4", Caveat: "Split the lines at 1 node"},
	"a broken line": {Text: "from,to,WKT\nA,B,\"LINESTRING (1 2, 3)\"\n", Fault: "line 2"},
}

var routes = readtest.Cases{
	"protection": {Text: "working path,backup path\nA-B,A-C-B\nB-C,\n", Want: "A, B, C | A~B, A~C, C~B |  | A>B, A>C>B, B>C", Caveat: "1 protection route"},
	"blocked":    {Text: "path,blocked\nA-B,False\nB-C,True\n", Want: "A, B | A~B |  | A>B", Caveat: "1 row that failed or was blocked"},
	"a verdict in words": {
		Text: "path,status\nA-B,Established\nB-C,rejected\nB-C,not accepted\nB-A,ok\n", Want: "A, B | A~B |  | A>B, B>A", Caveat: "2 rows"},
	"an unclear verdict": {Text: "path,status\nA-B,accepted\nB-A,accepted\nB-C,pending\n", Fault: `line 4: "status" has "pending"`},
	"regenerators": {Text: "id,path,regenerators\nx,A-B-C-D,C\ny,A-B-C,\n",
		Want: "A, B, C, D | A~B, B~C, C~D |  | A>B>C, C>D, A>B>C", Caveat: "Split 1 route"},
	"a regenerator elsewhere": {Text: "path,regenerators\nA-B-C,Q\n", Fault: `"Q" is not on the route`},
	"only a count of them":    {Text: "path,regenerators\nA-B-C,1\nA-B,0\n", Want: "A, B, C | A~B, B~C |  | A>B>C, A>B", Caveat: `not used: "regenerators"`},
	"a figure behind":         {Text: "A > B > C 670\nB > C 80\n", Want: "A, B, C | A~B, B~C |  | A>B>C, B>C", Note: "number behind"},
	"segments":                {Text: "id,path\n1,\"[[0, 1, 2], [2, 3]]\"\n", Want: "0, 1, 2, 3 | 0~1, 1~2, 2~3 |  | 0>1>2, 2>3", Caveat: "Split 1 route"},
	"fibres":                  {Text: "id,path\n1,\"[(0, 1), (1, 2)]\"\n2,0-1; 1-2\n", Want: "0, 1, 2 | 0~1, 1~2 |  | 0>1>2, 0>1>2"},
	"several on one route":    {Text: "route,lightpaths\nA-B-C,2\n", Want: "A, B, C | A~B, B~C |  | A>B>C, A>B>C"},
	"ends in front":           {Text: "1 3 1 2 3\n2 3 2 3\n", Want: "1, 2, 3 | 1~2, 2~3 |  | 1>2>3, 2>3"},
	"unused columns":          {Text: "path,modulation\nA-B,QPSK\n", Want: "A, B | A~B |  | A>B", Note: `not used: "modulation"`},
	"two with a wavelength each": {
		Text: "path,km,wavelength\nA-C,5,1\nA-B-C,9,1\n", Want: "A, C, B | A~C, A~B, B~C |  | A>C, A>B>C"},
	"astray with no network": {Text: "from,to,path\nA,D,B-C\n", Fault: "does not join its stated ends"},
	"a row for each link":    {Text: "link id,from,to\n7,A,B\n9,C,B\n\npath id,link id\n1,7\n1,9\n2,9\n", Want: "A, B, C | A~B, C~B |  | A>B>C, C>B"},
}

func TestColumns(t *testing.T)   { columns.Run(t) }
func TestLengths(t *testing.T)   { lengths.Run(t) }
func TestSections(t *testing.T)  { sections.Run(t) }
func TestPositions(t *testing.T) { positions.Run(t) }
func TestRoutes(t *testing.T)    { routes.Run(t) }

func FuzzMapping(f *testing.F) {
	all := readtest.Cases{}
	for _, cases := range []readtest.Cases{columns, lengths, sections, positions, routes} {
		for name, c := range cases {
			all[name] = c
		}
	}
	all.Fuzz(f)
}
