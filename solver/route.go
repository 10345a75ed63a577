package solver

import (
	"context"
	"errors"
)

func (j *job) route(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
