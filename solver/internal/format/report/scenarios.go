package report

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/csvtable"
	"github.com/lightfence/lightfence/solver/plan"
)

// Scenario is a row of the stress table.
type Scenario struct {
	Name, Kind string
	// Cut holds the two ends of the link that fails, if one does.
	Cut                       []string
	MaxLAR, Congestion, Moved int
	// Lost names the lightpaths with no route left.
	Lost []string
	// Covered counts the broken lightpaths that a backup stands in for. Exposed is nil without backups.
	Covered int
	Exposed *int
}

// Stress lists the figures of each scenario.
func Stress(scenarios []Scenario) []byte {
	rows := [][]string{{"scenario", "kind", "cut from", "cut to", "maxLAR", "congestion", "moved", "lost", "lost lightpaths"}}
	if scenarios[0].Exposed != nil {
		rows[0] = append(rows[0], "covered", "exposed")
	}
	for _, s := range scenarios {
		var ends [2]string
		copy(ends[:], s.Cut)
		row := []string{
			s.Name, s.Kind, ends[0], ends[1], strconv.Itoa(s.MaxLAR), strconv.Itoa(s.Congestion),
			strconv.Itoa(s.Moved), strconv.Itoa(len(s.Lost)), strings.Join(s.Lost, " | "),
		}
		if scenarios[0].Exposed != nil && s.Exposed != nil {
			row = append(row, strconv.Itoa(s.Covered), strconv.Itoa(*s.Exposed))
		}
		rows = append(rows, row)
	}
	return csvtable.Write(rows)
}

// Restoration lists, for each failure, the new route of each lightpath that it breaks.
type Restoration struct {
	*routeTable
	detailed bool
}

// Restored is a lightpath that a failure breaks. Its Route is empty if it is lost, or covered by a backup.
type Restored struct {
	Name         string
	Route, Links []string
	Covered      bool
}

// NewRestoration starts with no rows. A detailed table also names each failure and each hop's link, for when two nodes do not say which link is meant.
func NewRestoration(p *plan.Plan, detailed bool) *Restoration {
	titles := []string{"cut from", "cut to", "lightpath", "status"}
	if detailed {
		titles = append(titles, "scenario", "links")
	}
	return &Restoration{routeTable: newRouteTable(p, titles...), detailed: detailed}
}

// Add uses the failure's Name and Cut.
func (r *Restoration) Add(failure Scenario, lightpath Restored) {
	cells := []string{"", "", lightpath.Name, "moved"}
	copy(cells, failure.Cut)
	if lightpath.Covered {
		cells[3] = "covered"
	} else if len(lightpath.Route) == 0 {
		cells[3] = "lost"
	}
	if r.detailed {
		cells = append(cells, failure.Name, strings.Join(lightpath.Links, " | "))
	}
	r.add(lightpath.Route, cells...)
}
