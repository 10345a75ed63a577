package planfile

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/plan"
)

// decoder keeps the first fault, and the entry that it is in.
type decoder struct {
	origin      *draft.Origin
	version     int
	list        string
	index       int
	stops, hops int
	// senseless holds the wavelengths that were dropped.
	senseless []string
	// ignored holds the keys of version 2 in a file of version 1.
	ignored []string
	err     error
}

// decode checks the version, the limits and the type of each value, but not how the parts fit together.
func decode(origin *draft.Origin, root jsondoc.Value) (*plan.Plan, error) {
	version, err := versionOf(origin, root)
	if err != nil {
		return nil, err
	}
	d := &decoder{origin: origin, version: version}
	generated := root.Get("generated")
	p := &plan.Plan{
		Format: plan.Format, Version: plan.Version, Nodes: []plan.Node{},
		Name: d.text(root.Get("name"), "name"), Source: d.text(root.Get("source"), "source"),
		DemandKind: d.kind(root.Get("demandKind")),
		Equalizers: d.names(root.Get("equalizers"), "equalizers"),
		Generated: plan.Generated{
			Links:       generated.Get("links").Text() == "true",
			Demands:     generated.Get("demands").Text() == "true",
			Lightpaths:  generated.Get("lightpaths").Text() == "true",
			Traffic:     generated.Get("traffic").Text() == "true",
			Backups:     d.newer(generated, "backups").Text() == "true",
			Wavelengths: generated.Get("wavelengths").Text() == "true",
		},
	}
	lists := []struct {
		key   string
		limit int
		add   func(jsondoc.Value)
	}{
		{"nodes", draft.MaxNodes, func(v jsondoc.Value) { p.Nodes = append(p.Nodes, d.node(v)) }},
		{"links", draft.MaxLinks, func(v jsondoc.Value) { p.Links = append(p.Links, d.link(v)) }},
		{"demands", draft.MaxDemands, func(v jsondoc.Value) {
			p.Demands = append(p.Demands, plan.Demand{From: d.name(v, "from"), To: d.name(v, "to"), Volume: d.number(v, "volume")})
		}},
		{"lightpaths", draft.MaxLightpaths, func(v jsondoc.Value) { p.Lightpaths = append(p.Lightpaths, d.lightpath(v)) }},
	}
	for _, list := range lists {
		entries := root.Get(list.key)
		if err := origin.Limit(entries.At, entries.Len(), list.limit, list.key); err != nil {
			return nil, err
		}
	}
	for _, list := range lists {
		d.each(root.Get(list.key), list.key, list.add)
	}
	risks := d.newer(root, "risks")
	if err := origin.Limit(risks.At, risks.Len(), draft.MaxLinks, "risks"); err != nil {
		return nil, err
	}
	d.each(risks, "risks", func(v jsondoc.Value) {
		p.Risks = append(p.Risks, plan.Risk{Name: d.name(v, "name"), Links: d.ids(v.Get("links"))})
	})
	if len(d.ignored) > 0 {
		origin.Notef(`Ignored the keys of links, backups and risks that version 1 does not have: %s. To have them read, write "version": %d.`, draft.Quoted(d.ignored), plan.Version2)
	}
	if len(d.senseless) > 0 {
		origin.Notef("Dropped the wavelength of %s, since it is not a whole number from 0 to %d: %s.",
			spell.Count(len(d.senseless), "lightpath"), plan.MaxWavelength, draft.Quoted(d.senseless))
	}
	return p, d.err
}

func (d *decoder) failf(v jsondoc.Value, format string, args ...any) {
	if d.err != nil {
		return
	}
	if d.list != "" {
		format = fmt.Sprintf("%s[%d]: %s", d.list, d.index, format)
	}
	d.err = d.origin.Errorf(v.At, format, args...)
}

func (d *decoder) each(entries jsondoc.Value, key string, add func(jsondoc.Value)) {
	if entries.Exists() && !entries.IsArray() {
		d.failf(entries, "%q is not a list; put its entries between [ and ]", key)
	}
	d.list = key
	for i, entry := range entries.Items() {
		d.index = i
		if !entry.IsObject() {
			d.failf(entry, "the entry is %.40q; write it as an object, between { and }", entry.Text())
		}
		if d.err != nil {
			break
		}
		add(entry)
	}
	d.list = ""
}

func (d *decoder) node(v jsondoc.Value) plan.Node {
	node := plan.Node{
		ID: d.name(v, "id"), Label: d.text(v.Get("label"), "label"), Aliases: d.names(v.Get("aliases"), "aliases"),
		Lon: d.optional(v, "lon"), Lat: d.optional(v, "lat"), X: d.optional(v, "x"), Y: d.optional(v, "y"),
		Site: plan.Site(strings.ToLower(strings.TrimSpace(d.text(v.Get("site"), "site")))),
	}
	if cost := d.optional(v, "cost"); cost != nil {
		node.Cost = *cost
		if *cost <= 0 {
			d.failf(v, `node %.60q costs %v; use a positive cost, or "site": "installed" for a node that equalizes already`, node.ID, *cost)
		}
	}
	return node
}

// newer returns the value of a key that came with version 2. In version 1 it means nothing, and such a file must still open.
func (d *decoder) newer(entry jsondoc.Value, key string) jsondoc.Value {
	v := entry.Get(key)
	if d.version >= plan.Version2 {
		return v
	}
	if v.Exists() && !slices.Contains(d.ignored, key) {
		d.ignored = append(d.ignored, key)
	}
	return jsondoc.Value{}
}

func (d *decoder) link(v jsondoc.Value) plan.Link {
	return plan.Link{ID: d.text(d.newer(v, "id"), "id"), From: d.name(v, "from"), To: d.name(v, "to"), Km: d.number(v, "km")}
}

func (d *decoder) lightpath(v jsondoc.Value) plan.Lightpath {
	return plan.Lightpath{
		ID: d.text(v.Get("id"), "id"), Route: d.names(v.Get("route"), "route"), Wavelength: d.wavelength(v.Get("wavelength")),
		Links: d.ids(d.newer(v, "links")), Protects: d.text(d.newer(v, "protects"), "protects"),
	}
}

// wavelength never fails, since a file that opened when the key meant nothing must still open.
func (d *decoder) wavelength(v jsondoc.Value) *int {
	if !v.Exists() {
		return nil
	}
	x, ok := draft.Number(v.Text())
	if !ok || x < 0 || x > plan.MaxWavelength || x != math.Trunc(x) {
		d.senseless = append(d.senseless, v.Text())
		return nil
	}
	return new(int(x))
}

func (d *decoder) kind(v jsondoc.Value) plan.DemandKind {
	kind := plan.DemandKind(v.Text())
	if kind != "" && kind != plan.Matrix && kind != plan.Requests {
		d.failf(v, `"demandKind" is %.40q; use %q or %q, or leave it out`, kind, plan.Matrix, plan.Requests)
	}
	return kind
}

// text takes a number as the name that it spells, since scripts write ids so.
func (d *decoder) text(v jsondoc.Value, key string) string {
	if v.IsObject() || v.IsArray() {
		d.failf(v, "%q holds %.40q where a name should be; write the name in double quotes", key, v.Text())
	}
	return v.Text()
}

func (d *decoder) name(entry jsondoc.Value, key string) string {
	v := entry.Get(key)
	if !v.Exists() {
		d.failf(entry, "the entry has no %q; add it", key)
	}
	return d.text(v, key)
}

func (d *decoder) names(v jsondoc.Value, key string) []string {
	return d.counted(v, key, &d.stops, "nodes on routes")
}

func (d *decoder) counted(v jsondoc.Value, key string, count *int, things string) []string {
	if v.Exists() && !v.IsArray() {
		d.failf(v, `%q is not a list; write it like ["A", "B"]`, key)
	}
	*count += v.Len()
	if d.err == nil {
		d.err = d.origin.Limit(v.At, *count, draft.MaxStops, things)
	}
	if d.err != nil || v.Len() == 0 {
		return nil
	}
	names := make([]string, v.Len())
	for i, item := range v.Items() {
		names[i] = d.text(item, key)
	}
	return names
}

// ids counts towards a limit of its own, so that naming its links never makes a plan too large.
func (d *decoder) ids(v jsondoc.Value) []string {
	return d.counted(v, "links", &d.hops, "links on routes and in risks")
}

func (d *decoder) optional(entry jsondoc.Value, key string) *float64 {
	v := entry.Get(key)
	if !v.Exists() {
		return nil
	}
	x, ok := draft.Number(v.Text())
	if !ok {
		d.failf(v, "%q is %.40q; use a number, or leave it out", key, v.Text())
	}
	return &x
}

func (d *decoder) number(entry jsondoc.Value, key string) float64 {
	if x := d.optional(entry, key); x != nil {
		return *x
	}
	return 0
}
