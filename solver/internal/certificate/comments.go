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
)

// statement says what the certificate shows, and where it falls short.
func (s *subject) statement(outcome Outcome) string {
	figure := "maxLAR"
	if len(s.Scenarios) > 0 {
		figure = "worst maxLAR"
	}
	goal := fmt.Sprintf("a %s of %d", figure, s.model.Target)
	if s.model.PlanTarget < s.model.Target {
		goal += fmt.Sprintf(" and a normal target of %d", s.model.PlanTarget)
	}

	low := s.doc.low.String()
	cost := s.costOf(s.Nodes).String()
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
func (s *subject) comments(statement string, used []int) ([]byte, error) {
	attacks, err := s.attacks(used)
	if err != nil {
		return nil, err
	}

	lines := slices.Concat([]string{"Lightfence: a certificate in the VIPR format.", statement, ""}, s.scope())
	lines = append(lines, "", "A variable counts the new equalizers at a node. Installed and forbidden nodes have none.")
	for _, v := range s.doc.sites {
		lines = append(lines, variableName(v)+": "+strconv.Quote(s.net.Plan.Nodes[v].ID))
	}

	lines = append(lines, "", "A row asks for an equalizer that shortens an attack above the target. Only those that the proof needs are listed.")
	for i, attack := range attacks {
		lines = append(lines, attackName(i)+": "+attack)
	}

	var text []byte
	for _, line := range lines {
		text = fmt.Appendln(text, strings.TrimSpace("% "+line))
	}
	return text, nil
}

// scope says what the certificate holds for.
func (s *subject) scope() []string {
	p := s.net.Plan
	lines := []string{
		fmt.Sprintf("Plan: %q, with %s.", p.Name, spell.Count(len(p.Nodes), "node")),
		fmt.Sprintf("Target: %d.", s.model.Target),
	}
	if s.model.PlanTarget < s.model.Target {
		lines = append(lines, fmt.Sprintf("Normal target: %d.", s.model.PlanTarget))
	}

	lines = append(lines,
		fmt.Sprintf("Routes: those of the plan's %s, with the checksum %08x.", spell.Count(len(s.net.Routes), "lightpath"), checksum(s.net)),
		"Scenarios: "+s.scenarios()+".",
		"It holds for these routes only.")
	if scope := s.net.Model.Scope(); scope != "" {
		lines = append(lines, scope)
	}
	return append(lines, caveat.Of(p)...)
}

// checksum tells one set of routes from another. It is the CRC-32 of a line for each, with its nodes' positions from 1.
func checksum(net *network.Network) (sum uint32) {
	var line []byte
	for _, route := range net.RouteNodes {
		line = line[:0]
		for _, v := range route {
			line = strconv.AppendInt(line, int64(v)+1, 10)
			line = append(line, ' ')
		}
		line[len(line)-1] = '\n'
		sum = crc32.Update(sum, crc32.IEEETable, line)
	}
	return sum
}

func (s *subject) scenarios() string {
	var cuts, draws int
	var files []string
	for i := range s.Scenarios {
		switch scenario := &s.Scenarios[i]; {
		case scenario.IsCut():
			cuts++
		case scenario.Drawn:
			draws++
		default:
			files = append(files, strconv.Quote(scenario.Name))
		}
	}

	var kinds []string
	if cuts > 0 {
		kinds = append(kinds, spell.Count(cuts, "cut")+" with "+s.Restoration+" restoration")
	}
	if draws > 0 {
		kinds = append(kinds, fmt.Sprintf("%s of random traffic with the seed %d", spell.Count(draws, "draw"), s.Seed))
	}
	kinds = append(kinds, files...)
	if len(kinds) == 0 {
		return "none"
	}
	return strings.Join(kinds, ", ")
}
