// Package gnpy reads the networks, requests and responses of GNPy, in its JSON, its YANG form and its workbook.
package gnpy

import (
	"math"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/plan"
)

// Read reads whichever of a network, requests and responses a document holds.
func Read(origin *draft.Origin, root jsondoc.Value) {
	var parts []string
	if topology := holder(root, "elements", 0); topology.Exists() {
		parts = append(parts, "network")
		readNetwork(origin, topology)
	}
	if services := holder(root, "path-request", 0); services.Exists() {
		parts = append(parts, "requests")
		readRequests(origin.NewDraft(), services.Get("path-request"))
	}
	responses := holder(root, "response", 0).Get("response")
	if old := root.Get("path"); old.First().Get("path-properties").Exists() {
		responses = old
	}
	if responses.Exists() {
		parts = append(parts, "responses")
		readResponses(origin.NewDraft(), responses)
	}
	if len(parts) == 0 && holder(root, "Edfa", 0).Exists() {
		origin.Failf(draft.Nowhere, `this is GNPy's equipment library, which holds no network; open the file with "elements" and "connections"`)
	}
	if len(parts) > 0 {
		origin.Format = "GNPy " + strings.Join(parts, " and ")
	}
}

// holder finds the object with a list of the given name, under the wrappers of the YANG form.
func holder(v jsondoc.Value, list string, depth int) jsondoc.Value {
	const wrappers = 2
	if v.Get(list).IsArray() {
		return v
	}
	for _, member := range v.Members() {
		if depth < wrappers && member.IsObject() {
			if found := holder(member, list, depth+1); found.Exists() {
				return found
			}
		}
	}
	return jsondoc.Value{}
}

func readRequests(d *draft.Draft, requests jsondoc.Value) {
	d.Kind = plan.Requests
	d.Within(requests.At, requests.Len(), draft.MaxDemands, "demands")
	twoWay, constrained := 0, 0
	for _, v := range requests.Items() {
		bandwidth := v.Get("path-constraints").Get("te-bandwidth").Get("path_bandwidth")
		demand := draft.Pair{
			At: v.At, From: v.Get("source", "src-tp-id").Text(), To: v.Get("destination", "dst-tp-id").Text(),
			Volume: d.Amount(bandwidth.At, "path_bandwidth", bandwidth.Text()) / 1e9,
		}
		if demand.From == "" || demand.To == "" {
			d.Failf(v.At, "the request %.40q lacks its source or its destination; give it both", v.Get("request-id").Text())
		}
		if v.Get("bidirectional").Text() == "true" {
			twoWay++
		}
		if v.Get("explicit-route-objects").Len() > 0 {
			constrained++
		}
		d.AddDemand(demand)
	}
	d.Notef("Each request stands for one lightpath, whatever its bandwidth, and its volume is in Gb/s.")
	d.NoteCount("Read %s in the stated direction only.", twoWay, "bidirectional request")
	d.NoteCount("Ignored the route constraints of %s.", constrained, "request")
}

func readResponses(d *draft.Draft, responses jsondoc.Value) {
	d.Equipment = true
	d.Within(responses.At, responses.Len(), draft.MaxLightpaths, "lightpaths")
	blocked, twoWay := 0, 0
	for _, v := range responses.Items() {
		properties := v.Get("path-properties")
		if v.Get("no-path").Exists() {
			blocked++
			continue
		}
		if properties.Get("z-a-path-metric").Exists() {
			twoWay++
		}
		route := draft.Route{At: v.At, ID: v.Get("response-id", "path-id").Text()}
		for _, object := range properties.Get("path-route-objects").Items() {
			if uid := object.Get("path-route-object").Get("num-unnum-hop", "unnumbered-hop").Get("node-id"); uid.Exists() {
				route.Stops = append(route.Stops, uid.Text())
			}
		}
		if len(route.Stops) == 0 {
			d.Failf(v.At, `the response %.40q has neither hops in "path-route-objects" nor "no-path"; run GNPy again`, route.ID)
		}
		d.AddRoute(route)
	}
	d.NoteCount("Left out %s.", blocked, "blocked request")
	d.NoteCount("Read %s in the stated direction only.", twoWay, "bidirectional response")
}

// toMillimetres hides the last bits of a sum of spans, which differ with the direction in which it is added up.
func toMillimetres(km float64) float64 { return math.Round(min(km, 1e12)*1e6) / 1e6 }
