package record

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/table"
)

// FromJSON returns a sheet for each list of records, but for the values that are taken. Several documents in a row are one list.
func FromJSON(origin *draft.Origin, roots, taken []jsondoc.Value) []*table.Sheet {
	b := &jsonReader{budget: budget{Origin: origin}, taken: taken}
	whole := value{isList: true}
	for _, root := range roots {
		whole.inner = append(whole.inner, b.fromJSON(root))
	}
	if len(roots) == 1 && whole.inner[0].get("geometry").text == "" {
		whole = whole.inner[0]
	}
	return sheetsOf(origin, &whole)
}

type jsonReader struct {
	budget
	taken []jsondoc.Value
}

func (b *jsonReader) fromJSON(source jsondoc.Value) value {
	v := value{at: int32(source.At)}
	switch {
	case source.Len() > 0 && slices.Contains(b.taken, source), !b.spend(source.At):
	case source.IsArray() && source.First().IsObject():
		v.isList = true
		for _, item := range source.Items() {
			if item.IsObject() {
				v.inner = append(v.inner, b.fromJSON(item))
			}
		}
	case isPolyline(source):
		v.text = "LINESTRING " + spellPoints(source)
	case source.IsArray():
		v.text = spell(source)
	case !source.IsObject():
		v.text = strings.TrimSpace(source.Text())
	case isGeometry(source):
		v.text = wellKnownText(source)
	case IsColumns(source):
		v = b.fromColumns(source)
	default:
		v.inner = make([]value, 0, source.Len())
		for name, member := range source.Members() {
			field := b.fromJSON(member)
			field.name = name
			v.inner = append(v.inner, field)
		}
		listByKey(&v)
	}
	return v
}

// spell writes a list of texts or numbers as a table would have it in one cell.
func spell(list jsondoc.Value) string {
	var text strings.Builder
	var write func(list jsondoc.Value)
	write = func(list jsondoc.Value) {
		text.WriteByte('[')
		for i, item := range list.Items() {
			if i > 0 {
				text.WriteString(", ")
			}
			if item.IsArray() {
				write(item)
			} else {
				text.WriteString(item.Text())
			}
		}
		text.WriteByte(']')
	}
	write(list)
	return text.String()
}

// listByKey makes a list of an object whose members are alike, and whose keys are their ids.
func listByKey(v *value) {
	if len(v.inner) < 2 {
		return
	}

	model := &v.inner[0]
	for i := range v.inner {
		member := &v.inner[i]
		isPart := column.Subject(member.name) != "" && !strings.ContainsAny(member.name, "0123456789")
		role, _ := column.Suggest(member.name)
		if !member.isRecord() || len(member.inner) == 0 || isPart || role == column.From || model.get(member.inner[0].name).name == "" {
			return
		}
	}

	v.isList = true
	for i := range v.inner {
		member := &v.inner[i]
		member.inner = append([]value{{name: "key", text: member.name}}, member.inner...)
	}
}

// IsColumns knows a table that is stored column by column: an object of equally long lists, or as pandas writes it.
func IsColumns(source jsondoc.Value) bool {
	rows := 0
	var titles []string
	for title, member := range source.Members() {
		if member.Len() == 0 {
			continue // a name or a setting beside the columns
		}
		isTable := member.First().IsObject() || member.First().IsArray() && column.Subject(title) != draft.AsRoutes
		if isTable || rows > 0 && member.Len() != rows || member.IsObject() && !member.Get("0").Exists() {
			return false
		}
		rows = member.Len()
		titles = append(titles, title)
	}
	if rows < 2 || len(titles) < 2 {
		return false
	}

	heading := column.RateHeader(titles)
	return heading.NamesEnds || heading.Known > 1 && 2*heading.Known > len(titles) && !isRows(source)
}

// isRows tells {"node 1": ["node 2"]} and {"path 1": [1, 2]} from columns: their keys differ only in a number, and are more than two ends.
func isRows(source jsondoc.Value) bool {
	stems := map[string]bool{}
	for title := range source.Members() {
		stems[strings.TrimRight(title, "0123456789")] = true
	}
	return len(stems) == 1 && source.Len() > 2
}

func (b *jsonReader) fromColumns(source jsondoc.Value) value {
	list := value{at: int32(source.At), isList: true}
	for title, member := range source.Members() {
		row := 0
		add := func(item jsondoc.Value) {
			field := b.fromJSON(item)
			field.name = title
			if row == len(list.inner) {
				list.inner = append(list.inner, value{at: field.at})
			}
			list.inner[row].inner = append(list.inner[row].inner, field)
			row++
		}
		for _, item := range member.Items() {
			add(item)
		}
		for _, item := range member.Members() {
			add(item)
		}
	}
	return list
}

func isGeometry(source jsondoc.Value) bool {
	const mostMembers = 4
	return source.Len() <= mostMembers && source.Get("coordinates", "geometries").IsArray() && cell.ShapeOf(source.Get("type").Text()+"(") != cell.NoShape
}

// isPolyline knows a bare list of positions by their decimals, which the numbers of nodes lack.
func isPolyline(source jsondoc.Value) bool {
	first := source.First()
	if source.Len() < 2 || !first.IsArray() || first.Len() != 2 || first.First().IsString() {
		return false
	}
	return !slices.ContainsFunc(first.Texts(), func(text string) bool {
		_, isNumber := draft.Number(text)
		return !isNumber || nodename.Digits(nodename.WholeNumber(text))
	})
}

// wellKnownText writes a geometry of GeoJSON (RFC 7946) as WKT, so that one reader serves both.
func wellKnownText(geometry jsondoc.Value) string {
	coordinates := geometry.Get("coordinates")
	kind := strings.ToUpper(geometry.Get("type").Text())
	var members []string
	for _, member := range geometry.Get("geometries").Items() {
		members = append(members, wellKnownText(member))
	}

	switch {
	case members != nil:
		return kind + " (" + strings.Join(members, ", ") + ")"
	case coordinates.Len() == 0:
		return ""
	case cell.ShapeOf(kind+"(") == cell.Area:
		return kind + " (…)" // no area is a node or a link
	case !coordinates.First().IsArray():
		return kind + " (" + spellPoints(coordinates) + ")"
	}
	return kind + " " + spellPoints(coordinates)
}

func spellPoints(list jsondoc.Value) string {
	if !list.First().IsArray() {
		return strings.Join(list.Texts(), " ")
	}

	parts := make([]string, 0, list.Len())
	for _, item := range list.Items() {
		parts = append(parts, spellPoints(item))
	}
	return "(" + strings.Join(parts, ", ") + ")"
}
