package nodelink

import (
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/plan"
)

// readDemands takes TopoHub's matrix, demands[from][to], a matrix in the order of the nodes, or a list of pairs.
func readDemands(d *draft.Draft, demands jsondoc.Value) {
	if demands.Len() == len(d.Nodes) && isMatrix(demands) {
		readDemandRows(d, demands)
		return
	}

	count := 0
	for _, row := range demands.Members() {
		count += row.Len()
	}
	d.Within(demands.At, max(count, demands.Len()), draft.MaxDemands, "demands")
	for from, row := range demands.Members() {
		d.Kind = plan.Matrix
		if row.Exists() && !row.IsObject() {
			d.Failf(row.At, `the demands of %.40q are not an object; write them like "A": {"B": 10}`, from)
		}
		for to, volume := range row.Members() {
			d.AddDemand(draft.Pair{At: volume.At, From: from, To: to, Volume: d.Amount(volume.At, "volume", volume.Text())})
		}
	}

	for _, demand := range demands.Items() {
		from, to := ends(demand)
		if from == "" || to == "" {
			d.Failf(demand.At, "a demand lacks its source or its target; give it both")
		}
		volume := details(demand)
		if volume.IsObject() {
			volume = volume.Get("volume", "traffic", "demand", "value", "bandwidth")
		}
		d.AddDemand(draft.Pair{At: demand.At, From: from, To: to, Volume: d.Amount(demand.At, "volume", volume.Text())})
	}
}

func readDemandRows(d *draft.Draft, rows jsondoc.Value) {
	d.Kind = plan.Matrix
	for from, row := range rows.Items() {
		for to, cell := range row.Items() {
			if volume := d.Amount(cell.At, "volume", cell.Text()); volume > 0 {
				d.AddDemand(draft.Pair{At: cell.At, From: d.Nodes[from].Key, To: d.Nodes[to].Key, Volume: volume})
			}
		}
	}
}

// areDemands reports whether a value has one of those forms. Any other is left to the reader of tables.
func areDemands(demands jsondoc.Value) bool {
	for _, row := range demands.Members() {
		from, _ := ends(row)
		return !row.IsArray() && from == "" && (row.IsObject() || !row.Exists())
	}
	return isMatrix(demands) || len(sampleEnds(demands)) > 0
}
