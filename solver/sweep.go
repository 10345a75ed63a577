package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

func (j *job) sweep(ctx context.Context) (*Response, error) {
	net, res, err := j.routed(ctx)
	if err != nil {
		return nil, err
	}
	opt, _, err := j.placementProblem(net, res)
	if err != nil {
		return nil, err
	}
	res.addLosses(net, opt.Scenarios)
	res.noteUnavoidable(net)
	res.noteUnavoidableIn(net, opt.Scenarios)
	var found func([]placement.Result)
	if j.progress != nil {
		found = func(points []placement.Result) {
			news := Progress{Stage: "Tracing the trade-off curve", Best: j.withPoints(*res, net, points)}
			if j.Method == "" || j.Method == Exact {
				news.Done, news.Total = provenSpan(points)
			}
			j.progress(news)
		}
	}
	points, stopped, err := placement.Sweep(ctx, net, opt, found)
	if err != nil {
		return nil, err
	}
	res.Stopped = stopped
	return j.withPoints(*res, net, points), nil
}

// provenSpan counts the targets below the unprotected maxLAR, and those whose point is proven.
func provenSpan(points []placement.Result) (proven, total int) {
	for i, point := range points[1:] {
		targets := points[i].MaxLAR - point.MaxLAR
		total += targets
		if point.Optimal {
			proven += targets
		}
	}
	return proven, total
}

func (j *job) withPoints(res Response, net *network.Network, points []placement.Result) *Response {
	exposures := radius.NewExposureMeter(radius.NewMeter(net))
	res.Points = make([]Point, len(points))
	for i, r := range points {
		res.Points[i] = Point{MaxLAR: r.MaxLAR, Cost: r.Cost, Equalizers: net.IDs(r.Nodes), Optimal: r.Optimal}
		if len(net.Connections) > 0 {
			res.Points[i].Exposed = new(len(exposures.Exposed(net.EquippedAt(r.Nodes))))
		}
		if j.Scenarios.Any() {
			res.Points[i].MaxLAR, res.Points[i].WorstMaxLAR = r.Normal, r.MaxLAR
		}
	}
	return &res
}
