package solver

import (
	"context"
	"errors"
)

func (j *job) explain(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
