package solver

import "github.com/lightfence/lightfence/solver/internal/traffic"

func (j *job) demands() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	p, notes, err := traffic.NewDemands(net, j.trafficOptions())
	res := &Response{Plan: p}
	res.note(notes...)
	return res, err
}
