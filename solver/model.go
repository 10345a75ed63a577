package solver

import (
	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

// model is the request's attack model. No other file of the solver chooses one.
func (r *Request) model() network.Model {
	if p := r.powerLevels(); p.On() {
		return power.Model{JamDB: p.JamDB, MarginDB: p.MarginDB, LaunchDBm: p.LaunchDBm, InBand: r.InBand, IsolationDB: p.IsolationDB}
	}
	if r.InBand {
		return network.InBand{}
	}
	return network.SharedFibres{}
}

// AttackModel is the request's model as a Claim states it.
func (r *Request) AttackModel() AttackModel {
	return AttackModel{InBand: r.InBand, Power: r.powerLevels()}
}

// SetAttackModel sets the options that choose a model, so that AttackModel returns it.
func (r *Request) SetAttackModel(m AttackModel) {
	r.InBand = m.InBand
	r.JamDB, r.MarginDB, r.LaunchDBm, r.IsolationDB = nil, nil, 0, 0
	if !m.Power.On() {
		return
	}
	r.JamDB = new(m.Power.JamDB)
	r.MarginDB = new(m.Power.MarginDB)
	r.LaunchDBm = m.Power.LaunchDBm
	if m.InBand {
		r.IsolationDB = m.Power.IsolationDB
	}
}

// ModelOf is the model that some options choose, such as an exercise's. Nil options choose the paper's.
func ModelOf(options *plan.ModelOptions) AttackModel {
	if options == nil {
		return AttackModel{}
	}
	r := Request{InBand: options.InBand, JamDB: options.JamDB, MarginDB: options.MarginDB, LaunchDBm: options.LaunchDBm, IsolationDB: options.IsolationDB}
	return r.AttackModel()
}

// modelOptions is the inverse of ModelOf. It states the defaults, so that an exercise does not depend on them.
func (r Request) modelOptions() *plan.ModelOptions {
	if r.AttackModel() == (AttackModel{}) {
		return nil
	}
	r.SetAttackModel(r.AttackModel())
	return &plan.ModelOptions{InBand: r.InBand, JamDB: r.JamDB, MarginDB: r.MarginDB, LaunchDBm: r.LaunchDBm, IsolationDB: r.IsolationDB}
}

// inPapersModel returns the request without the options that choose another model.
func (r Request) inPapersModel() Request {
	r.SetAttackModel(AttackModel{})
	return r
}

// conditions are the model, and the wavelengths that restoration may use if there are cuts.
func (j *job) conditions() wavelength.Conditions {
	c := wavelength.Conditions{Model: j.model(), KeepProtection: j.keepsProtection() && j.Task != Route && j.Task != Protect}
	if j.Scenarios.Fails() && j.Task != Route && j.Task != Protect {
		c.Available = j.Wavelengths
	}
	return c
}

// inModel puts a network under the request's conditions. If wavelengths have to be made up, res gets the plan with them, and a warning.
func (j *job) inModel(net *network.Network, res *Response) (*network.Network, error) {
	if j.Task == Assign || j.Task == Protect { // these give the wavelengths themselves
		return net, nil
	}
	net, fitted, err := j.conditions().Apply(net)
	if fitted != "" {
		res.Plan = net.Plan
		res.note(caveat.GeneratedWavelengths.Notef("%s", fitted))
	}
	return net, err
}
