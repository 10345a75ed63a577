package main

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// scenarioFlags choose the other sets of lightpaths that equalizers must serve, and what they must keep in each.
type scenarioFlags struct {
	Cuts            bool                  `group:"scenarios" help:"Each single link is cut, and its lightpaths are restored."`
	Risks           bool                  `group:"scenarios" help:"The links of each of the plan's shared risks fail together."`
	NodeFailures    bool                  `group:"scenarios" help:"Each single node fails, with all its links."`
	Restoration     *solver.Restoration   `group:"scenarios" enum:"shortest,attack-aware" placeholder:"METHOD" help:"How broken lightpaths are restored: shortest (the default) or attack-aware."`
	Draws           int                   `group:"scenarios" min:"1" max:"10000" placeholder:"N" help:"N draws of random traffic."`
	Scenario        []string              `group:"scenarios" sep:"none" placeholder:"FILE" help:"Other routes or demands, in place of the plan's. May be repeated."`
	ScenarioRouting *solver.RoutingMethod `group:"scenarios" enum:"shortest,k-shortest,attack-aware" placeholder:"METHOD" help:"How draws and a scenario's demands are routed: shortest (the default), k-shortest or attack-aware."`
	NormalTarget    int                   `group:"scenarios" min:"1" placeholder:"N" help:"A bound on the plan's own maxLAR, beside the target for the worst scenario."`

	KeepProtection bool `help:"Allow no attack that hits a lightpath and its backup, in the plan or a scenario, unless no equalizers can prevent it."`
}

func (f *scenarioFlags) fails() bool { return f.Cuts || f.Risks || f.NodeFailures }

func (f *scenarioFlags) any() bool { return f.fails() || f.Draws > 0 || len(f.Scenario) > 0 }

// addScenarios puts the flags into a request that has its other routing options. The files are read once it has its plan.
func (f *scenarioFlags) addScenarios(in *inputFlags, req *solver.Request) error {
	if slices.Contains(f.Scenario, standardStream) {
		return usageError{errors.New("--scenario cannot read standard input; name a file")}
	}
	in.scenarioPaths = f.Scenario

	req.Scenarios.Cuts = f.Cuts
	req.Scenarios.Risks = f.Risks
	req.Scenarios.NodeFailures = f.NodeFailures
	req.KeepProtection = f.KeepProtection
	req.Scenarios.Draws = f.Draws
	req.NormalTarget = f.NormalTarget
	if f.Restoration != nil {
		req.Scenarios.Restoration = *f.Restoration
	}
	if f.ScenarioRouting != nil {
		req.Routing.Method = *f.ScenarioRouting
	}
	return nil
}

type spareFlags struct {
	Wavelengths int `group:"scenarios" min:"1" placeholder:"N" help:"A fibre has N wavelengths, and a restored lightpath that finds none free is lost (default: any number)."`
}

type freshFlags struct {
	FreshDraws *int `group:"scenarios" min:"0" max:"10000" placeholder:"N" help:"With --draws, try the placement on N further draws (default 100)."`
}

// readScenarios adds the files of --scenario to a request that has its plan.
func (in *inputFlags) readScenarios(ctx context.Context, con *console, req *solver.Request) error {
	paths := slices.Concat(in.Files, in.scenarioPaths)
	answers, err := in.answers(paths)
	if err != nil {
		return usageError{err}
	}
	for i := len(in.Files); i < len(paths); i++ {
		file, err := readFile(paths[i], con.stdin)
		if err != nil {
			return err
		}
		file.Answers = answers[i]
		res, err := solver.Do(ctx, solver.Request{Task: solver.ReadScenario, Plan: req.Plan, Files: []solver.File{file}}, nil)
		if failure, ok := errors.AsType[*solver.Error](err); ok {
			return &ambiguousFile{error: err, failure: failure, paths: paths, first: i}
		}
		if err != nil {
			return err
		}

		con.note(caveat.InScenario(paths[i], res.Notes...)...)
		req.Scenarios.Plans = append(req.Scenarios.Plans, res.Plan)
	}
	return nil
}

// describeScenarios says what an answer holds for.
func describeScenarios(o solver.ScenarioOptions, p *plan.Plan) string {
	var parts []string
	if o.Fails() {
		parts = append(parts, describeFailures(o, p)+" with "+string(cmp.Or(o.Restoration, solver.ShortestRestoration))+" restoration")
	}
	if o.Draws > 0 {
		parts = append(parts, spell.Count(o.Draws, "draw")+" of random traffic")
	}
	if len(o.Plans) > 0 {
		parts = append(parts, spell.Count(len(o.Plans), "file"))
	}
	return strings.Join(parts, ", ")
}

func describeFailures(o solver.ScenarioOptions, p *plan.Plan) string {
	var cuts, risks int
	linked := map[string]bool{}
	if o.Cuts {
		cuts = len(p.Links)
	}
	if o.Risks {
		risks = len(p.Risks)
	}
	for i := 0; o.NodeFailures && i < len(p.Links); i++ {
		linked[p.Links[i].From] = true
		linked[p.Links[i].To] = true
	}
	return spell.Failures(cuts, risks, len(linked))
}
