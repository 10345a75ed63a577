package solver

import (
	"context"
	"errors"
)

func (j *job) evaluate(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
