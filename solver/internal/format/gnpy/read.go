package gnpy

import (
	"math"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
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
		readRequests(origin.NewDraft(), services)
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

// toMillimetres hides the last bits of a sum of spans, which differ with the direction in which it is added up.
func toMillimetres(km float64) float64 { return math.Round(min(km, 1e12)*1e6) / 1e6 }
