package solver

import "github.com/lightfence/lightfence/solver/internal/traffic"

func (j *job) demands() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	p, warnings, err := traffic.NewDemands(net, j.trafficOptions())
	return &Response{Plan: p, Warnings: warnings}, err
}
