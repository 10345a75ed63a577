package placement

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

// findFloor also refuses a normal target that no placement reaches.
func (s *solver) findFloor() error {
	s.lowest = s.meter.Floor()
	s.floor = s.lowest.MaxLAR
	if s.NormalTarget > 0 && s.NormalTarget < s.lowest.Normal {
		return belowFloor(s.net, fault.NormalTarget, s.NormalTarget, s.lowest.Normal, fmt.Sprintf("the plan's floor of %d", s.lowest.Normal))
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
		return 0, belowFloor(s.net, fault.Target, s.Target, s.floor, fmt.Sprintf("the floor of %d", s.floor))
	}
	worst := &s.Scenarios[s.lowest.Scenario]
	return 0, belowFloor(worst.Network(s.net), fault.Target, s.Target, s.floor, fmt.Sprintf("the floor of %d, in the scenario %q", s.floor, worst.Name))
}

// belowFloor refuses a target of either kind. whichFloor names the floor in the message.
func belowFloor(net *network.Network, kind fault.Option, target, floor int, whichFloor string) error {
	return &fault.TooLow{Option: kind, Asked: float64(target), Enough: float64(floor), Message: func(asked float64) string {
		return fmt.Sprintf("the %s %.0f is below %s: %s", kind, asked, whichFloor, causeOfFloor(net, floor, kind))
	}}
}

// causeOfFloor ends with a remedy that speaks of the given kind of target.
func causeOfFloor(net *network.Network, floor int, kind fault.Option) string {
	name := func(v int32) string { return strconv.Quote(net.Plan.Nodes[v].Name()) }
	remedy := "reroute"
	if net.Harm != nil {
		remedy = "assign the wavelengths against attacks"
	}
	onFibre := func(fibre int32, verb string) string {
		from, to := net.Ends(fibre)
		return fmt.Sprintf("the fibre from %s to %s %s %d lightpaths, and no equalizer can part them; use a %s of %d or more, or %s",
			name(from), name(to), verb, floor, kind, floor, remedy)
	}
	if floor == net.Congestion() && net.Harm == nil {
		return onFibre(int32(slices.IndexFunc(net.Users, func(users []int32) bool { return len(users) == floor })), "carries")
	}

	meter, allowed := radius.NewMeter(net), net.Allowed()
	worst := meter.Worst(allowed)
	route := net.RouteNodes[worst.Lightpath]
	const mostNamed = 5
	var names []string
	passed := meter.Nodes(worst, allowed)
	if len(passed) == 0 {
		return onFibre(net.Routes[worst.Lightpath][worst.From], "lets an attack hit")
	}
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
