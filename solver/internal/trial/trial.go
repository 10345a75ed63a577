// Package trial tries a placement on draws of traffic that its search never saw.
package trial

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/placement"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// Options say how to try a placement.
type Options struct {
	// Source has made the scenarios that the placement is for, which are Made. It also makes the Fresh further draws.
	Source *scenario.Source
	Made   []scenario.Scenario
	Fresh  int
	Seed   uint64
	// Report hears how many of the fresh draws are done.
	Report func(done int)
}

// Run gives each draw a placement of its own too. If ctx ends, the trial covers the draws that it got to.
func Run(ctx context.Context, placed placement.Result, opt Options) (_ *placement.Trial, stopped bool, _ error) {
	source := opt.Source
	t := &placement.Trial{Target: placed.Target, Equipped: source.Net.EquippedAt(placed.Nodes)}
	for _, s := range opt.Made {
		if !s.Drawn || halt.Due(ctx) {
			continue
		}
		if err := t.Add(ctx, s.Own, false, opt.Seed); err != nil {
			return nil, false, err
		}
	}

	for done := 0; done < opt.Fresh && !halt.Due(ctx); done++ {
		opt.Report(done)
		draw, err := source.Draw(ctx, source.Draws+done+1)
		if err == nil && !source.Stopped {
			err = t.Add(ctx, draw.Own, true, opt.Seed)
		}
		if err != nil {
			return nil, false, err
		}
	}
	return t, t.Placed < source.Draws+opt.Fresh, nil
}
