package placement

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/plan"
)

func (s *solver) findFloor() int {
	for v := range s.net.Plan.Nodes {
		if s.net.Plan.Nodes[v].Site == plan.Forbidden {
			return s.meter.Worst(s.net.Allowed()).Radius
		}
	}
	return s.net.Congestion()
}

// target applies the default, and refuses a target that no placement reaches.
func (s *solver) target() (int, error) {
	if s.Target == 0 {
		return s.floor, nil
	}
	if s.Target < s.floor {
		return 0, fmt.Errorf("the target %d is below the floor of %d: %s", s.Target, s.floor, s.causeOfFloor())
	}
	return s.Target, nil
}

func (s *solver) causeOfFloor() string {
	name := func(v int32) string { return strconv.Quote(s.net.Plan.Nodes[v].Name()) }
	if fibre := slices.IndexFunc(s.net.Users, func(users []int32) bool { return len(users) == s.floor }); fibre >= 0 && s.floor == s.net.Congestion() {
		from, to := s.net.Ends(int32(fibre))
		return fmt.Sprintf("the fibre from %s to %s carries %d lightpaths, and no equalizer can part them; use a target of %d or more, or reroute",
			name(from), name(to), s.floor, s.floor)
	}
	worst := s.meter.Worst(s.net.Allowed())
	route := s.net.Routes[worst.Lightpath]
	const mostNamed = 5
	var names []string
	for _, v := range route[worst.From+1 : min(worst.To, worst.From+1+mostNamed)] {
		names = append(names, name(v))
	}
	nodes := "node " + names[0]
	if len(names) > 1 {
		nodes = "nodes " + strings.Join(names, ", ")
	}
	if more := worst.To - worst.From - 1 - len(names); more > 0 {
		nodes += fmt.Sprintf(" and %d more", more)
	}
	return fmt.Sprintf("an attack from %s to %s passes the forbidden %s and hits %d lightpaths; use a target of %d or more, or allow an equalizer there",
		name(route[worst.From]), name(route[worst.To]), nodes, s.floor, s.floor)
}
