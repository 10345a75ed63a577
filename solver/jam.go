package solver

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/radius"
)

func (j *job) jam(ctx context.Context) (*Response, error) {
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	lightpath, hop := j.Entry.Lightpath, j.Entry.Hop
	if count := len(p.net.Routes); lightpath < 0 || lightpath >= count {
		return nil, fmt.Errorf("there is no lightpath %d; the plan has %d, counted from 0", lightpath, count)
	}
	if hops := len(p.net.Routes[lightpath]); hop < 0 || hop >= hops {
		return nil, fmt.Errorf("lightpath %q has no hop %d; use 0 to %d", p.net.Plan.LightpathName(lightpath), hop, hops-1)
	}
	res.Attack = p.attackWithVictims(p.meter.Run(lightpath, hop, p.equipped))
	return res, nil
}

func (p *equippedPlan) attack(s radius.Segment) *Attack {
	route := p.net.RouteNodes[s.Lightpath]
	a := &Attack{
		Entry:  Entry{Lightpath: s.Lightpath, Hop: s.From},
		Run:    p.net.IDs(route[s.From : s.To+1]),
		Links:  p.net.LinkIDs(p.net.Routes[s.Lightpath][s.From:s.To]),
		Radius: s.Radius,
	}
	if p.meter.Stopped(s, p.equipped) {
		a.StoppedBy = a.Run[len(a.Run)-1]
	}
	return a
}

func (p *equippedPlan) attackWithVictims(s radius.Segment) *Attack {
	a := p.attack(s)
	a.Victims = p.meter.Victims(s, p.equipped)
	if !p.net.Model.NeedsWavelengths() {
		return a
	}

	a.Wavelength = new(int(p.net.Wavelengths[s.Lightpath]))
	a.JammedDB = p.jammedGSNRs(s)
	a.HitAfter = p.hitAfter(s, a.Victims)
	for _, leak := range p.meter.Leaks(s, p.equipped) {
		step := leak.At - s.From
		a.Leaks = append(a.Leaks, Leak{Node: a.Run[step], Step: step, Victims: leak.Victims})
	}
	return a
}
