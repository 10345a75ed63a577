package certificate

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/witness"
)

// statement says what the certificate shows, and where it falls short.
func (c *certifier) statement(outcome Outcome) string {
	figure := "maxLAR"
	if len(c.Scenarios) > 0 {
		figure = "worst maxLAR"
	}
	goal := fmt.Sprintf("a %s of %d", figure, c.model.Target)
	if c.model.PlanTarget < c.model.Target {
		goal += fmt.Sprintf(" and a normal target of %d", c.model.PlanTarget)
	}

	if c.net.Kept {
		goal += ", keeping protection,"
	}

	low := c.doc.low.String()
	cost := c.costOf(c.Nodes).String()
	exact := "The certificate shows that the least cost for " + goal + " is " + low
	partial := "The certificate shows only that the least cost for " + goal + " is from " + low + " to " + cost
	switch {
	case outcome == TooLong:
		return partial + ": a proof of more would be too long."
	case outcome == Stopped:
		return partial + ": it was stopped before it got further."
	case outcome == Cheaper:
		return partial + ": this placement is not the cheapest, since another costs " + low + "."
	case low != cost:
		return exact + ". This placement costs " + cost + ", which differs only in the rounding of the costs."
	}
	return exact + "."
}

// comments is the head of the file. Every text of the user's is quoted, which escapes all that could end a line.
func (c *certifier) comments(statement string, used []int) ([]byte, error) {
	attacks, err := c.attacks(used)
	if err != nil {
		return nil, err
	}

	lines := slices.Concat([]string{"Lightfence: a certificate in the VIPR format.", statement, ""}, c.scope())
	lines = append(lines, "", "A variable counts the new equalizers at a node. Installed and forbidden nodes have none.")
	for _, v := range c.doc.sites {
		lines = append(lines, variableName(v)+": "+strconv.Quote(c.net.Plan.Nodes[v].ID))
	}

	harmful := "above the target"
	if c.net.Kept {
		harmful += ", or one that takes down a protected connection"
	}
	lines = append(lines, "", "A row asks for an equalizer that shortens an attack "+harmful+". Only those that the proof needs are listed.")
	for i, attack := range attacks {
		lines = append(lines, attackName(i)+": "+attack)
	}

	var text []byte
	for _, line := range lines {
		text = fmt.Appendln(text, strings.TrimSpace("% "+line))
	}
	return text, nil
}

// attacks describes the attack behind each of the model's rows at the given positions.
func (c *certifier) attacks(used []int) (described []string, err error) {
	attacks := make([]witness.Attack, len(used))
	for at, i := range used {
		attacks[at] = witness.Attack{Origin: c.model.Origins[i], Nodes: c.model.Rows[i]}
	}
	witness.Finder{Net: c.net, Scenarios: c.Scenarios}.Locate(attacks)

	for _, attack := range attacks {
		text, target := c.describe(attack), c.model.PlanTarget
		if attack.Scenario != scenario.ThePlan {
			text = fmt.Sprintf("in %q, %s", c.Scenarios[attack.Scenario].Name, text)
			target = c.model.Target
		}
		if attack.Radius <= target && !attack.Protection {
			return nil, contradiction("a row of the model stands for no attack")
		}
		described = append(described, text)
	}
	return described, nil
}

func (c *certifier) describe(attack witness.Attack) string {
	run := c.net.IDs(attack.Run)
	for i, id := range run {
		run[i] = strconv.Quote(id)
	}
	if attack.Protection {
		return fmt.Sprintf("a signal on %q along %s hits %q and its backup", attack.Name, strings.Join(run, " "), attack.Exposes)
	}
	return fmt.Sprintf("a signal on %q along %s hits %d lightpaths", attack.Name, strings.Join(run, " "), attack.Radius)
}

// scope says what the certificate holds for.
func (c *certifier) scope() []string {
	p := c.net.Plan
	lines := []string{
		fmt.Sprintf("Plan: %q, with %s.", p.Name, spell.Count(len(p.Nodes), "node")),
		fmt.Sprintf("Target: %d.", c.model.Target),
	}
	if c.model.PlanTarget < c.model.Target {
		lines = append(lines, fmt.Sprintf("Normal target: %d.", c.model.PlanTarget))
	}

	lines = append(lines,
		fmt.Sprintf("Routes: those of the plan's %s, with the checksum %08x.", spell.Count(len(c.net.Routes), "lightpath"), checksum(c.net)),
		"Scenarios: "+c.scenarios()+".")
	if c.net.Kept {
		lines = append(lines, "Protection: no attack takes down a connection, unless one does so with every allowed node equipped.")
	}
	lines = append(lines, c.Conditions...)
	lines = append(lines, "It holds for these routes only.")
	if scope := c.net.Model.Scope(); scope != "" {
		lines = append(lines, scope)
	}
	return append(lines, caveat.Of(p)...)
}

// checksum tells one set of routes from another. It is the CRC-32 of a line for each, with its nodes' positions from 1.
// A parallel link follows the node that it leaves, as "L" and its position from 1.
func checksum(net *network.Network) (sum uint32) {
	var line []byte
	for l, route := range net.RouteNodes {
		line = line[:0]
		for hop, v := range route {
			line = strconv.AppendInt(line, int64(v)+1, 10)
			line = append(line, ' ')
			if fibres := net.Routes[l]; hop < len(fibres) && net.IsParallel(fibres[hop]/2) {
				line = fmt.Appendf(line, "L%d ", fibres[hop]/2+1)
			}
		}
		line[len(line)-1] = '\n'
		sum = crc32.Update(sum, crc32.IEEETable, line)
	}
	return sum
}

func (c *certifier) scenarios() string {
	var failures [scenario.Node + 1]int
	var draws int
	var files []string
	for i := range c.Scenarios {
		switch scenario := &c.Scenarios[i]; {
		case scenario.IsCut():
			failures[scenario.Kind]++
		case scenario.Drawn:
			draws++
		default:
			files = append(files, strconv.Quote(scenario.Name))
		}
	}

	var kinds []string
	if named := spell.Failures(failures[scenario.Cut], failures[scenario.Risk], failures[scenario.Node]); named != "" {
		kinds = append(kinds, named+" with "+c.Restoration+" restoration")
	}
	if draws > 0 {
		kinds = append(kinds, fmt.Sprintf("%s of random traffic with the seed %d", spell.Count(draws, "draw"), c.Seed))
	}
	kinds = append(kinds, files...)
	if len(kinds) == 0 {
		return "none"
	}
	return strings.Join(kinds, ", ")
}
