package table

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// checkCounts compares the counts above a list with its rows.
func (p *part) checkCounts(d *draft.Draft) {
	if len(p.counts) == 0 || p.Err != nil {
		return
	}

	isBenchmark := len(p.sample.Titles) == 2 && p.separator != ',' && p.separator != ';' && p.separator != grid
	rows := len(d.Pairs) + len(d.Links) + len(d.Demands)
	nodes := len(ends(d.Pairs)) + len(ends(d.Links)) + len(ends(d.Demands))
	switch first := p.counts[0]; {
	case len(p.counts) == 2 && d.Role == draft.AsLinks:
		if isBenchmark {
			p.Format = "RWA benchmark"
		}
		d.Weights = false
		p.isKnownList = p.counts[1] == rows && len(p.sample.Titles) <= 3 && p.Column(column.From) == 0
		if p.Within(p.start, first, draft.MaxNodes, "nodes") {
			addUnlinked(d, first)
		}
		if p.counts[1] != rows {
			p.Caveatf("The file announces %d links but lists %d, so it may be cut short.", p.counts[1], rows)
		}
	case len(p.counts) == 2:
	case isBenchmark && first == rows && first != nodes && d.Role == draft.Undecided && p.section.subject == "" && p.section.number == 1:
		p.Format, d.Kind = "RWA benchmark", plan.Requests
		d.Decide(draft.AsDemands)
		p.isKnownList = strings.Contains(p.BaseName(), ".trf")
	case first != rows && first != nodes:
		p.Caveatf("The first line counts %d, but the file lists %d rows, so it may be cut short.", first, rows)
	}
}

// ends returns the nodes that the pairs name, or a few more than a plan may have.
func ends(pairs []draft.Pair) map[string]bool {
	names := map[string]bool{}
	for i := 0; i < len(pairs) && len(names) <= draft.MaxNodes; i++ {
		names[pairs[i].From], names[pairs[i].To] = true, true
	}
	return names
}

// addUnlinked declares all the nodes that a list announces, if it numbers them from 0 or 1.
func addUnlinked(d *draft.Draft, nodes int) {
	named, first := ends(d.Links), 1
	if named["0"] {
		first = 0
	}

	var all []draft.Node
	for n := first; n < first+nodes; n++ {
		all = append(all, draft.Node{At: draft.Nowhere, Key: strconv.Itoa(n)})
		delete(named, strconv.Itoa(n))
	}
	if len(named) == 0 {
		d.Nodes = all
	}
}
