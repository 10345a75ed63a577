package certificate

import (
	"fmt"
	"slices"
	"strconv"
)

// terms is a list of indices with a factor each: a row's variables, or the rows that a sum adds up.
type terms struct {
	count int
	text  []byte
}

// add leaves out a factor of zero.
func (t *terms) add(index int, factor int64) {
	if factor != 0 {
		t.begin(index)
		t.text = strconv.AppendInt(t.text, factor, 10)
	}
}

func (t *terms) addAmount(index int, factor decimal) {
	if !factor.isZero() {
		t.begin(index)
		t.text = append(t.text, factor.fraction()...)
	}
}

func (t *terms) begin(index int) {
	t.count++
	t.text = append(t.text, ' ')
	t.text = strconv.AppendInt(t.text, int64(index), 10)
	t.text = append(t.text, ' ')
}

func (t terms) String() string { return strconv.Itoa(t.count) + string(t.text) }

// solution is a placement that the file lists.
type solution struct {
	name  string
	nodes []int32
}

// document is a certificate in the VIPR format. Its rows are numbered in the order in which they are written:
// a lower bound for each variable, the attacks, and then the steps.
type document struct {
	// sites are the nodes that have a variable, in ascending order, and cost is that of every node.
	sites []int32
	cost  []decimal

	attacks   [][]int32
	low, high decimal
	solutions []solution

	steps     []byte
	stepCount int
}

func variableName(node int32) string { return "x" + strconv.Itoa(int(node)+1) }

func attackName(i int) string { return "attack" + strconv.Itoa(i+1) }

// variable returns the index of a node's variable, which is also that of its lower bound.
func (d *document) variable(node int32) int {
	index, _ := slices.BinarySearch(d.sites, node)
	return index
}

// sumOf is the sum of some nodes' variables.
func (d *document) sumOf(nodes []int32) (sum terms) {
	for _, v := range nodes {
		sum.add(d.variable(v), 1)
	}
	return sum
}

// derive writes a step, and returns the number of its row.
func (d *document) derive(row, reason string) int {
	index := d.constraintCount() + d.stepCount
	// Doubling copies a long proof less often than the growth of append does.
	if need := len(row) + len(reason) + 32; cap(d.steps)-len(d.steps) < need {
		d.steps = slices.Grow(d.steps, len(d.steps)+need)
	}
	d.steps = fmt.Appendf(d.steps, "s%d %s { %s } -1\n", index, row, reason)
	d.stepCount++
	return index
}

func (d *document) assume(row string) int { return d.derive(row, "asm") }

func (d *document) addUp(row string, rows terms) int { return d.derive(row, "lin "+rows.String()) }

// appendTo writes the sections that follow the comments.
func (d *document) appendTo(file []byte) []byte {
	var names, indices []byte
	var objective terms
	for i, v := range d.sites {
		names = fmt.Appendf(names, " %s", variableName(v))
		indices = fmt.Appendf(indices, " %d", i)
		objective.addAmount(i, d.cost[v])
	}
	count := len(d.sites)
	file = fmt.Appendf(file, "VER 1.0\nVAR %d%s\nINT %d%s\nOBJ min %s\n", count, names, count, indices, objective.String())

	file = d.appendConstraints(file)

	file = fmt.Appendf(file, "RTP range %s %s\nSOL %d\n", d.low.fraction(), d.high.fraction(), len(d.solutions))
	for _, s := range d.solutions {
		file = fmt.Appendf(file, "%s %s\n", s.name, d.sumOf(s.nodes).String())
	}

	file = fmt.Appendf(file, "DER %d\n", d.stepCount)
	return append(file, d.steps...)
}

func (d *document) appendConstraints(file []byte) []byte {
	file = fmt.Appendf(file, "CON %d %d\n", d.constraintCount(), len(d.sites))
	if len(d.sites) == 0 {
		return append(file, "nothing G 0 0\n"...)
	}

	for i, v := range d.sites {
		file = fmt.Appendf(file, "%s_min G 0 1 %d 1\n", variableName(v), i)
	}
	for i, nodes := range d.attacks {
		file = fmt.Appendf(file, "%s G 1 %s\n", attackName(i), d.sumOf(nodes).String())
	}
	return file
}

// constraintCount is never zero, which VIPR's own checker refuses. A file without variables has the row 0 ≥ 0.
func (d *document) constraintCount() int { return max(1, len(d.sites)+len(d.attacks)) }
