package design

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// Keeping protection leaves out the connections that no equalizers can protect. So a design
// could save equalizers by routes on which there are more of those. The code here keeps it from that.

// unavoidable lists those connections. It is empty if the network does not keep protection.
func unavoidable(net *network.Network) (connections []int32) {
	if !net.Kept {
		return nil
	}
	for _, exposure := range radius.NewExposureMeter(radius.NewMeter(net)).Exposed(net.Allowed()) {
		connections = append(connections, exposure.Connection)
	}
	return connections
}

// givenUp counts the connections that equalizers can protect on the given routes, and not on these.
func (p *problem) givenUp(net *network.Network) int {
	return len(slices.DeleteFunc(unavoidable(net), func(c int32) bool { return slices.Contains(p.spared, c) }))
}

// protectable changes routes that give up a connection, as far as it can.
func (d *designer) protectable(ctx context.Context, net *network.Network) (*network.Network, error) {
	if d.givenUp(net) == 0 {
		return net, nil
	}
	net, stopped, err := d.routing.KeepProtectable(ctx, net, d.spared)
	d.stopped = d.stopped || stopped
	return net, err
}

// cheapestProtection designs for protection alone, whatever the maxLAR. It is the start for a budget that other routes exceed.
func (d *designer) cheapestProtection(ctx context.Context, net *network.Network) (*Design, error) {
	alone := *d
	alone.Goal = Goal{Target: len(net.Routes), NormalTarget: d.NormalTarget}
	alone.least, alone.hear = *d.Budget, nil
	start, err := alone.placeForShortest(ctx, net)
	if err != nil {
		return nil, err
	}
	if start == nil { // the normal target is out of reach
		return d.measure(ctx, &d.problem, net, net.FreeSites())
	}
	return alone.searchJointly(ctx, jointStage, start, start)
}
