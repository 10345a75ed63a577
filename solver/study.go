package solver

import (
	"context"
	"errors"
)

func (j *job) study(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
