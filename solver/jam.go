package solver

import (
	"context"
	"errors"
)

func (j *job) jam(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
