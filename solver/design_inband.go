package solver

import (
	"context"
	"time"

	"github.com/lightfence/lightfence/solver/internal/design"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

const (
	// lastPlacementWork bounds the proof of a design's in-band placement to some seconds, since a design has no time limit by default.
	lastPlacementWork = 1_000_000_000
	// glimpse is the time for the wavelengths and equalizers of an answer on the way.
	glimpse = 100 * time.Millisecond
)

// designInBand designs for the fibres, assigns wavelengths against attacks with those equalizers in place, and places again.
func (j *job) designInBand(ctx context.Context) (*Response, error) {
	given, err := j.givenInBand(ctx)
	if err != nil {
		return nil, err
	}

	var pacer halt.Pacer
	plain := j.onFibres(func(designed *Response) (res *Response, err error) {
		hasty, cancel := context.WithTimeout(ctx, glimpse)
		defer cancel()
		pacer.Run(func() { res, err = j.completeDesign(hasty, given, designed) })
		return res, err
	})
	plain.Scenarios.FreshDraws = new(0)

	searching, cancel := halt.WithShareOfTime(ctx, 0.8)
	defer cancel()
	designed, err := plain.design(searching)
	if err != nil {
		return nil, err
	}
	j.tell("Assigning wavelengths, and placing again", 100, 100)
	return j.completeDesign(ctx, given, designed)
}

// completeDesign turns a design for the fibres into one that counts in-band crosstalk. It tells no progress.
func (j *job) completeDesign(ctx context.Context, given *network.Network, designed *Response) (*Response, error) {
	res := new(*designed)
	if err := j.assignForDesign(ctx, res); err != nil {
		return nil, err
	}
	res, err := j.recount(given, res)
	if err != nil {
		return nil, err
	}

	next := &job{Request: j.Request, work: lastPlacementWork}
	next.Plan = res.Plan
	next.Method = Exact
	placed, err := next.placeAgain(ctx, designed.Placement.Target)
	if err != nil {
		return nil, err
	}
	res.Placement = placed.Placement
	res.Plan = withList(res.Plan, placed.Placement.Equalizers)
	res.Stopped = res.Stopped || placed.Stopped
	res.warn(placed.Warnings...)

	if !j.Scenarios.Any() {
		next.Plan = res.Plan
		next.addWorstCut(ctx, res)
	}
	return res, nil
}

// assignForDesign leaves a live network its wavelengths, since a bound on moves would mean little if all lightpaths were retuned.
func (j *job) assignForDesign(ctx context.Context, res *Response) error {
	if j.Routing.MaxMoved != nil && j.Plan.HasWavelengths() {
		return nil
	}
	assigned, stopped, err := design.Assign(ctx, res.Plan, wavelength.Options{Most: j.Wavelengths, Seed: j.seed(), Effort: j.Routing.Effort})
	if assigned == nil {
		return err
	}

	res.Plan = assigned
	res.Stopped = res.Stopped || stopped
	res.warn("The wavelengths are assigned anew, against attacks, and the figures hold for these only.")
	return nil
}

// placeAgain keeps the design's default target, unless in-band crosstalk puts that out of reach, as a forbidden node can.
func (j *job) placeAgain(ctx context.Context, designTarget int) (*Response, error) {
	if j.Target == 0 && j.Budget == nil {
		kept := *j
		kept.Target = designTarget
		if res, err := kept.place(ctx); err == nil {
			return res, nil
		}
	}
	return j.place(ctx)
}

// addWorstCut states what a single cut does to the job's plan, as every design does.
func (j *job) addWorstCut(ctx context.Context, res *Response) {
	stressed, err := j.stress(ctx)
	switch {
	case err != nil:
		res.warn(unknownWorstCut(err.Error()))
		return
	case stressed.Stopped:
		res.Stopped = true
		res.warn(unknownWorstCut("the time ran out"))
		return
	}

	p := res.Placement
	p.WorstMaxLAR = p.MaxLAR
	var losing []ScenarioFigures
	for _, cut := range stressed.Stress.Scenarios {
		if cut.MaxLAR > p.WorstMaxLAR {
			p.WorstMaxLAR = cut.MaxLAR
			p.WorstScenario = &cut.ScenarioLabel
		}
		if cut.Lost > 0 {
			losing = append(losing, cut)
		}
	}
	if len(losing) > 0 {
		res.warn(scenario.LossSentence(j.Wavelengths > 0, len(losing), losing[0].LostLightpaths[0], losing[0].Name))
	}
}
