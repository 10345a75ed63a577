package solver

import (
	"context"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/exercise"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

func (j *job) poseExercise() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	posed, err := exercise.Pose(net, plan.Exercise{Text: j.Text, Target: j.Target, Budget: j.Budget})
	if err != nil {
		return nil, fmt.Errorf("this makes no exercise: %w", err)
	}
	return &Response{Plan: posed}, nil
}

func (j *job) inventExercise(ctx context.Context) (*Response, error) {
	invented, err := exercise.Invent(ctx, j.seed())
	return &Response{Plan: invented}, err
}

// exercise checks that the request's plan is one.
func (j *job) exercise() (*network.Network, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	if net.Plan.Exercise == nil {
		return nil, errors.New("the plan has no exercise; open the one that was handed out")
	}
	if err := exercise.Check(net, net.Plan.Exercise); err != nil {
		return nil, fmt.Errorf("the plan's exercise makes no sense: %w", err)
	}
	return net, nil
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
	attack := p.attackWithVictims(stretch)
	if end := net.RouteNodes[stretch.Lightpath][stretch.To]; !p.equipped[end] {
		attack.StoppedBy = "" // only the stretch ends there
	}
	return &Response{Attack: attack}, nil
}
