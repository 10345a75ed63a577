package format

import (
	"bytes"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/dot"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/gexf"
	"github.com/lightfence/lightfence/solver/internal/format/gml"
	"github.com/lightfence/lightfence/solver/internal/format/gnpy"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/literal"
	"github.com/lightfence/lightfence/solver/internal/format/nested"
	"github.com/lightfence/lightfence/solver/internal/format/net2plan"
	"github.com/lightfence/lightfence/solver/internal/format/nodelink"
	"github.com/lightfence/lightfence/solver/internal/format/pajek"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/internal/format/record"
	"github.com/lightfence/lightfence/solver/internal/format/sndlib"
	"github.com/lightfence/lightfence/solver/internal/format/table"
	"github.com/lightfence/lightfence/solver/internal/format/xls"
	"github.com/lightfence/lightfence/solver/internal/format/xlsx"
	"github.com/lightfence/lightfence/solver/internal/format/xmldoc"
)

// recognise hands a file to the reader for its content. The outcome is in the origin's record.
func recognise(origin *draft.Origin, data []byte) {
	data, err := gunzip(origin, data)
	switch origin.Fail(err); {
	case origin.Err != nil:
	case xlsx.Is(data) && bytes.Contains(data[:min(len(data), 256)], []byte(".kml")):
		origin.Failf(draft.Nowhere, "%s", kmlRefusal)
	case xlsx.Is(data):
		readWorkbook(origin, xlsx.Sheets(origin, data))
	case xls.Is(data):
		readWorkbook(origin, xls.Sheets(origin, data))
	default:
		text, err := charset.Decode(origin, data)
		if origin.Fail(err); err == nil {
			recogniseText(origin, text)
			nameForeign(origin, text)
		}
	}
}

func readWorkbook(origin *draft.Origin, sheets []*table.Sheet) {
	if origin.Err == nil && !gnpy.ReadWorkbook(origin, sheets) && !table.Read(origin, sheets) {
		origin.Failf(draft.Nowhere, "no sheet holds a table that Lightfence reads; %s", table.Expected)
	}
}

func recogniseText(origin *draft.Origin, text string) {
	text = unfence(text)
	origin.Place = draft.Lines(text)
	switch start := strings.TrimSpace(text[:min(len(text), 1<<12)]); {
	case isJSON(start) && literal.Is(text, true):
		readLiteral(origin, text)
	case isJSON(start):
		readJSON(origin, text)
	case isXML(start):
		readXML(origin, text)
	case strings.HasPrefix(start, "version https://git-lfs"):
		origin.Failf(draft.Nowhere, "this is only Git LFS's pointer to the file; fetch the file itself with git lfs pull")
	case sndlib.IsNative(text):
		sndlib.ReadNative(origin, text)
	case dot.Is(text):
		dot.Read(origin, text)
	case pajek.Is(text):
		pajek.Read(origin, text)
	case gml.Is(text):
		gml.Read(origin, text)
	case gnpy.MayBeReport(start) && gnpy.ReadReport(table.TextSheet(origin, text)):
	case origin.Answer(draft.Separator) == "" && literal.Is(text, false):
		readLiteral(origin, text)
	default:
		table.ReadText(origin, text)
	}
}

// unfence takes off the code fence around text that was copied from Markdown, and // comments above JSON. Lines keep their numbers.
func unfence(text string) string {
	body := strings.TrimLeft(text, " \t\n")
	if strings.HasPrefix(body, "```") {
		_, body, _ = strings.Cut(body, "\n")
		text = strings.Repeat("\n", strings.Count(text[:len(text)-len(body)], "\n")) + strings.TrimRight(body, "` \t\n")
	}
	for body = strings.TrimLeft(text, " \t\n"); strings.HasPrefix(body, "//"); body = strings.TrimLeft(body, " \t\n") {
		_, body, _ = strings.Cut(body, "\n")
	}
	if above := text[:len(text)-len(body)]; strings.HasPrefix(body, "{") && strings.Contains(above, "//") {
		return strings.Repeat("\n", strings.Count(above, "\n")) + body
	}
	return text
}

// isJSON leaves a line such as [1, 2, 4] to the reader of routes.
func isJSON(start string) bool {
	if rest, ok := strings.CutPrefix(start, "["); ok {
		return strings.HasPrefix(strings.TrimSpace(rest), "{") || strings.HasPrefix(strings.TrimSpace(rest), "[")
	}
	return strings.HasPrefix(start, "{")
}

// isXML leaves a table whose first name holds markup to the reader of tables.
func isXML(start string) bool {
	lower := strings.ToLower(start)
	for _, opening := range []string{"<?", "<!", "<graphml", "<gexf", "<network", "<html"} {
		if strings.HasPrefix(lower, opening) {
			return true
		}
	}
	firstLine, _, _ := strings.Cut(start, "\n")
	return strings.HasPrefix(start, "<") && (strings.Contains(start, "xmlns") || !strings.ContainsAny(firstLine, ",;\t") && strings.HasSuffix(firstLine, ">") && strings.Contains(start, "</"))
}

// readLiteral reads values of Python or MATLAB as the JSON that says the same.
func readLiteral(origin *draft.Origin, text string) {
	json, language := literal.ToJSON(origin, text)
	if origin.Err == nil {
		readJSON(origin, json)
	}
	origin.Format = language
}

func readJSON(origin *draft.Origin, text string) {
	roots, err := jsondoc.Parse(origin, text)
	origin.Fail(err)
	// The RWA benchmark's results start with a document about the run.
	for _, root := range roots {
		switch {
		case origin.Err != nil:
		case planfile.Is(root):
			origin.Format = "Lightfence plan"
			origin.NewDraft().Plan, err = planfile.Read(origin, root)
			origin.Fail(err)
		case nodelink.IsGraph(root):
			readGraph(origin, root)
		case nodelink.IsRoutes(root) && !nested.HasNetwork(root):
			nodelink.ReadRoutes(origin, root)
		default:
			gnpy.Read(origin, root)
		}
	}
	if len(origin.Drafts) == 0 && origin.Err == nil {
		readRecords(origin, roots)
	}
	if len(origin.Drafts) == 0 {
		origin.Failf(draft.Nowhere, `this JSON is no network, demands or routes that Lightfence knows; it needs a list of records such as "links": [{"from": "A", "to": "B"}]`)
	}
}

// readRecords reads JSON of no known format by its lists.
func readRecords(origin *draft.Origin, roots []jsondoc.Value) {
	origin.Format = "JSON"
	if roots[0].Get("features", "geometry").Exists() {
		origin.Format = "GeoJSON"
	}
	if !nested.Read(origin, roots) && nodelink.ListsNodes(roots[0]) {
		nodelink.ReadGraph(origin, roots[0])
	}
}

// readGraph reads node-link JSON, and any traffic that stands beside the graph.
func readGraph(origin *draft.Origin, root jsondoc.Value) {
	nodelink.ReadGraph(origin, root)
	if nodelink.IsRoutes(root) {
		nodelink.ReadRoutes(origin, root)
	}
	nested.Read(origin, []jsondoc.Value{root}, nodelink.Taken(origin, root)...)
}

func readXML(origin *draft.Origin, text string) {
	switch root := xmldoc.Root(origin, text); {
	case origin.Err != nil:
	case root.Name == "graphml":
		graphml.Read(origin, root)
	case root.Name == "gexf":
		gexf.Read(origin, root)
	case sndlib.IsXML(root, text):
		sndlib.ReadXML(origin, root)
	case net2plan.Is(root, text):
		net2plan.Read(origin, root)
	case strings.EqualFold(root.Name, "html"): // which nameForeign refuses
	default:
		origin.Format = "XML"
		if !table.Read(origin, record.FromXML(origin, root)) {
			origin.Failf(root.At, `XML that starts with <%.40s> has no links, demands or routes that Lightfence knows; it needs elements such as <link from="A" to="B"/>`, root.Name)
		}
	}
}
