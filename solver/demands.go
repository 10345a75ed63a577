package solver

import (
	"errors"
)

func (j *job) demands() (*Response, error) {
	return nil, errors.ErrUnsupported
}
