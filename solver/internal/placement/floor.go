package placement

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// findFloor also refuses a normal target that no placement reaches.
func (s *solver) findFloor() error {
	s.lowest = s.meter.Floor()
	s.floor = s.lowest.MaxLAR
	if s.NormalTarget > 0 && s.NormalTarget < s.lowest.Normal {
		return fmt.Errorf("the normal target %d is below the plan's floor of %d: %s",
			s.NormalTarget, s.lowest.Normal, causeOfFloor(s.net, s.lowest.Normal, "normal target"))
	}
	return nil
}

// target applies the default, and refuses a target that no placement reaches.
func (s *solver) target() (int, error) {
	switch {
	case s.Target == 0:
		return s.floor, nil
	case s.Target >= s.floor:
		return s.Target, nil
	case s.lowest.Scenario == scenario.ThePlan:
		return 0, fmt.Errorf("the target %d is below the floor of %d: %s", s.Target, s.floor, causeOfFloor(s.net, s.floor, "target"))
	}
	worst := &s.Scenarios[s.lowest.Scenario]
	return 0, fmt.Errorf("the target %d is below the floor of %d, in the scenario %q: %s",
		s.Target, s.floor, worst.Name, causeOfFloor(worst.Network(s.net), s.floor, "target"))
}

// causeOfFloor ends with a remedy that speaks of the given kind of target.
func causeOfFloor(net *network.Network, floor int, kind string) string {
	name := func(v int32) string { return strconv.Quote(net.Plan.Nodes[v].Name()) }
	if floor == net.Congestion() {
		fibre := slices.IndexFunc(net.Users, func(users []int32) bool { return len(users) == floor })
		from, to := net.Ends(int32(fibre))
		return fmt.Sprintf("the fibre from %s to %s carries %d lightpaths, and no equalizer can part them; use a %s of %d or more, or reroute",
			name(from), name(to), floor, kind, floor)
	}
	meter, allowed := radius.NewMeter(net), net.Allowed()
	worst := meter.Worst(allowed)
	route := net.RouteNodes[worst.Lightpath]
	const mostNamed = 5
	var names []string
	passed := meter.Nodes(worst, allowed)
	for _, v := range passed[:min(len(passed), mostNamed)] {
		names = append(names, name(v))
	}
	nodes := "node " + names[0]
	if len(names) > 1 {
		nodes = "nodes " + strings.Join(names, ", ")
	}
	if more := len(passed) - len(names); more > 0 {
		nodes += fmt.Sprintf(" and %d more", more)
	}
	return fmt.Sprintf("an attack from %s to %s passes the forbidden %s and hits %d lightpaths; use a %s of %d or more, or allow an equalizer there",
		name(route[worst.From]), name(route[worst.To]), nodes, floor, kind, floor)
}
