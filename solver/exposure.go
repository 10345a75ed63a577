package solver

import (
	"errors"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// keepsProtection is false for a plan without backups, which has none to keep.
func (r *Request) keepsProtection() bool { return r.KeepProtection && NeedsBackups.metBy(r) }

// exposureOf is nil for a network without backups. The network's plan must have its lightpaths' names.
func exposureOf(net *network.Network, equipped []bool) *Exposure {
	if len(net.Connections) == 0 {
		return nil
	}
	p := &equippedPlan{net: net, meter: radius.NewMeter(net), equipped: equipped}
	meter := radius.NewExposureMeter(p.meter)
	e := &Exposure{Connections: len(net.Connections), Exposed: []ExposedConnection{}}
	for _, found := range meter.Exposed(equipped) {
		exposed := ExposedConnection{Attack: *p.attack(found.Segment), Unavoidable: meter.Unavoidable(found.Connection)}
		for _, l := range net.Connections[found.Connection] {
			exposed.Lightpaths = append(exposed.Lightpaths, int(l))
		}
		exposed.ID = net.Plan.LightpathName(exposed.Lightpaths[0])
		e.Exposed = append(e.Exposed, exposed)
	}
	return e
}

// addExposure says which connections are exposed with some new equalizers, and names those that the rule of keeping protection leaves out.
func (r *Response) addExposure(net *network.Network, nodes []int32) {
	r.Exposure = exposureOf(net, net.EquippedAt(nodes))
	r.noteUnavoidable(net)
}

func (r *Response) noteUnavoidable(net *network.Network) {
	if !net.Kept {
		return
	}
	exposure := r.Exposure
	if exposure == nil {
		exposure = exposureOf(net, net.Allowed())
	}
	if names := exposure.Unavoidable(); len(names) > 0 {
		r.note(caveat.Limitation.Notef("No equalizers can protect %s, so keeping protection leaves out %s.", spell.Count(len(names), "connection"), draft.Quoted(names)))
	}
}

// noteUnavoidableIn is noteUnavoidable for the scenarios. It measures each, so progress reports of a placement do without it.
func (r *Response) noteUnavoidableIn(net *network.Network, scenarios []scenario.Scenario) {
	if text := scenario.UnavoidableCaveat(net, scenarios); text != "" {
		r.note(caveat.Limitation.Notef("%s", text))
	}
}

// countExposed gives the figures Exposed and Avoidable of the meter's scenario at a position.
func (p *equippedPlan) countExposed(meter *scenario.Meter, position int) (exposed *int, avoidable int) {
	if len(p.net.Connections) == 0 {
		return nil, 0
	}
	exposures := meter.Exposures(position)
	found := exposures.Exposed(p.equipped)
	return new(len(found)), len(exposures.Avoidable(found))
}

// errBreach refuses equalizers that do not keep protection.
var errBreach = errors.New("the plan's equalizers leave a connection exposed that others would protect; place some that keep protection first")
