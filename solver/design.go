package solver

import (
	"context"
	"errors"
)

func (j *job) design(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
