package solver

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// assigning is an Assign under way.
type assigning struct {
	*job
	net      *network.Network
	equipped []bool
	method   AssignMethod
	notes    []Note
	options  wavelength.Options
	// before has the plan's own wavelengths under power levels, or is nil.
	before       *network.Network
	maxLARBefore int
	// unsent is a better assignment that waits for the pacer, since weighing one is slow on a large plan.
	unsent []int32
	pacer  halt.Pacer
}

func (j *job) assign(ctx context.Context) (*Response, error) {
	a, err := j.startAssigning()
	if err != nil {
		return nil, err
	}
	found, err := a.search(ctx)
	if err != nil {
		return nil, err
	}
	if clash := wavelength.FindClash(a.net, found.Assignment); clash != nil {
		return nil, fault.Internal("the search went wrong: %s", clash.Cause())
	}

	if a.powerLevels().On() {
		if err := a.options.Model.Check(a.net, found.Assignment); err != nil {
			return nil, err
		}
	}

	res := a.response(found.Assignment)
	res.Stopped = found.Stopped
	if j.Assigning.Curve && !res.Stopped {
		err = a.addCurve(ctx, res)
	}
	return res, err
}

func (j *job) startAssigning() (*assigning, error) {
	if err := (RoutingOptions{Effort: j.Assigning.Effort}).check(); err != nil {
		return nil, err
	}
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	net, begun, err := j.withLightpaths(net)
	if err != nil {
		return nil, err
	}

	a := &assigning{
		job: j, net: net, equipped: net.EquippedAt(net.Placed()), method: cmp.Or(j.Assigning.Method, Fewest), notes: begun.Notes,
		options: wavelength.Options{Most: j.Wavelengths, Model: j.model(), Seed: j.seed(), Effort: j.Assigning.Effort},
	}
	switch a.method {
	case AttackAwareAssignment:
		a.options.Most = cmp.Or(j.Wavelengths, wavelength.Usual)
	case AsGiven:
		a.options.Most = 0
	case Fewest, FirstFit:
	}
	if err := wavelength.CheckModel(net, a.options.Model); err != nil {
		return nil, err
	}
	if own, err := wavelength.Complete(net); err == nil {
		a.before, a.maxLARBefore = a.weigh(own)
	}
	return a, nil
}

// weigh puts an assignment under the request's power levels. The network is nil if there are none, or if they do not cover it.
func (a *assigning) weigh(assignment []int32) (_ *network.Network, maxLAR int) {
	if !a.powerLevels().On() || a.options.Model.Check(a.net, assignment) != nil {
		return nil, 0
	}
	net := a.net.WithModel(a.options.Model, assignment)
	return net, radius.MaxLAR(net, a.equipped)
}

func (a *assigning) search(ctx context.Context) (wavelength.Result, error) {
	opt := a.options
	if a.progress != nil {
		opt.Report = a.report
	}
	switch a.method {
	case Fewest:
		return wavelength.Fewest(ctx, a.net, opt)
	case FirstFit:
		return wavelength.FirstFitWithin(a.net, opt.Most)
	case AsGiven:
		given, err := wavelength.Complete(a.net)
		return wavelength.Result{Assignment: given}, err
	case AttackAwareAssignment:
		return wavelength.AttackAware(ctx, a.net, a.equipped, opt)
	}
	return wavelength.Result{}, fmt.Errorf("there is no method %q to assign wavelengths; use fewest, first-fit or attack-aware", a.method)
}

func (a *assigning) report(percent int, better []int32) {
	news := Progress{Stage: "Assigning wavelengths", Done: percent, Total: 100}
	if better != nil {
		a.unsent = better
	}
	if a.unsent != nil {
		a.pacer.Run(func() { news.Best, a.unsent = a.response(a.unsent), nil })
	}
	a.progress(news)
}

func (a *assigning) response(assignment []int32) *Response {
	count := wavelength.Count(assignment)
	congestion := a.net.Congestion()
	res := &Response{Plan: wavelength.Apply(a.net.Plan, assignment), Assignment: &Assignment{
		Method: a.method, Wavelengths: count, LowerBound: congestion, Optimal: count == congestion, Available: a.options.Most,
		InBandRadius:     wavelength.InBandRadius(a.net, a.equipped, assignment),
		InBandLowerBound: wavelength.LeastRadius(a.net, a.equipped, cmp.Or(a.options.Most, count)),
	}}
	after, maxLAR := a.weigh(assignment)
	res.Assignment.MaxLAR, res.Assignment.MaxLARBefore = maxLAR, a.maxLARBefore
	if a.before != nil && after != nil {
		res.Quality = qualityChange(a.before, after)
	}
	res.note(a.notes...)
	if own := a.net.Plan; !own.Generated.Wavelengths && wavelength.Changes(wavelength.Of(own), assignment) > 0 {
		res.note(caveat.Remark.Notef("The new wavelengths replace the plan's own."))
	}
	return res
}

func (a *assigning) addCurve(ctx context.Context, res *Response) error {
	a.tellCurve(res, 0)
	stopped, err := wavelength.Curve(ctx, a.net, a.equipped, a.options, func(point wavelength.Point, total int) {
		res.Assignment.Curve = append(res.Assignment.Curve, SparePoint(point))
		a.tellCurve(res, total)
	})
	res.Stopped = stopped
	return err
}

func (a *assigning) tellCurve(res *Response, total int) {
	if a.progress == nil {
		return
	}
	best := *res
	best.Assignment = new(*res.Assignment)
	a.progress(Progress{Stage: "Trying spare wavelengths", Done: len(res.Assignment.Curve), Total: total, Best: &best})
}
