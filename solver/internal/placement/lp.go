package placement

import (
	"context"
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/hitting"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// LP writes the hitting-set model for the options' targets and scenarios, in the CPLEX LP format.
//
// Variables are numbered, and ids appear only in comments, cut short and escaped to
// ASCII. Lines are kept short, because some readers stop at 255 characters.
func LP(net *network.Network, opt Options) ([]byte, error) {
	s, err := newSolver(context.Background(), net, Options{Target: opt.Target, Scenarios: opt.Scenarios, NormalTarget: opt.NormalTarget})
	if err != nil {
		return nil, err
	}
	target, err := s.target()
	if err != nil {
		return nil, err
	}
	lp := fmt.Appendf(nil, "\\ Lightfence: the cheapest new equalizers for a maxLAR of %d or less.\n", target)
	if scope := net.Model.Scope(); scope != "" {
		lp = fmt.Appendf(lp, "\\ %s\n", scope)
	}
	if net.Kept {
		lp = append(lp, "\\ It keeps protection: no attack takes down a connection that equalizers can protect.\n"...)
	}
	for _, sentence := range caveat.Of(net.Plan) {
		lp = fmt.Appendf(lp, "\\ %s\n", sentence)
	}
	if s.scenarioRows != nil {
		lp = fmt.Appendf(lp, "\\ That is over the plan and %s. The plan's own is %d or less.\n", spell.Count(len(s.Scenarios), "scenario"), s.planTarget(target))
	}
	lp = append(lp, "\\ A variable is 1 if its node gets one. Installed and forbidden nodes have none.\n"...)
	nodes := net.FreeSites()
	for _, v := range nodes {
		lp = fmt.Appendf(lp, "\\ x%d: %+q\n", v+1, shortened(net.Plan.Nodes[v].ID))
	}
	if len(nodes) == 0 {
		// A model needs a variable.
		return append(lp, "Minimize\n cost: 0 x0\nSubject To\n none: x0 >= 0\nBinary\n x0\nEnd\n"...), nil
	}

	lp = append(lp, "Minimize\n cost:"...)
	for i, v := range nodes {
		lp = fmt.Appendf(lp, "%s%v x%d", joint(i, "+ "), s.cost[v], v+1)
	}
	lp = append(lp, "\nSubject To\n"...)
	rows, _ := s.planRows(target) // a model is of no use in part, so nothing stops this
	if s.scenarioRows != nil {
		rows, _ = s.scenarioRows.union(s.ctx, target, rows)
	}
	rows = hitting.Minimal(rows, len(s.cost))
	if len(rows) == 0 {
		lp = fmt.Appendf(lp, " none: x%d >= 0\n", nodes[0]+1)
	}
	for r, row := range rows {
		lp = append(appendVariables(fmt.Appendf(lp, " stretch%d:", r+1), row, "+ "), " >= 1\n"...)
	}
	return append(appendVariables(append(lp, "Binary\n"...), nodes, ""), "\nEnd\n"...), nil
}

func appendVariables(lp []byte, nodes []int32, operator string) []byte {
	for i, v := range nodes {
		lp = fmt.Appendf(lp, "%sx%d", joint(i, operator), v+1)
	}
	return lp
}

// joint is what comes before term i of a list.
func joint(i int, operator string) string {
	const termsInLine = 6
	switch {
	case i == 0:
		return " "
	case i%termsInLine == 0:
		return "\n  " + operator
	}
	return " " + operator
}

// shortened cuts an id so that it is at most about 240 characters once it is escaped.
func shortened(id string) string {
	const most = 56 // bytes; an escape takes at most four characters for each
	if len(id) <= most {
		return id
	}
	return strings.ToValidUTF8(id[:most], "") + "..."
}
