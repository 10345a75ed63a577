package certificate

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// attacks describes the attack behind each of the model's rows at the given positions.
// Package radius finds it, which knows nothing of rows, so this checks them too.
func (s *subject) attacks(used []int) ([]string, error) {
	// A cut's network takes time to build, so its rows come together.
	byOrigin := make([][]int, 1+len(s.Scenarios))
	for at, i := range used {
		slot := s.model.Origins[i] - scenario.ThePlan
		byOrigin[slot] = append(byOrigin[slot], at)
	}

	described := make([]string, len(used))
	for slot, positions := range byOrigin {
		if len(positions) == 0 {
			continue
		}
		in := s.setting(slot + scenario.ThePlan)
		for _, at := range positions {
			attack := in.worstWithout(s.model.Rows[used[at]])
			if attack.Radius <= in.target {
				return nil, contradiction("a row of the model stands for no attack")
			}
			described[at] = in.describe(attack)
		}
	}
	return described, nil
}

// setting is the plan or one of its scenarios.
type setting struct {
	net     *network.Network
	meter   *radius.Meter
	allowed []bool
	target  int
	// where is empty for the plan.
	where         string
	lightpathName func(lightpath int) string
}

func (s *subject) setting(origin int) *setting {
	if origin == scenario.ThePlan {
		return &setting{net: s.net, meter: s.meter.Plan(), allowed: s.net.Allowed(), target: s.model.PlanTarget, lightpathName: s.net.Plan.LightpathName}
	}

	own := &s.Scenarios[origin]
	net := own.Network(s.net)
	return &setting{
		net: net, meter: radius.NewMeter(net), allowed: s.net.Allowed(), target: s.model.Target,
		where:         fmt.Sprintf("in %q, ", own.Name),
		lightpathName: func(lightpath int) string { return own.LightpathName(s.net, lightpath) },
	}
}

// worstWithout returns the worst attack through a row, if every other node that may have an equalizer has one.
func (in *setting) worstWithout(row []int32) radius.Segment {
	for _, v := range row {
		in.allowed[v] = false
	}
	attack := in.meter.WorstThrough(row[0], in.allowed)
	for _, v := range row {
		in.allowed[v] = true
	}
	return attack
}

func (in *setting) describe(attack radius.Segment) string {
	run := in.net.IDs(in.net.RouteNodes[attack.Lightpath][attack.From : attack.To+1])
	for i, id := range run {
		run[i] = strconv.Quote(id)
	}

	return fmt.Sprintf("%sa signal on %q along %s hits %d lightpaths",
		in.where, in.lightpathName(attack.Lightpath), strings.Join(run, " "), attack.Radius)
}
