package format_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/gml"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// wheel has n nodes, each linked to the next four, and 20 lightpaths of nine hops and 20 demands a node.
func wheel(n int) *plan.Plan {
	p := &plan.Plan{}
	id := func(v int) string { return "Site " + strconv.Itoa(v%n) }
	for v := range n {
		p.Nodes = append(p.Nodes, plan.Node{ID: id(v), Lon: new(float64(v%100) + 0.25), Lat: new(float64(v/100)/2 + 0.125)})
		for step := 1; step <= 4; step++ {
			p.Links = append(p.Links, plan.Link{From: id(v), To: id(v + step), Km: 80.5 * float64(step)})
		}
		for i := range 20 {
			var route []string
			for hop := range 10 {
				route = append(route, id(v+hop*(1+i%4)))
			}
			p.Lightpaths = append(p.Lightpaths, plan.Lightpath{ID: fmt.Sprint("LP", 20*v+i), Route: route})
			p.Demands = append(p.Demands, plan.Demand{From: id(v), To: id(v + 1 + i), Volume: 2.5 * float64(i)})
		}
	}
	return p
}

func each[T any](items []T, line func(i int, item T) string) string {
	var out strings.Builder
	for i, item := range items {
		out.WriteString(line(i, item))
	}
	return out.String()
}

func written(write func(*plan.Plan) ([]byte, error)) func(testing.TB, *plan.Plan) string {
	return func(tb testing.TB, p *plan.Plan) string {
		data, err := write(p)
		if err != nil {
			tb.Fatal(err)
		}
		return string(data)
	}
}

func routesCSV(_ testing.TB, p *plan.Plan) string {
	return "lightpath,route\n" + each(p.Lightpaths, func(_ int, l plan.Lightpath) string { return l.ID + "," + strings.Join(l.Route, " > ") + "\n" })
}

func net2planXML(_ testing.TB, p *plan.Plan) string {
	number := func(id string) int {
		v, _ := strconv.Atoi(id[len("Site "):])
		return v
	}
	return `<network version="6">` + each(p.Nodes, func(v int, n plan.Node) string {
		return fmt.Sprintf("<node id=\"%d\" description=\"\" name=%q xCoord=\"%v\" yCoord=\"%v\" isUp=\"true\"/>\n", v, n.ID, *n.Lon, *n.Lat)
	}) + "<layer>" + each(p.Links, func(i int, l plan.Link) string {
		return fmt.Sprintf("<link id=\"%d\" originNodeId=\"%d\" destinationNodeId=\"%d\" capacity=\"320.0\" lengthInKm=\"%v\"/>\n", i, number(l.From), number(l.To), l.Km)
	}) + each(p.Demands, func(i int, d plan.Demand) string {
		return fmt.Sprintf("<demand id=\"%d\" description=\"\" ingressNodeId=\"%d\" egressNodeId=\"%d\" offeredTraffic=\"%v\" intendedRecoveryType=\"NOTSPECIFIED\" routingType=\"SOURCE_ROUTING\"/>\n",
			i, number(d.From), number(d.To), d.Volume)
	}) + each(p.Lightpaths, func(i int, l plan.Lightpath) string {
		path := each(l.Route[:len(l.Route)-1], func(_ int, id string) string { return strconv.Itoa(4*number(id)+i%4) + " " })
		return fmt.Sprintf("<route id=\"%d\" description=\"\" name=%q demandId=\"%[1]d\" currentCarriedTrafficIfNotFailing=\"100.0\" currentPath=%[3]q initialStateCarriedTrafficIfNotFailing=\"100.0\" initialStatePath=%[3]q backupRoutes=\"\"/>\n", i, l.ID, path)
	}) + "</layer></network>"
}

var largeFiles = []struct {
	name  string
	write func(testing.TB, *plan.Plan) string
}{
	{"plan", written(planfile.Write)},
	{"GraphML", written(graphml.Write)},
	{"GML", written(gml.Write)},
	{"Net2Plan", net2planXML},
	{"routes-CSV", routesCSV},
	{"routes-xlsx", func(tb testing.TB, p *plan.Plan) string {
		return string(workbook(tb, "", "Routes", sheetXML(routesCSV(tb, p))).Data)
	}},
	{"SNDlib", func(_ testing.TB, p *plan.Plan) string {
		pair := func(from, to string) string { return fmt.Sprintf(" X ( %s %s ) ", from[5:], to[5:]) }
		return "NODES (\n" + each(p.Nodes, func(v int, n plan.Node) string { return fmt.Sprintf(" %d ( %v %v )\n", v, *n.Lon, *n.Lat) }) +
			")\nLINKS (\n" + each(p.Links, func(_ int, l plan.Link) string { return pair(l.From, l.To) + "0.00 0.00 0.00 0.00 ( )\n" }) +
			")\nDEMANDS (\n" + each(p.Demands, func(_ int, d plan.Demand) string { return pair(d.From, d.To) + "1 2.50 UNLIMITED\n" }) + ")"
	}},
	{"GNPy", func(_ testing.TB, p *plan.Plan) string {
		return `{"elements": [` + each(p.Nodes, func(_ int, n plan.Node) string { return fmt.Sprintf(`{"uid": %q, "type": "Roadm"},`, n.ID) }) +
			each(p.Links, func(i int, l plan.Link) string {
				return fmt.Sprintf(`{"uid": "f%d", "type": "Fiber", "params": {"length": %v}},`, i, l.Km)
			}) +
			`], "connections": [` + each(p.Links, func(i int, l plan.Link) string {
			return fmt.Sprintf(`{"from_node": %q, "to_node": "f%d"}, {"from_node": "f%[2]d", "to_node": %q},`, l.From, i, l.To)
		}) + "]}"
	}},
	{"node-link", func(_ testing.TB, p *plan.Plan) string {
		return `{"nodes": [` + each(p.Nodes, func(_ int, n plan.Node) string { return fmt.Sprintf(`{"id": %q},`, n.ID) }) + `], "edges": [` +
			each(p.Links, func(_ int, l plan.Link) string {
				return fmt.Sprintf(`{"source": %q, "target": %q, "dist": %v},`, l.From, l.To, l.Km)
			}) + "]}"
	}},
	{"matrix", func(_ testing.TB, p *plan.Plan) string {
		return each(p.Nodes, func(v int, _ plan.Node) string {
			next := (v + 1) % len(p.Nodes)
			return strings.Repeat("0,", next) + "80.5" + strings.Repeat(",0", len(p.Nodes)-next-1) + "\n"
		})
	}},
}

// BenchmarkRead shows that time and memory grow in step with the file: MB/s, and B/op against file-MB, stay level.
func BenchmarkRead(b *testing.B) {
	for _, large := range largeFiles {
		for _, nodes := range []int{500, 5000} {
			b.Run(fmt.Sprintf("%s/nodes=%d", large.name, nodes), func(b *testing.B) {
				files := pasted(large.write(b, wheel(nodes)))
				b.SetBytes(int64(len(files[0].Data)))
				b.ReportAllocs()
				for b.Loop() {
					if got := len(read(b, nil, files...).Plan.Nodes); got != nodes {
						b.Fatalf("%d nodes", got)
					}
				}
				b.ReportMetric(float64(len(files[0].Data))/1e6, "file-MB")
			})
		}
	}
}

// BenchmarkRefuse fills each file to the limit on size, most of them with entries so long that the limit on their count comes last.
func BenchmarkRefuse(b *testing.B) {
	fill := func(start, entry string, count int, end string) func() string {
		return func() string {
			padding := max(0, (draft.MaxBytes-1000)/(count+1)-len(entry))
			return start + strings.Repeat(strings.ReplaceAll(entry, "_", strings.Repeat("x", padding+1)), count+1) + end
		}
	}
	for _, c := range []struct {
		name string
		text func() string
	}{
		{"size", func() string { return strings.Repeat("x", draft.MaxBytes+1) }},
		{"depth", func() string { return strings.Repeat("[", draft.MaxBytes) }},
		{"gzip", func() string {
			packed, _ := format.Gzip([]byte(strings.Repeat("A,B,1\n", draft.MaxBytes/5)))
			return string(packed)
		}},
		{"workbook-size", func() string { return string(workbook(b, "", "S", strings.Repeat(" ", draft.MaxWorkbook)).Data) }},
		{"workbook-rows", func() string {
			return string(workbook(b, "", "S", sheetXML("from,to,km\n"+strings.Repeat("A,B,1\n", draft.MaxLinks+1))).Data)
		}},
		{"workbook-demands", func() string {
			return string(workbook(b, "", "S", sheetXML("from,to,traffic\n"+strings.Repeat("1,2,5\n", draft.MaxDemands+1))).Data)
		}},
		{"JSON-arrays", func() string { return "[" + strings.Repeat("[],", draft.MaxBytes/3-1) }},
		{"plan-lightpaths", fill(`{"format": "lightfence", "version": 1, "lightpaths": [`, `{"id": "_", "route": ["A", "B"]},`, draft.MaxLightpaths, "]}")},
		{"GML-nodes", fill("graph [", `node [ id 1 note "_" ] `, draft.MaxNodes, "]")},
		{"GraphML-links", fill("<graphml><graph>", `<edge source="A" target="B"><data key="d">_</data></edge>`, draft.MaxLinks, "")},
		{"Net2Plan-demands", fill("<network>", `<demand id="_" ingressNodeId="1" egressNodeId="2"/>`, draft.MaxDemands, "")},
		{"SNDlib-demands", fill("NODES (\n)\nDEMANDS (\n", "_ ( A B ) 1 2.50 UNLIMITED\n", draft.MaxDemands, ")")},
		{"CSV-demands", fill("from,to,traffic,note\n", "A,B,2.5,_\n", draft.MaxDemands, "")},
		{"CSV-routes", fill("route,note\n", "A-B-C-D-E-F-G-H-I-J,_\n", draft.MaxLightpaths, "")},
		{"CSV-nodes", func() string { return "from,to,traffic\n" + numbered("n%d,hub,2.5\n", draft.MaxDemands) }},
		{"matrix", func() string { return strings.Repeat(strings.Repeat("2,", 5000)+"\n", 5000) }},
	} {
		b.Run(c.name, func(b *testing.B) {
			files := pasted(c.text())
			b.ReportAllocs()
			for b.Loop() {
				if _, err := format.Read(files, nil); err == nil || !strings.Contains(err.Error(), "limit") {
					b.Fatalf("got %v", err)
				}
			}
		})
	}
}
