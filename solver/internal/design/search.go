package design

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Options say what to design and how.
type Options struct {
	Goal
	Scenarios
	// Rerouting has the routes to start from, which keep the limits, and the conditions that a design is judged under.
	Rerouting *replan.Rerouting
	// RunParts runs the joint searches.
	RunParts PartRunner
	// Report, if set, hears how far a stage is, and sometimes of a better answer, which is otherwise nil.
	Report func(stage string, percent int, better *Answer)
}

// lastPlacementWork bounds the placement on the given routes to some seconds, since a design has no time limit by default.
const lastPlacementWork = 1_000_000_000

// evaluator turns what the search finds into designs under the conditions that were asked for.
type evaluator struct {
	problem
	*stopping
	rerouting *replan.Rerouting
	search    *designer
	// twoStep is nil if that design does not meet the goal.
	twoStep *Design
	// refusal is the nearest that a design came to the goal, of those that missed it.
	refusal *fault.TooLow

	report func(stage string, percent int, better *Answer)
	shown  *Design
	pacer  halt.Pacer
}

// Search returns the best design that it finds. When ctx ends, that is its best so far.
func Search(ctx context.Context, opt Options) (*Answer, error) {
	e := &evaluator{problem: problem{Goal: opt.Goal, Scenarios: opt.Scenarios, routing: opt.Rerouting.Settings}, stopping: &stopping{}, rerouting: opt.Rerouting, report: opt.Report}
	if err := e.checkGoal(ctx); err != nil {
		return nil, err
	}
	if start := e.rerouting.Start; start.Kept {
		if lit, err := e.rerouting.Light(start, true); err == nil { // else tryGiven has the error
			start = lit.Net
		}
		e.spared = unavoidable(start)
	}
	found, err := e.runSearch(ctx, opt.RunParts)
	if err != nil {
		return nil, err
	}

	e.tell(proofStage, 100, nil)
	if opt.isOpen() && e.hasTolerances() {
		if err := e.aimAtFloor(ctx, found); err != nil {
			return nil, err
		}
	}
	best, err := e.choose(ctx, found)
	if best == nil && err == nil && opt.isOpen() && e.refusal.Option == fault.Target {
		// The search's own default target is out of reach under the conditions.
		e.Target = int(e.refusal.Enough)
		best, err = e.choose(ctx, found)
	}
	switch {
	case err != nil:
		return nil, err
	case best == nil:
		return nil, e.errOutOfReach()
	}
	return e.answer(ctx, best, true), nil
}

// checkGoal refuses a goal that makes no sense, and a target that a draw or a file rules out whatever the design's routes.
func (e *evaluator) checkGoal(ctx context.Context) error {
	if err := (placement.Options{Target: e.Target, Budget: e.Budget, Count: e.Count}).Check(); err != nil {
		return err
	}
	unlit := e.rerouting.Start.WithRoutes(nil).WithModel(e.rerouting.Conditions.Model, nil)
	if e.Target == 0 || scenario.NewMeter(unlit, e.Others).Floor().MaxLAR <= e.Target {
		return nil
	}
	_, err := placement.Solve(ctx, unlit, placement.Options{Target: e.Target, Scenarios: e.Others}) // for its account of the floor
	return err
}

// approximate reports whether the search's figures may differ from those under the conditions.
func (e *evaluator) approximate() bool { return e.rerouting.Conditions.Matter() }

func (e *evaluator) runSearch(ctx context.Context, runParts PartRunner) (*Design, error) {
	given := e.rerouting.Start
	d := &designer{problem: problem{e.Goal, e.plain(), e.routing, unavoidable(given)}, stopping: e.stopping, runParts: runParts, given: given}
	if e.Count != nil {
		d.given = d.given.Counting(0)
		d.Budget, d.Count = new(float64(*e.Count)), nil
	}
	if e.report != nil {
		d.hear = func(stage string, percent int, better *Design) { e.hear(ctx, stage, percent, better) }
	}
	e.search = d

	share := 0.95 // the rest is for the last placements
	if e.approximate() {
		share = 0.75
	}
	searching, cancel := halt.WithShareOfTime(ctx, share)
	defer cancel()
	defer e.takeTarget()
	if d.any() {
		return d.searchWithScenarios(searching)
	}
	return d.searchPlain(searching)
}

// takeTarget adopts the default target, once the search has set it.
func (e *evaluator) takeTarget() {
	if e.Target != e.search.Target {
		e.Target = e.search.Target
		e.shown = e.better(nil, e.shown)
	}
}

// choose returns the best of the search's design, the two-step design and the given routes. It is nil if none meets the goal.
func (e *evaluator) choose(ctx context.Context, found *Design) (*Design, error) {
	e.refusal = nil
	best, err := e.evaluate(ctx, found)
	if err == nil {
		best, err = e.tryTwoStep(ctx, best)
	}
	if err == nil && e.hasTolerances() && !e.rerouting.KeepsWavelengths() {
		best, err = e.tune(ctx, found.Net, best)
	}
	if err == nil {
		best, err = e.tryGiven(ctx, best)
	}
	if e.stopped {
		best = e.better(best, e.shown)
	}
	return best, err
}

// evaluate gives a design of the search its wavelengths, and the best placement that its own leads to.
func (e *evaluator) evaluate(ctx context.Context, found *Design) (*Design, error) {
	lit, err := e.light(ctx, found, e.stopped)
	if lit == nil {
		return nil, err
	}
	start := e.restated(found, lit)
	if e.approximate() {
		if start, err = e.measure(ctx, &e.problem, lit.Net, found.Nodes); err != nil {
			return nil, err
		}
	}

	if e.isOpen() || !e.meets(start) {
		return e.place(ctx, lit, placement.Solve)
	}
	return e.place(ctx, lit, improving(start))
}

// tryTwoStep sets twoStep, and returns the better of it and another design.
func (e *evaluator) tryTwoStep(ctx context.Context, best *Design) (*Design, error) {
	e.twoStep = nil // an interim answer may have set it
	found := e.search.twoStep
	if found == nil {
		return best, nil
	}
	lit, err := e.light(ctx, found, e.stopped)
	if lit == nil {
		return best, err
	}

	e.twoStep = e.restated(found, lit)
	if e.approximate() {
		e.twoStep, err = e.place(ctx, lit, forShortest)
	}
	if err != nil || e.better(best, e.twoStep) == best {
		return best, err
	}
	return e.place(ctx, lit, improving(e.twoStep))
}

// tryGiven places on the given routes, with their own wavelengths, and returns the better of that and another design.
func (e *evaluator) tryGiven(ctx context.Context, best *Design) (*Design, error) {
	lit, err := e.rerouting.Light(e.rerouting.Start, e.stopped)
	if err != nil {
		return best, e.noteRefusal(err)
	}
	if halt.Due(ctx) {
		e.stopped = true
		if e.approximate() { // else the search began with this placement
			var cancel context.CancelFunc
			ctx, cancel = e.withGrace(ctx)
			defer cancel()
		}
	}
	if best != nil && !best.Unfitted && (halt.Due(ctx) || e.givenUp(best.Net) == 0 && e.beatsAnyOn(ctx, best, lit.Net)) {
		return best, nil
	}

	given, err := e.place(ctx, lit, func(ctx context.Context, net *network.Network, opt placement.Options) (placement.Result, error) {
		opt.Work = lastPlacementWork
		return placement.Solve(ctx, net, opt)
	})
	return e.better(best, given), err
}

// beatsAnyOn reports whether a design is proven to beat every placement on other routes. It leaves out the scenarios, which is quick.
func (e *evaluator) beatsAnyOn(ctx context.Context, best *Design, net *network.Network) bool {
	opt := placement.Options{Target: e.Target, Budget: e.Budget, Count: e.Count, NormalTarget: e.NormalTarget, Work: placementWork}
	relaxed, err := placement.Solve(ctx, net, opt)
	switch {
	case err != nil:
		return fault.AsTooLow(err) != nil
	case e.Target > 0:
		return relaxed.LowerBound > best.Cost
	}
	return relaxed.Optimal && relaxed.MaxLAR > best.MaxLAR
}

// light returns nil if a design's lightpaths do not fit the wavelengths.
func (e *evaluator) light(ctx context.Context, found *Design, quick bool) (*replan.Lit, error) {
	lit, stopped, err := e.rerouting.LightAgainstAttacks(ctx, found.Net, found.Nodes, quick)
	e.stopped = e.stopped || stopped
	if err != nil {
		return nil, e.noteRefusal(err)
	}
	return lit, nil
}

// restated is a design of the search with the wavelengths and the real costs of lit. Its figures hold unless the search is approximate.
func (e *evaluator) restated(found *Design, lit *replan.Lit) *Design {
	restated := *found
	restated.Lit = *lit
	if e.Count != nil {
		restated.Result = placement.Priced(lit.Net, found.Result)
	}
	return &restated
}

// method is a way to place on fixed routes.
type method func(context.Context, *network.Network, placement.Options) (placement.Result, error)

func forShortest(ctx context.Context, net *network.Network, opt placement.Options) (placement.Result, error) {
	opt.AttackAware = nil
	return placement.Solve(ctx, net, opt)
}

func improving(start *Design) method {
	return func(ctx context.Context, net *network.Network, opt placement.Options) (placement.Result, error) {
		return placement.Improve(ctx, net, opt, start.Result)
	}
}

// place returns nil if the routes rule out the goal.
func (e *evaluator) place(ctx context.Context, lit *replan.Lit, solve method) (*Design, error) {
	opt, err := e.placing(lit.Net)
	if err != nil {
		return nil, err
	}
	r, err := solve(ctx, lit.Net, opt)
	if err != nil {
		return nil, e.noteRefusal(err)
	}
	e.stopped = e.stopped || r.Stopped
	return &Design{Lit: *lit, Result: r}, nil
}
