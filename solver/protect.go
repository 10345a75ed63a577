package solver

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/replan"
)

func (j *job) protect(ctx context.Context) (*Response, error) {
	method := cmp.Or(j.Routing.Method, AttackAware)
	if method != Shortest && method != AttackAware {
		return nil, fmt.Errorf("there is no method %q for backups; use shortest or attack-aware", method)
	}
	if err := j.Routing.check(); err != nil {
		return nil, err
	}
	live, start, err := j.routed(ctx)
	if err != nil {
		return nil, err
	}
	chosen, err := j.toProtect(live)
	if err != nil {
		return nil, err
	}
	if len(chosen) == 0 {
		start.note(caveat.Remark.Notef("Every working lightpath has a backup already. One that is chosen by name gets another."))
	}

	opt := replan.ProtectOptions{Options: j.replanOptions(), Chosen: chosen, AttackAware: method == AttackAware}
	if j.progress != nil {
		opt.Report = func(percent int, better *replan.Protected) {
			news := Progress{Stage: "Routing backups", Done: percent, Total: 100}
			if better != nil {
				news.Best = withBackups(*start, chosen, better)
			}
			j.progress(news)
		}
	}
	protected, err := replan.Protect(ctx, live, opt)
	if err != nil {
		return nil, err
	}
	return withBackups(*start, chosen, protected), nil
}

// toProtect lists the lightpaths that get a backup, in ascending order.
func (j *job) toProtect(net *network.Network) (chosen []int32, _ error) {
	for _, l := range j.Lightpaths {
		if l < 0 || l >= len(net.Routes) {
			return nil, fmt.Errorf("there is no lightpath %d to protect; the plan has %d, counted from 0", l, len(net.Routes))
		}
		if backup := &net.Plan.Lightpaths[l]; backup.Protects != "" {
			return nil, fmt.Errorf("lightpath %q is a backup itself; choose %q to give its connection another", net.Plan.LightpathName(l), backup.Protects)
		}
		chosen = append(chosen, int32(l))
	}
	for l := range int32(len(net.Routes)) {
		if len(j.Lightpaths) == 0 && net.ConnectionOf(l) < 0 {
			chosen = append(chosen, l)
		}
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// withBackups completes a copy of a response.
func withBackups(res Response, chosen []int32, p *replan.Protected) *Response {
	res.Plan, res.Stopped = p.Net.Plan, p.Stopped
	res.Backups = &Backups{Added: len(p.Net.Routes) - len(p.Given.Routes), Unprotected: []UnprotectedLightpath{}, MaxLARBefore: p.MaxLARBefore, MaxLAR: p.MaxLAR}
	res.Quality = qualityChange(p.Given, p.Net)
	res.addExposure(p.Net, p.Net.Placed())
	res.note(p.Warnings...)

	var names []string
	for i, cause := range p.Causes {
		if l := int(chosen[i]); cause != "" {
			names = append(names, res.Plan.LightpathName(l))
			res.Backups.Unprotected = append(res.Backups.Unprotected, UnprotectedLightpath{l, res.Plan.LightpathName(l), NoBackupCause(cause)})
		}
	}
	if len(names) > 0 {
		res.note(caveat.Limitation.Notef("No backup was found for %s: %s.", spell.Count(len(names), "lightpath"), draft.Quoted(names)))
	}
	return &res
}
