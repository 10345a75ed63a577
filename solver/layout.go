package solver

import "github.com/lightfence/lightfence/solver/internal/layout"

func (j *job) layout() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	points, geographic := layout.Place(net)
	return &Response{Drawing: &Drawing{Geographic: geographic, Points: points}}, nil
}
