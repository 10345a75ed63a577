package main

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
)

// exposureReport is part of every answer for a plan with backups.
type exposureReport struct {
	// Exposed has the ids of the working lightpaths of the exposed connections. It is empty for a plan without backups.
	Exposed  []string         `json:"exposed"`
	Exposure *solver.Exposure `json:"exposure,omitempty"`
}

func exposureOf(res *solver.Response) exposureReport {
	return exposureReport{Exposed: list(res.Exposure.IDs()), Exposure: res.Exposure}
}

// sentence is empty for a plan without backups.
func (r exposureReport) sentence() string { return wording.Exposure(r.Exposure) }

func (r exposureReport) exposedField() field {
	const shown = 20
	if more := len(r.Exposed) - shown; more > 0 {
		return field{"Exposed", fmt.Sprintf("%s, and %d more, which --json lists", strings.Join(r.Exposed[:shown], ", "), more)}
	}
	return field{"Exposed", strings.Join(r.Exposed, ", ")}
}
