package solver

import (
	"context"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/power"
	"github.com/lightfence/lightfence/solver/internal/radius"
)

// curvePowers lists the powers of a PowerCurve in ascending order: a grid, and the request's own.
func (r *Request) curvePowers() (powers []float64) {
	const stepDB, highestDB = 0.5, 20
	for db := 0.0; db <= highestDB; db += stepDB {
		powers = append(powers, db)
	}
	if r.JamDB != nil && !slices.Contains(powers, *r.JamDB) {
		powers = append(powers, *r.JamDB)
		slices.Sort(powers)
	}
	return powers
}

func (j *job) powerCurve(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	noise := p.net.Harm.(*power.Noise)
	installed, allowed := p.net.EquippedAt(nil), p.net.Allowed()
	for _, db := range j.curvePowers() {
		if res.PowerCurve != nil && halt.Due(ctx) {
			res.Stopped = true
			break
		}
		net := *p.net
		net.Harm = noise.At(db)
		meter := radius.NewMeter(&net)
		res.PowerCurve = append(res.PowerCurve, PowerPoint{
			JamDB: db, Unprotected: meter.Worst(installed).Radius, MaxLAR: meter.Worst(p.equipped).Radius, Floor: meter.Worst(allowed).Radius,
		})
	}
	return res, nil
}
