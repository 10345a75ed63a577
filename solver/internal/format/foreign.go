package format

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/workbook"
)

// nameForeign turns the outcome for a format that has no reader into a refusal that says how to convert it.
// Its rows may read as a table all the same, and that stands if they give a network by their titles or as the user says.
func nameForeign(origin *draft.Origin, text string) {
	refusal := foreignFormat(text[:min(len(text), 1<<16)])
	hasRows := slices.ContainsFunc(origin.Drafts, func(d *draft.Draft) bool { return d.Role != draft.AsNodes })
	isDeclared := len(origin.Inferences) == 0 || len(origin.Answers) > 0
	if refusal == "" || origin.Err == nil && hasRows && isDeclared {
		return
	}
	*origin.Record = draft.Record{Heeded: origin.Heeded, Err: origin.Errorf(draft.Nowhere, "%s", refusal)}
}

const kmlRefusal = "this is KML, a map for Google Earth; convert it to GeoJSON, with QGIS or with ogr2ogr -f GeoJSON map.geojson map.kml"

func foreignFormat(start string) (refusal string) {
	lower := strings.ToLower(strings.TrimSpace(start))
	isMarkup := strings.HasPrefix(lower, "<") || strings.HasPrefix(lower, "mime-version:")
	switch has := func(part string) bool { return strings.Contains(lower, part) }; {
	case isMarkup && has("<kml"):
		return kmlRefusal
	case isMarkup && has("<workbook") && has("office:spreadsheet"):
		return "this is an XML spreadsheet of Excel 2003; " + workbook.Resave
	case isMarkup && has("<table") && has("<tr"):
		return "this is a web page with a table, as some programs write under the name .xls; " + workbook.Resave + ", or download the raw file if the page only shows one"
	case isMarkup && (has("<html") || has("<!doctype html")):
		return "this is a web page; download the raw file instead of the page that shows it"
	case isMarkup, isJSON(lower):
		return ""
	case has("submodules:") && has("{"):
		return "this is an OMNeT++ NED file; write each of its connections as a row of a table with the header from,to,km"
	case has("compressed column sparse"):
		return "this is Octave's print of a sparse matrix; print full(A) instead"
	case isYAML(lower):
		return "this is YAML; convert it to JSON, as with yq -o json, and open that"
	}
	return ""
}

// isYAML looks for a key alone on its line, with further keys or items in brackets below it.
func isYAML(text string) bool {
	opens := strings.HasPrefix(text, "-") && !strings.HasPrefix(text, "- [")
	for line := range strings.Lines(text) {
		entry := strings.TrimLeft(line, " -")
		key, value, hasKey := strings.Cut(strings.TrimSpace(entry), ":")
		isKey := hasKey && !strings.ContainsAny(key, " ,;(#") && (value == "" || value[0] == ' ')
		isNested := len(entry) < len(line) && (value == "" || column.RateHeader([]string{strings.Trim(key, "{")}).Known > 0)
		if opens && (isKey && isNested || strings.HasPrefix(strings.TrimSpace(line), "- [")) {
			return true
		}
		opens = isKey && value == "" || opens && (entry == "\n" || strings.HasPrefix(entry, "#"))
	}
	return false
}
