package solver

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// routed returns the request's network with lightpaths, and the start of the response.
func (j *job) routed(context.Context) (*network.Network, *Response, error) {
	net, err := j.network()
	return net, &Response{}, err
}
