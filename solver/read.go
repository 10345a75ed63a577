package solver

import (
	"errors"
)

func (j *job) read() (*Response, error) {
	return nil, errors.ErrUnsupported
}
