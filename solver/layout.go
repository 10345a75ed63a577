package solver

import (
	"errors"
)

func (j *job) layout() (*Response, error) {
	return nil, errors.ErrUnsupported
}
