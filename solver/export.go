package solver

import (
	"context"
	"errors"
)

func (j *job) export(context.Context) (*Response, error) {
	return nil, errors.ErrUnsupported
}
