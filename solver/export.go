package solver

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
)

func (j *job) export(context.Context) (*Response, error) {
	if _, err := j.network(); err != nil {
		return nil, err
	}
	data, err := planfile.Write(j.Plan)
	if err != nil {
		return nil, err
	}
	suffix := ".json"
	switch j.Format {
	case "", PlanFile:
	case PlanGzip:
		suffix = ".json.gz"
		if data, err = format.Gzip(data); err != nil {
			return nil, err
		}
	default:
		return nil, fmt.Errorf("there is no format %q", j.Format)
	}
	return &Response{Files: []File{{Name: format.FileName(j.Plan.Name) + suffix, Data: data}}}, nil
}
