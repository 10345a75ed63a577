package solver

import (
	"context"
	"errors"
)

func (j *job) sweep(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
