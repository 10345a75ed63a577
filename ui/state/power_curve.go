package state

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// PowerCurve measures the worst attack at each power of the jammer, once its panel is open.
type PowerCurve struct {
	*Store
	Job Result

	placing *Placing
}

// powerQuestion is all that the curve depends on. The jammer's own power is no part of it.
type powerQuestion struct {
	network    *revision
	equalizers string
	model      Model
}

func (c *PowerCurve) question() powerQuestion {
	model := Model{InBand: c.Settings.InBand, Power: c.Settings.Levels()}
	model.Power.JamDB = 0
	return powerQuestion{c.baseNetwork(), strings.Join(c.Plan.Equalizers, "\n"), model}
}

func (c *PowerCurve) sync() {
	q := c.question()
	if c.Job.expect(q) && c.Panel == PanelPower && c.Routed() && !c.placing.near() {
		req := solver.Request{Task: solver.PowerCurve, Plan: c.Plan}
		q.model.ask(&req)
		c.run(&c.Job, "Trying each power", Job{Request: req}, nil)
	}
}

// Points is the curve of the present equalizers, or nil.
func (c *PowerCurve) Points() []solver.PowerPoint {
	if c.Job.key != c.question() || c.Job.Response == nil {
		return nil
	}
	return c.Job.Response.PowerCurve
}

// Retry draws the curve again after it was stopped.
func (c *PowerCurve) Retry() { c.Job.retry() }

// Target is the maxLAR that the goal allows in normal operation, or zero if that is not known.
func (c *PowerCurve) Target() int {
	goal, _ := c.placing.Goal()
	if c.Holding() && goal.NormalTarget > 0 {
		return goal.NormalTarget
	}
	if p := c.placing.Chosen().Placement(); p != nil {
		return p.Target
	}
	return goal.Target
}

// Finding says up to which power the placement is enough. It is empty without a curve or a target.
func (c *PowerCurve) Finding() string {
	points, target := c.Points(), c.Target()
	if points == nil || target == 0 {
		return ""
	}

	held := 0
	for held < len(points) && points[held].MaxLAR <= target {
		held++
	}
	if held == 0 {
		return fmt.Sprintf("The placement misses the target of %d at every power.", target)
	}

	text := fmt.Sprintf("The placement holds the worst attack to the target of %d up to %s dB", target, spell.Decimal(points[held-1].JamDB))
	if held == len(points) {
		return text + ", the highest power tried."
	}
	next := points[held]
	text += fmt.Sprintf(". At %s dB the worst attack hits %d", spell.Decimal(next.JamDB), next.MaxLAR)
	if next.Floor == next.MaxLAR {
		return text + ", and more equalizers would not lower it."
	}
	return text + fmt.Sprintf(", and more equalizers could lower it to %d.", next.Floor)
}

// Conditions says what the curve holds under.
func (c *PowerCurve) Conditions() string {
	levels := c.Settings.Levels()
	text := fmt.Sprintf("In normal operation, on these routes and wavelengths, with a margin of %s dB and a launch power of %s dBm",
		spell.Decimal(levels.MarginDB), spell.Decimal(levels.LaunchDBm))
	if c.Settings.InBand {
		text += ", and in-band crosstalk at an isolation of " + spell.Decimal(levels.IsolationDB) + " dB"
	}
	return sentences(text+".", c.generatedWavelengths())
}
