package solver

import (
	"context"
	"errors"
)

func (j *job) place(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
