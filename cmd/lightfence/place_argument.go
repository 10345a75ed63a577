package main

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/lightfence/lightfence/internal/reasoning"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	// mostListedAttacks keeps the answer for a large plan to a screen or two.
	mostListedAttacks = 40
	// mostArguedHops spares a very large plan the seconds that listing its attacks again would take.
	mostArguedHops = 500_000
)

func tooLargeToArgue(p *plan.Plan) bool {
	hops := 0
	for _, lightpath := range p.Lightpaths {
		hops += len(lightpath.Route) - 1
	}
	return hops > mostArguedHops
}

// argue adds the short reason for a placement, in what is left of the request's time limit since the search began.
// A failure is only a warning, so that the placement is not lost.
func (r *placeReport) argue(ctx context.Context, con *console, req solver.Request, p *plan.Plan, began time.Time) {
	if tooLargeToArgue(p) {
		return
	}
	if req.TimeLimit > 0 {
		req.TimeLimit -= time.Since(began).Seconds()
		if req.TimeLimit <= 0 {
			return
		}
	}
	req.Task = solver.Argue
	req.Plan = p
	if r.Claim.Goal == solver.TargetGoal {
		req.Target = r.Target
	}

	progress, erase := con.showProgress(ctx)
	res, err := solver.Do(ctx, req, progress)
	erase()
	if err != nil {
		con.warn("There is no short reason for this placement: " + err.Error() + ".")
		return
	}
	r.WhyNotFewer = res.Argument
}

func (r *placeReport) printArgument(con *console, p *plan.Plan) {
	names := namesOf(p)
	text := reasoning.Text{Argument: r.WhyNotFewer, Plan: p, Placement: &r.Placement, NodeName: func(id string) string { return names[id] }}
	if text.Argument != nil && text.Complete && len(text.Attacks) == 0 {
		return
	}

	con.println("")
	switch {
	case tooLargeToArgue(p):
		con.printParagraph(0, "Why not fewer? This plan is too large for a short reason.")
		return
	case text.Argument == nil:
		con.printParagraph(0, "Why not fewer? There is no short reason for this run. It is made after the search, in what is left of the time limit.")
		return
	}

	con.printSentences(strings.TrimSpace(reasoning.Title(text.Budget != nil, text.Priced) + " " + text.Opening()))
	printAttacks(con, text)
	printSteps(con, text.Steps(), 0)
	con.printParagraph(0, strings.TrimSpace(text.Conclusion()+" "+text.Scope()))
	if text.LeavesToCertificate() && (r.Certificate == nil || text.Budget != nil) {
		con.printParagraph(0, fmt.Sprintf(`"--target %d --proof FILE" writes that certificate.`, text.Target))
	}
}

func printAttacks(con *console, text reasoning.Text) {
	var rows [][]string
	for at := range min(len(text.Attacks), mostListedAttacks) {
		rows = append(rows, []string{strconv.Itoa(at+1) + ".", text.Attack(at)})
	}
	if more := len(text.Attacks) - len(rows); more > 0 {
		rows = append(rows, []string{"", fmt.Sprintf("And %d more, which --json lists.", more)})
	}
	if len(rows) > 0 {
		con.printTable("rl", rows)
		con.println("")
	}
}

func printSteps(con *console, steps []reasoning.Step, depth int) {
	for _, step := range steps {
		con.printParagraph(depth, step.Text)
		printSteps(con, step.Steps, depth+1)
	}
}

// printParagraph indents by so many steps.
func (con *console) printParagraph(depth int, text string) {
	indent := strings.Repeat(gutter, depth)
	for _, line := range wrap(printable(text), con.stdoutColumns-1-len(indent)) {
		con.println(indent + line)
	}
}
