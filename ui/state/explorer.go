package state

import (
	"cmp"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Explorer follows one attack on the current placement.
type Explorer struct {
	*Store
	// Entry is the attack to show, if any.
	Entry *solver.Entry
	// Spared is the equalizer that the shown attack goes without, if any.
	Spared string
	// Exposes names the connection that it then takes down, if that is why the equalizer is there.
	Exposes string
	// In is the scenario that the attack runs in, or nil for the plan itself.
	In *solver.ScenarioLabel
	// Take counts how often the attack was asked to play again.
	Take int
	// Still is true if the attack is the last one in another model, and so is not played again.
	Still     bool
	measuring *Measuring
	// routes fetches the plan of that scenario, and job follows the attack.
	routes, job Result
	// where the attack was chosen, and what the spared equalizer's reason was found for. The choices lapse with them.
	where    setting
	sparedIn *plan.Plan
	among    scenarioSet
}

// jam is all that an attack depends on.
type jam struct {
	plan   *plan.Plan
	spared string
	entry  solver.Entry
	model  Model
}

func (e *Explorer) sync() {
	if e.where != e.setting() || e.Spared != "" && (e.sparedIn != e.Plan || e.among != e.held()) {
		e.Hide()
	}
	e.syncRoutes()
	routed := e.Routes()
	if e.Entry == nil || routed == nil {
		e.job.reset()
		return
	}

	last, _ := e.job.key.(jam)
	shown := e.job.Response
	if !e.job.expect(jam{routed, e.Spared, *e.Entry, e.Settings.Model}) {
		return
	}
	e.Still = last.plan != nil && last.entry == *e.Entry && (last.model != e.Settings.Model || e.Still && shown == nil)
	e.run(&e.job, "", Job{Request: solver.Request{Task: solver.Jam, Plan: e.spare(routed), Entry: *e.Entry}}, nil)

	// Another attack on the very same placement may stay in view until this one has come.
	if last.plan == routed && last.spared == e.Spared {
		e.job.Response = shown
	}
}

func (e *Explorer) syncRoutes() {
	if e.In == nil {
		e.routes.reset()
		return
	}
	q := oneScenario{e.Plan, e.among, e.In.Index}
	if e.routes.expect(q) {
		e.run(&e.routes, "Following one scenario", q.job(), nil)
	}
}

// Routes is the plan whose lightpaths the attack runs on. It is nil while a scenario's is on its way.
func (e *Explorer) Routes() *plan.Plan {
	switch {
	case e.In == nil:
		return e.Plan
	case e.routes.Response == nil || e.sparedIn != e.Plan:
		return nil
	default:
		return e.routes.Response.Plan
	}
}

// Attack is the one to show, or nil.
func (e *Explorer) Attack() *solver.Attack {
	asked, _ := e.job.key.(jam)
	if asked.plan != e.Routes() || e.job.Response == nil {
		return nil
	}
	return e.job.Response.Attack
}

// Lit is the plan of the Attack with the wavelengths that it was counted on, which may be first-fit ones. It needs an Attack.
func (e *Explorer) Lit() *plan.Plan { return cmp.Or(e.job.Response.Plan, e.Routes()) }

// Jam shows the attack that enters a lightpath after the given number of its fibres.
func (e *Explorer) Jam(lightpath, hop int) {
	e.Entry = &solver.Entry{Lightpath: lightpath, Hop: hop}
	e.where = e.setting()
}

// JamWorst shows an attack that reaches maxLAR.
func (e *Explorer) JamWorst() {
	m := e.measuring.Measure()
	if m != nil && m.Worst != nil {
		e.Jam(m.Worst.Lightpath, m.Worst.Hop)
	}
}

// PlayAgain has the map play the attack from its entry.
func (e *Explorer) PlayAgain() {
	e.Take++
	e.Still = false
}

// Hide takes the attack off the map.
func (e *Explorer) Hide() {
	e.Entry = nil
	e.Spared = ""
	e.Exposes = ""
	e.In = nil
}

// Spare shows the attack that an equalizer prevents, as if it were taken out. Asked twice, it hides it again.
func (e *Explorer) Spare(reason solver.Reason) {
	again := e.Spared == reason.Node
	e.Hide()
	if again {
		return
	}

	e.Spared = reason.Node
	e.Exposes = reason.Exposes
	e.In = reason.Scenario
	e.sparedIn = e.Plan
	e.among = e.held()
	e.where = e.setting()
	if reason.Without != nil {
		e.Entry = &reason.Without.Entry
	}
}

// Equalizers are those that the shown attack meets.
func (e *Explorer) Equalizers() []string { return without(e.Plan.Equalizers, e.Spared) }

func (e *Explorer) spare(routed *plan.Plan) *plan.Plan {
	p := *routed
	p.Equalizers = e.Equalizers()
	return &p
}
