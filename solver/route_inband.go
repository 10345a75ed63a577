package solver

import (
	"context"
	"errors"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// routeInBand is Route with figures that count in-band crosstalk. The search for routes counts fibres only.
func (j *job) routeInBand(ctx context.Context) (*Response, error) {
	if j.Routing.Add && j.Target > 0 {
		return nil, errors.New("a target for added demands counts shared fibres only; leave out the target, or do not count in-band crosstalk")
	}
	given, err := j.givenInBand(ctx)
	if err != nil {
		return nil, err
	}

	recount := func(routed *Response) (*Response, error) { return j.recount(given, routed) }
	res, err := j.onFibres(recount).route(ctx)
	if err != nil {
		return nil, err
	}
	return recount(res)
}

// givenInBand returns the routes that a rerouting is compared with, or nil if demands are added to none.
func (j *job) givenInBand(ctx context.Context) (*network.Network, error) {
	if j.Routing.Add && j.Plan != nil && len(j.Plan.Lightpaths) == 0 {
		return nil, nil
	}
	unlimited := &job{Request: j.Request}
	unlimited.Wavelengths = 0 // the given routes need not fit
	given, _, err := unlimited.routed(ctx)
	return given, err
}

// onFibres is the job without in-band crosstalk. Its answers on the way reach the listener through convert.
func (j *job) onFibres(convert func(*Response) (*Response, error)) *job {
	plain := &job{Request: j.Request}
	plain.InBand = false
	if j.progress == nil {
		return plain
	}

	plain.progress = func(news Progress) {
		if news.Best != nil {
			news.Best, _ = convert(news.Best) // one that fails is left out, and the last answer has the error
		}
		j.progress(news)
	}
	return plain
}

// recount returns a rerouting's response with a wavelength for each lightpath, and with in-band crosstalk in its maxLAR before and after.
func (j *job) recount(given *network.Network, routed *Response) (*Response, error) {
	res := new(*routed)
	net, err := network.Compile(res.Plan)
	if err == nil {
		net, err = j.inModel(net, res)
	}
	if err != nil {
		return nil, err
	}

	res.Rerouting = &Rerouting{Before: routed.Rerouting.Before, After: figuresOf(net)}
	if given != nil {
		res.Rerouting.Before = figuresOf(given)
	}
	if res.Addition == nil {
		return res, nil
	}

	equipped := net.EquippedAt(net.Placed())
	res.Addition = new(*res.Addition)
	res.Addition.MaxLAR = radius.MaxLAR(net, equipped)
	if given != nil {
		res.Addition.MaxLARBefore = radius.MaxLAR(given, equipped)
	}
	return res, nil
}
