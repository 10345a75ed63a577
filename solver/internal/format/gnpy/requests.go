package gnpy

import (
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/plan"
)

// requests counts what a plan's demands cannot hold.
type requests struct {
	*draft.Draft
	large, twoWay, constrained int
}

func newRequests(d *draft.Draft) *requests {
	d.Kind = plan.Requests
	return &requests{Draft: d}
}

// add takes the volume in Gb/s.
func (r *requests) add(demand draft.Pair, slots int) {
	if demand.Volume > leastCoherentRate || slots > 1 {
		r.large++
	}
	r.AddDemand(demand)
}

func (r *requests) note() {
	r.Notef("Each request stands for one lightpath, and its volume is in Gb/s.")
	r.CaveatCount("Counted one lightpath each for %s above 100 Gb/s or with several slots, where GNPy may light more. Its response says how many.", r.large, "request")
	r.CaveatCount("Read %s in the stated direction only.", r.twoWay, "bidirectional request")
	r.CaveatCount("Ignored the route constraints of %s. Open GNPy's response for its own routes.", r.constrained, "request")
}

func readRequests(d *draft.Draft, services jsondoc.Value) {
	r := newRequests(d)
	list := services.Get("path-request")
	r.Within(list.At, list.Len(), draft.MaxDemands, "demands")
	for _, v := range list.Items() {
		wanted := v.Get("path-constraints").Get("te-bandwidth")
		bandwidth := wanted.Get("path_bandwidth")
		demand := draft.Pair{
			At: v.At, From: v.Get("source", "src-tp-id").Text(), To: v.Get("destination", "dst-tp-id").Text(),
			Volume: r.Amount(bandwidth.At, "path_bandwidth", bandwidth.Text()) / giga,
		}
		if demand.From == "" || demand.To == "" {
			r.Failf(v.At, "the request %.40q lacks its source or its destination; give it both", v.Get("request-id").Text())
		}

		if v.Get("bidirectional").Text() == "true" {
			r.twoWay++
		}
		if isConstrained(v) {
			r.constrained++
		}
		r.add(demand, wanted.Get("effective-freq-slot").Len())
	}

	for _, vector := range services.Get("synchronization").Items() {
		r.Disjoint = append(r.Disjoint, vector.Get("svec").Get("request-id-number").Texts())
	}
	r.note()
}

// isConstrained also knows the list under "optimizations", where GNPy's first versions kept it.
func isConstrained(request jsondoc.Value) bool {
	for _, list := range request.Get("explicit-route-objects").Members() {
		if list.Len() > 0 {
			return true
		}
	}
	return request.Get("optimizations").Get("explicit-route-include-objects").Len() > 0
}

// readServices reads the workbook's sheet Service.
func readServices(s *sheet) {
	r := newRequests(s.NewDraft())
	id, source, destination := s.column("route id", -1), s.column("source", -1), s.column("destination", -1)
	bandwidth, path, disjoint := s.column("path bandwidth", -1), s.column("routing: path", -1), s.column("routing: disjoint", -1)
	unnamed := 0
	for row := range s.Below(s.header) {
		if id >= 0 && row.Cell(id) == "" {
			if row.Cell(source)+row.Cell(destination) != "" {
				unnamed++
			}
			continue
		}
		from, to, named := s.ends(row, source, destination)
		if !named {
			continue
		}

		if row.Cell(path) != "" {
			r.constrained++
		}
		if row.Cell(disjoint) != "" {
			group := append(strings.Split(row.Cell(disjoint), "|"), row.Cell(id))
			for i := range group {
				group[i] = nodename.WholeNumber(strings.TrimSpace(group[i]))
			}
			r.Disjoint = append(r.Disjoint, group)
		}
		r.add(draft.Pair{At: row.At, From: from, To: to, Volume: s.amount(row, bandwidth)}, 1)
	}

	r.CaveatCount("Left out %s with no route id, as GNPy does.", unnamed, "request")
	r.note()
}
