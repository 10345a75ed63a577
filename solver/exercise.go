package solver

import (
	"context"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/exercise"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
	"github.com/lightfence/lightfence/solver/plan"
)

func (j *job) poseExercise() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	res := &Response{}
	net, err = j.inModel(net, res)
	if err != nil {
		return nil, err
	}
	res.Plan, err = exercise.Pose(net, plan.Exercise{Text: j.Text, Target: j.Target, Budget: j.Budget, Model: j.modelOptions()})
	if err != nil {
		return nil, fmt.Errorf("this makes no exercise: %w", err)
	}
	return res, nil
}

func (j *job) inventExercise(ctx context.Context) (*Response, error) {
	invented, err := exercise.Invent(ctx, j.seed())
	return &Response{Plan: invented}, err
}

// exercise checks that the request's plan is one, and takes its model in place of the request's.
func (j *job) exercise() (*network.Network, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	if net.Plan.Exercise == nil {
		return nil, errors.New("the plan has no exercise; open the one that was handed out")
	}
	net, err = j.inExercise(net)
	if err != nil {
		return nil, fmt.Errorf("the plan's exercise makes no sense: %w", err)
	}
	return net, nil
}

// inExercise puts a network under its exercise's model, and checks that the terms can be met there.
func (j *job) inExercise(net *network.Network) (*network.Network, error) {
	terms := net.Plan.Exercise
	j.SetAttackModel(ModelOf(terms.Model))
	if err := j.checkPowerLevels(); err != nil {
		return nil, err
	}
	net, _, err := wavelength.Conditions{Model: j.model()}.Apply(net)
	if err != nil {
		return nil, err
	}
	return net, exercise.Check(net, terms)
}

// checkExerciseModel drops the exercise of a plan that was read, if it makes no sense in its own model. The reader knows only the paper's.
func (r *Response) checkExerciseModel() {
	if r.Plan.Exercise == nil || r.Plan.Exercise.Model == nil {
		return
	}
	net, err := network.Compile(r.Plan)
	if err == nil {
		_, err = new(job).inExercise(net)
	}
	if err != nil {
		r.Plan.Exercise = nil
		r.note(caveat.Reading.Notef("The exercise was dropped: %v.", err))
	}
}

func (j *job) hint() (*Response, error) {
	net, err := j.exercise()
	if err != nil {
		return nil, err
	}
	stretch, found := exercise.Stretch(net)
	if !found {
		return &Response{}, nil
	}

	p := withEqualizers(net)
	route := net.RouteNodes[stretch.Lightpath]
	stopped := p.equipped[route[stretch.To]]
	p.equipped[route[stretch.From]] = true // the stretch is too harmful even without the switches at its ends
	p.equipped[route[stretch.To]] = true
	attack := p.attackWithVictims(stretch)
	if !stopped {
		attack.StoppedBy = "" // only the stretch ends there
	}
	return &Response{Attack: attack}, nil
}
