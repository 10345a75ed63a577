package solver

import (
	"errors"
)

func (j *job) example() (*Response, error) {
	return nil, errors.ErrUnsupported
}
