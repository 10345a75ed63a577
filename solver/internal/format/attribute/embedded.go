package attribute

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// Embedded names the graph's attribute that holds the plan file, since graph
// formats have no place for demands and lightpaths.
const Embedded = "lightfence"

// Written is an attribute to write. Its Type is one of GraphML's.
type Written struct{ Name, Type, Value string }

// OfNodes returns the attributes of each node.
func OfNodes(p *plan.Plan) [][]Written {
	equipped := draft.Equalizers(p)
	all := make([][]Written, len(p.Nodes))
	for i, node := range p.Nodes {
		list := []Written{{"label", "string", Visible(node.ID)}}
		if node.Label != "" {
			list = append(list, Written{"caption", "string", Visible(node.Label)})
		}
		if node.Lon != nil {
			list = append(list, Real("lon", *node.Lon), Real("lat", *node.Lat))
		}
		if node.X != nil {
			list = append(list, Real("x", *node.X), Real("y", *node.Y))
		}
		if node.Cost != 0 {
			list = append(list, Real("cost", node.Cost))
		}
		if node.Site != "" {
			list = append(list, Written{"site", "string", string(node.Site)})
		}
		all[i] = append(list, Written{"equalizer", "boolean", strconv.FormatBool(equipped[node.ID])})
	}
	return all
}

// writtenID names the attribute with a link's id. The formats' own "id" does not take every text.
const writtenID = "linkid"

// OfLinks returns the attributes of each link.
func OfLinks(p *plan.Plan) [][]Written {
	risks := draft.RisksOf(p)
	all := make([][]Written, len(p.Links))
	for i, link := range p.Links {
		if link.Km > 0 {
			all[i] = append(all[i], Real("km", link.Km))
		}
		if link.ID != "" {
			all[i] = append(all[i], Written{writtenID, "string", Visible(link.ID)})
		}
		if names := risks[link.ID]; names != nil {
			all[i] = append(all[i], Written{"srlg", "string", Visible(cell.JoinLabels(names))})
		}
	}
	return all
}

// Real always has a point, by which GML tells it from an integer.
func Real(name string, x float64) Written {
	text := strconv.FormatFloat(x, 'f', -1, 64)
	if !strings.Contains(text, ".") {
		text += ".0"
	}
	return Written{name, "double", text}
}

// Visible spells out the characters that XML cannot hold, as JSON would.
func Visible(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r < ' ' || r == 0xFFFE || r == 0xFFFF {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Restore takes back the plan that was embedded at a place. If another program
// has changed the graph since, the graph counts, and the plan gives only its traffic and labels.
func (g *Graph) Restore(at int, text string) {
	if g.Err != nil || strings.TrimSpace(text) == "" {
		return
	}
	inner := *g.Origin
	inner.Place = func(int) string { return g.Place(at) + ", in the attribute " + Embedded }
	roots, err := jsondoc.Parse(&inner, text)
	if err != nil {
		g.Fail(err)
		return
	}
	p, err := planfile.Read(&inner, roots[0])
	if err != nil {
		g.Fail(err)
		return
	}
	if g.shows(p) {
		*g.Draft = draft.Draft{Origin: g.Origin, Plan: p}
		return
	}
	g.Caveatf("The graph has changed since Lightfence wrote it, so only the demands and lightpaths come from the plan inside it.")
	g.Apart = p.NeededVersion() > plan.Version
	traffic := inner.NewDraft()
	traffic.AddTraffic(p)
	traffic.Generated = p.Generated

	labels := map[string]string{}
	for _, node := range p.Nodes {
		labels[node.ID] = node.Label
	}
	for i := range g.Nodes {
		g.Nodes[i].Label = labels[g.Nodes[i].Name]
	}
}

func isAt(position *[2]float64, x, y *float64) bool {
	if position == nil || x == nil {
		return position == nil && x == nil
	}
	return *position == [2]float64{*x, *y}
}

// shows reports whether the graph has just the plan's nodes and links, in any order and direction.
func (g *Graph) shows(p *plan.Plan) bool {
	named := map[string][]plan.Node{}
	for _, node := range p.Nodes {
		name := strings.TrimSpace(Visible(node.ID))
		named[name] = append(named[name], node)
	}

	equipped, ids := draft.Equalizers(p), map[string]string{}
	for _, shown := range g.Nodes {
		name := strings.TrimSpace(shown.Name)
		if len(named[name]) == 0 || !showsNode(shown, named[name][0], equipped) {
			return false
		}
		ids[shown.Key] = named[name][0].ID
		named[name] = named[name][1:]
	}

	return len(g.Nodes) == len(p.Nodes) && g.showsLinks(p, ids)
}

// showsLinks takes the plan's id of each node's key.
func (g *Graph) showsLinks(p *plan.Plan, ids map[string]string) bool {
	describe := func(from, to string, km float64, id string, risks []string) string {
		return fmt.Sprintf("%q %v %q %q", draft.Ends(from, to), km, id, risks)
	}
	shownRisks := make([][]string, len(g.Links)+1)
	for _, risk := range g.Risks {
		shownRisks[risk.Entry] = append(shownRisks[risk.Entry], risk.Name)
	}

	// Other programs give edges ids of their own, which matter only where links are parallel.
	isNamed := p.CountParallelLinks() > 0
	unshown := map[string]int{}
	risks := draft.RisksOf(p)
	for _, link := range p.Links {
		id := ""
		if isNamed {
			id = strings.TrimSpace(Visible(link.ID))
		}
		unshown[describe(link.From, link.To, link.Km, id, cell.Labels(Visible(cell.JoinLabels(risks[link.ID]))))]++
	}
	for e, link := range g.Links {
		id := ""
		if isNamed {
			id = g.PairID(e)
		}
		shown := describe(ids[link.From], ids[link.To], link.Km, id, shownRisks[e])
		if unshown[shown]--; unshown[shown] < 0 {
			return false
		}
	}
	return len(g.Links) == len(p.Links)
}

func showsNode(shown draft.Node, node plan.Node, equipped map[string]bool) bool {
	return shown.Cost == node.Cost && (shown.Equalizer != nil) == equipped[node.ID] &&
		(shown.Site == nil && node.Site == "" || shown.Site != nil && *shown.Site == node.Site) &&
		isAt(shown.Degrees, node.Lon, node.Lat) && isAt(shown.Pixels, node.X, node.Y)
}
