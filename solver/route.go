package solver

import (
	"context"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/replan"
	"github.com/lightfence/lightfence/solver/internal/reroute"
)

func (j *job) route(ctx context.Context) (*Response, error) {
	if j.Routing.Add {
		return j.add(ctx)
	}
	r, err := j.startRerouting()
	if err != nil {
		return nil, err
	}
	if count := len(j.Plan.Equalizers); count > 0 {
		r.Warn(caveat.Remark.Notef("The plan's equalizers (%d) were placed for the earlier routes; place them again.", count))
	}

	respond := func(lit *replan.Lit) *Response {
		res := r.response(lit)
		res.addExposure(lit.Net, lit.Net.Placed())
		return res
	}
	var listen func(percent int, better *replan.Lit)
	if j.progress != nil {
		listen = func(percent int, better *replan.Lit) {
			news := Progress{Stage: "Routing", Done: percent, Total: 100}
			if better != nil {
				news.Best = respond(better)
			}
			j.progress(news)
		}
	}
	lit, stopped, err := r.Route(ctx, reroute.Method(j.Routing.Method), listen)
	if err != nil {
		return nil, err
	}
	res := respond(lit)
	res.Stopped = stopped
	return res, nil
}

// rerouting is where Route and Design begin.
type rerouting struct {
	*replan.Rerouting
	before RouteFigures
}

func (j *job) startRerouting() (*rerouting, error) {
	if err := j.Routing.check(); err != nil {
		return nil, err
	}
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	r, err := replan.Begin(net, j.replanOptions())
	if err != nil {
		return nil, err
	}
	return &rerouting{r, figuresOf(r.Before)}, nil
}

func (j *job) replanOptions() replan.Options {
	opt := replan.Options{Routing: j.routingSettings(), Traffic: j.trafficOptions(), MaxMoved: j.Routing.MaxMoved, Conditions: j.conditions()}
	opt.Routing.Capacity = j.Wavelengths
	return opt
}

// response is the answer with some new routes.
func (r *rerouting) response(lit *replan.Lit) *Response {
	net := lit.Net
	res := &Response{Plan: net.Plan, Rerouting: &Rerouting{Before: r.before, After: figuresOf(net)}, Quality: qualityChange(r.Before, net)}
	res.note(lit.Warnings...)
	if bound := r.Settings.Bound; bound != nil {
		for _, l := range bound.Moved(net) {
			res.Moves = append(res.Moves, Move{
				Lightpath: int(l), Name: res.Plan.LightpathName(int(l)), Before: net.IDs(bound.Given.RouteNodes[l]), After: net.IDs(net.RouteNodes[l]),
				BeforeLinks: net.LinkIDs(bound.Given.Routes[l]), AfterLinks: net.LinkIDs(net.Routes[l]),
			})
		}
	}
	return res
}

func figuresOf(net *network.Network) RouteFigures {
	if len(net.Routes) == 0 {
		return RouteFigures{}
	}
	return RouteFigures{
		Lightpaths: len(net.Routes), Congestion: net.Congestion(), MaxLAR: radius.MaxLAR(net, net.EquippedAt(nil)),
		MeanHops: float64(net.Hops()) / float64(len(net.Routes)), MeanKm: net.MeanKm(),
	}
}
