package format_test

import (
	"testing"
)

// savedLinks all hold the same two links.
var savedLinks = map[string]string{
	"decimal commas":      "Von;Nach;Länge (km)\nA;B;12,5\nB;C;1.200\n",
	"thousands":           "from,to,km\nA,B,12.5\nB,C,\"1,200\"\n",
	"spaced thousands":    "from\tto\tkm\nA\tB\t12,5\nB\tC\t1\u00a0200\n",
	"title and totals":    "Fibre plan, 2024,,\nExported by:,Planning,\n,,\nFROM , TO , KM \nA,B,12.5\n,,\n B , C ,1200\nTotal,,1212.5\nSource: our own survey\n",
	"another order":       "Length [km],Comment,Target Node,sourceNode\n12.5,old,B,A\n1200,,C,B\n",
	"margin":              ",,,\n,from,to,km\n,A,B,12.5\n,B,C,1200\n",
	"units in cells":      "from,to,length\nA,B,12500 m\nB,C,1200km\n",
	"units in header":     "from,to,length_m\nA,B,12500\nB,C,1200000\n",
	"row of units":        "from,to,length\n,,m\nA,B,12500\nB,C,1200000\n",
	"row of dashes":       "from,to,km\n-,-,-\nA,B,12.5\nB,C,1200\n",
	"row of groups":       "Ends,,Fibre\nSite A,Site Z,Distance\nA,B,12.5\nB,C,1200\n",
	"numbered ends":       "Link ID,Node1,Node2,km\n1,A,B,12.5\n2,B,C,1200\n",
	"unknown ends":        "u,v,weight\nA,B,12.5\nB,C,1200\n",
	"unknown header":      "Mistä,Mihin,Pituus\nA,B,12.5\nB,C,1200\n",
	"pandas index":        ",source,target,distance\n0,A,B,12.5\n1,B,C,1200.0\n",
	"Excel's sep":         "sep=;\nfrom;to;km\nA;B;12.5\nB;C;1200\n",
	"quoted":              "\"from\", \"to\", \"km\"\n\"A\", \"B\", \"12.5\"\n\"B\", \"C\", \"1200\"\n",
	"Markdown":            "| From | To | km |\n|---|:--|--:|\n| A | B | 12.5 |\n| B | C | 1200 |\n",
	"header in comment":   "# to from km\nB A 12.5\nC B 1200\n",
	"header among space":  "from to length (km)\nA B 12.5 # old\nB C 1.2e3\n",
	"repeated header":     "from,to,km\nA,B,12.5\nfrom,to,km\nB,C,1200\n",
	"no header":           "A,B,12.5\nB,C,1200\n",
	"title, no header":    "Links of our network\n\nA B 12,5\nB C 1200\n",
	"ids, no header":      "L1,A,B,12.5\nL2,B,C,1200\n",
	"ends in one cell":    "Span,km\nA-B,12.5\nB - C,1200\n",
	"ids and names":       "Source ID,Source Name,Target ID,Target Name,km\n1,A,2,B,12.5\n2,B,3,C,1200\n",
	"number between":      "A,12.5,B\nB,1200,C\n",
	"NetworkX edge list":  "A B {'weight': 12.5}\nB C {'color': 'red', 'weight': 1200}\n",
	"wide characters":     "from,to,length（km）\nA,B,１２.５\nB,C,1200\n",
	"matrix":              "km;A;B;C\nA;-;12,5;\nB;12,5;-;1200\nC;;1200;-\n",
	"half a matrix":       "\tA\tB\tC\nA\t\t12.5\t\nB\t\t\t1200\nC\t\t\t\n",
	"matrix from R":       "\"A\" \"B\" \"C\"\n\"A\" 0 12.5 Inf\n\"B\" 12.5 0 1200\n\"C\" Inf 1200 0\n",
	"matrix, top only":    "A,B,C\n0,12.5,9999\n12.5,0,1200\n9999,1200,0\n",
	"matrix with remarks": ",A,B,C,Remark\nA,0,12.5,0,old\nB,12.5,0,1200,\nC,0,1200,0,new\n",
	"matrix with totals":  "Distances\n,A,B,C,Total\nA,0,12.5,0,12.5\nB,12.5,0,1200,1212.5\nC,0,1200,0,1200\nTotal,12.5,1212.5,1200,2425\n",
}

func TestLinksAsPeopleSaveThem(t *testing.T) {
	for name, text := range savedLinks {
		t.Run(name, func(t *testing.T) { expect(t, read(t, nil, pasted(text)...), "A, B, C | A~B 12.5, B~C 1200") })
	}
}

func TestNamesInLists(t *testing.T) {
	for text, want := range map[string]string{
		"10 2\n2 1\n":                                   "1, 2, 10 | 10~2, 2~1",
		"1.0,2.0,5\n2.000e+00,3,7\n":                    "1, 2, 3 | 1~2 5, 2~3 7",
		"1 2 1\n2 3 1\n":                                "1, 2, 3 | 1~2, 2~3",
		"1 2 10\n2 3 20\n1 3 30\n":                      "1, 2, 3 | 1~2 10, 2~3 20, 1~3 30",
		"1 2 100\n2 3\n3 4 250\n":                       "1, 2, 3, 4 | 1~2 100, 2~3, 3~4 250",
		"N1,N2\nN2,N3\n":                                "N1, N2, N3 | N1~N2, N2~N3",
		"Node 1,Node 2,5\nNode 2,Node 3,7\n":            "Node 1, Node 2, Node 3 | Node 1~Node 2 5, Node 2~Node 3 7",
		"Site A,Site B\nSite B,Site C\n":                "Site A, Site B, Site C | Site A~Site B, Site B~Site C",
		"node1,node2\nA,B\nB,C\n":                       "A, B, C | A~B, B~C",
		"Paris,Lyon\n":                                  "Paris, Lyon | Paris~Lyon",
		"Aix-en-Provence,Nice,5\nSaint-Jean-Cap,Nice,7": "Aix-en-Provence, Nice, Saint-Jean-Cap | Aix-en-Provence~Nice 5, Saint-Jean-Cap~Nice 7",
		"New York   Boston  5\nBoston     Bar Harbor  7\nAlbany  Boston  9": "New York, Boston, Bar Harbor, Albany | New York~Boston 5, Boston~Bar Harbor 7, Albany~Boston 9",
		"from,to\nSão Paulo,Rio\nsao  paulo,NA\nRio,RM\n":                   "São Paulo, Rio, NA, RM | São Paulo~Rio, São Paulo~NA, Rio~RM",
		"from,to\na,A\n\"x, \"\"y\"\"\",a\n":                                `a, A, x, "y" | a~A, x, "y"~a`,
		"from,to,route,cost\nA,B,R-1,5\n":                                   "A, B | A~B",
		"<img src=x onerror=alert(1)>,=1+1,5\n=1+1,B,7\n":                   "<img src=x onerror=alert(1)>, =1+1, B | <img src=x onerror=alert(1)>~=1+1 5, =1+1~B 7",
		",5,0\n5,,7\n0,7,\n":                                                "1, 2, 3 | 1~2 5, 2~3 7",
		"3,,\nOur net,,\n0,5,0\n5,0,7\n0,7,0\n":                             "1, 2, 3 | 1~2 5, 2~3 7",
		"0E+00 1E+00 5\n1 ２ 7\n":                                            "0, 1, 2 | 0~1 5, 1~2 7",
		"from,to\nBern,Chur\nBern.,Genf\n":                                  "Bern, Chur, Genf | Bern~Chur, Bern~Genf",
		"0 5 6 7 8\n5 0 0 0 0\n6 0 0 0 0\n7 0 0 0 0\n8 0 0 0 0\n":           "1, 2, 3, 4, 5 | 1~2 5, 1~3 6, 1~4 7, 1~5 8",
		"0 1 0\n1 0 1\n0 1 0\n":                                             "1, 2, 3 | 1~2, 2~3",
		"0,1,2\n0,5,0\n5,0,7\n0,7,0\n":                                      "0, 1, 2 | 0~1 5, 1~2 7",
		",1,2,3\n1,,x,\n2,x,,x\n3,,x,\n":                                    "1, 2, 3 | 1~2, 2~3",
		"0\n5 0\n0 7 0\n":                                                   "1, 2, 3 | 2~1 5, 3~2 7",
	} {
		t.Run(text, func(t *testing.T) { expect(t, read(t, nil, pasted(text)...), want) })
	}
}

// savedRoutes all hold the same two routes.
var savedRoutes = map[string]string{
	"hyphens":           "A-B-C\nB-C\n",
	"arrows":            "A > B > C\nB > C\n",
	"other arrows":      "Our lightpaths\nA -> B -> C\nB→C\n",
	"named":             "LP1: A - B - C\nLP2: B - C\n",
	"id and route":      "LP1,A-B-C,100\nLP2,B-C,40\n",
	"header":            "Path\nA B C\nB C\n",
	"with ends":         "id;source;target;path;wavelength\n1;A;C;A, B, C;3\n2;B;C;B, C;4\n",
	"Python lists":      "id,route\n1,\"['A', 'B', 'C']\"\n2,\"['B', 'C']\"\n",
	"bare lists":        "[A, B, C]\n[B, C]\n",
	"columns":           "A,B,C\nB,C,\n",
	"columns, spaces":   "A B C\nB C\n",
	"columns with ids":  "LP1,A,B,C\nLP2,B,C\n",
	"numbered columns":  "Route,Node 3,Node 2,Node 1,Rate\nr1,C,B,A,100\nr2,,C,B,100\n",
	"a column of nodes": "id,nodes\n1,A-B-C\n2,B-C\n",
	"running on":        "name,route,,\nr1,A,B,C\nr2,B,C,\n",
	"via":               "from,to,via\nA,C,B\nB,C,\n",
	"one without":       "lightpath,route\n1,A-B-C\n2,\n3,B-C\n",
	"one node a row":    "lightpath,hop,node\nr1,1,A\nr1,3,C\nr2,1,B\nr1,2,B\nr2,2,C\n",
	"one fibre a row":   "route,hop,from,to\nr1,2,B,C\nr1,1,A,B\nr2,1,B,C\n",
}

func TestRoutesAlone(t *testing.T) {
	for name, text := range savedRoutes {
		t.Run(name, func(t *testing.T) {
			result := read(t, nil, pasted(text)...)
			expect(t, result, "A, B, C | A~B, B~C |  | A>B>C, B>C", "the 2 links that the routes use")
			if !result.Plan.Generated.Links {
				t.Error("the links are not marked as implied")
			}
		})
	}
	for _, text := range []string{"1 2 4 6\n1 2 4\n2 4 5\n3 4 6\n", "1-2-4-6\n1-2-4\n2-4-5\n3-4-6\n"} {
		expect(t, read(t, nil, pasted(text)...), "1, 2, 3, 4, 5, 6 | 1~2, 2~4, 4~6, 4~5, 3~4 |  | 1>2>4>6, 1>2>4, 2>4>5, 3>4>6")
	}
	expect(t, read(t, nil, pasted("New York-Boston-Bar Harbor\nBoston-New York\n")...),
		"New York, Boston, Bar Harbor | New York~Boston, Boston~Bar Harbor |  | New York>Boston>Bar Harbor, Boston>New York")
}

const ring = "from,to,km\nA,B,1\nB,C,2\nC,D,3\nD,A,4\n"

func TestDemandTables(t *testing.T) {
	for text, want := range map[string]string{
		"source,bandwidth,destination\nA,10,C\nB,5,D\n":          "A>C 10, B>D 5",
		"Demand,From,To,Gb/s\n1,A,C,10\n2,B,D,5\n":               "A>C 10, B>D 5",
		"request id,from,to,rate\nr1,A,C,10G\nr2,B,D,500 Mbps\n": "A>C 10, B>D 0.5",
		"from,to,lightpaths\nA,C,2\nB,D,0\nD,B,1\n":              "A>C, A>C, D>B",
		"from,to,traffic\nA,A,3\na,c,10\n":                       "A>C 10",
		"A C 10\nB D 5\n":                                        "A>C 10, B>D 5",
		",D,C\nA,0,10\nB,5,0\n":                                  "A>C 10, B>D 5",
		"0 0 10 0\n0 0 0 5\n0 0 0 0\n0 0 0 0\n":                  "A>C 10, B>D 5",
	} {
		t.Run(text, func(t *testing.T) {
			const network = "A, B, C, D | A~B 1, B~C 2, C~D 3, D~A 4 | "
			expect(t, read(t, nil, pasted(ring, text)...), network+want)
			expect(t, read(t, read(t, nil, pasted(ring)...).Plan, pasted(text)...), network+want)
		})
	}
}

func TestNodeTables(t *testing.T) {
	for text, want := range map[string]string{
		"Latitude;Longitude;City\n46,95;−7,45;A\n":           "A -7.45E 46.95N, B, C, D",
		"site,lat,long\nA,\"46°30'0\"\"N\",7.5 W\n":          "A -7.5E 46.5N, B, C, D",
		"id,name,x,y\nA,Aarau,7.5,46.5\n":                    "A 'Aarau' x7.5 y46.5, B, C, D",
		"Node,Cost (EUR),Status\nA,€2.5,Forbidden\nB,,\n":    "A $2.5 forbidden, B, C, D",
		"name,site\nB,installed\nC,\n":                       "A, B installed, C, D",
		"node,installed,forbidden\nA,yes,no\nB,FALSE,x\n":    "A installed, B forbidden, C, D",
		"node,cost\nA,1\nB,2\nC,3\nD,4\nE,5\n":               "A $1, B $2, C $3, D $4, E $5",
		"node,cost\nA,1\nB,2\nCc,3\n":                        "A $1, B $2, C, D",
		",lat,lon\nA,46.95,7.45\n":                           "A 7.45E 46.95N, B, C, D",
		"#,Node,Population,Lat,Lon\n1,A,134000,46.95,7.45\n": "A 7.45E 46.95N, B, C, D",
	} {
		t.Run(text, func(t *testing.T) {
			if got := details(read(t, nil, pasted(ring, text)...).Plan); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func TestSeveralTablesInOne(t *testing.T) {
	for _, text := range []string{
		"node,lon,lat\nBern,7.45,46.95\nGenf,6.14,46.2\n,,\nfrom,to,\nBern,Genf,\n\nfrom,to,demand\nGenf,Bern,5\n",
		"Links\nfrom;to\nBern;Genf\n\nNodes\nname;lat;lon;cost\nBern;46,95;7,45\nGenf;46,2;6,14\n\nDemands:\nGenf;Bern;5\n",
		"From,From lat,From lon,To,To lat,To lon\nBern,46.95,7.45,Genf,46.2,6.14\n\nTraffic\n,Bern,Genf\nBern,0,0\nGenf,5,0\n",
	} {
		expect(t, read(t, nil, pasted(text)...), "Bern, Genf | Bern~Genf 130.3 | Genf>Bern 5")
	}
}
