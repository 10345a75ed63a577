package traffic

import (
	"errors"
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/plan"
)

// More is traffic on top of a network's lightpaths.
type More struct {
	Choice
	// Routes holds the shortest for each of the Pairs. Those with no allowed route are in Unrouted instead.
	Routes   [][]int32
	Unrouted []Pair
}

// ChooseMore chooses pairs as Choose does, whatever lightpaths the network has.
func ChooseMore(net *network.Network, options Options, limits routing.Limits) (*More, error) {
	if options.Source == "" && len(net.Plan.Demands) == 0 {
		return nil, errors.New("the plan has no demands to add; add a file of demands, or name a traffic source such as random")
	}
	finder, err := routing.NewFinder(net, limits)
	if err != nil {
		return nil, err
	}
	choice, err := Choose(net, options)
	if err != nil {
		return nil, err
	}
	if err := CheckCount(len(net.Routes)+len(choice.Pairs), "add fewer demands"); err != nil {
		return nil, err
	}
	shortest, err := finder.AllShortest(endsOf(choice.Pairs))
	if err != nil {
		return nil, err
	}

	more := &More{Choice: *choice, Unrouted: choice.Apart}
	more.Pairs = nil
	for i, pair := range choice.Pairs {
		if shortest[i] == nil {
			more.Unrouted = append(more.Unrouted, pair)
			continue
		}
		more.Pairs = append(more.Pairs, pair)
		more.Routes = append(more.Routes, shortest[i])
	}
	if !choice.Generated && allLit(net, choice.Pairs) {
		more.Notes = append(more.Notes, caveat.Remark.Notef("Each of the demands has a lightpath already, and gets another on top."))
	}
	if len(net.Routes) == 0 {
		more.Notes = append(more.Notes, caveat.Remark.Notef("The plan had no lightpaths, so the added ones are all that it has."))
	}
	return more, nil
}

// CheckCount refuses more than MaxLightpaths, with a remedy.
func CheckCount(lightpaths int, remedy string) error {
	if lightpaths > MaxLightpaths {
		return tooMany(int64(lightpaths), remedy)
	}
	return nil
}

func endsOf(pairs []Pair) []routing.Ends {
	ends := make([]routing.Ends, len(pairs))
	for i, pair := range pairs {
		ends[i] = routing.Ends{From: pair.From, To: pair.To}
	}
	return ends
}

func allLit(net *network.Network, pairs []Pair) bool {
	lit := map[routing.Ends]bool{}
	for _, ends := range routing.AllEnds(net) {
		lit[ends] = true
	}
	for _, ends := range endsOf(pairs) {
		if !lit[ends] {
			return false
		}
	}
	return true
}

// PlanWith returns a copy of the network's plan with further lightpaths, whose ids no other has.
func (m *More) PlanWith(net *network.Network, routes [][]int32) *plan.Plan {
	p := net.Plan.Clone()
	if len(routes) > 0 {
		p.Generated.Lightpaths = true
		p.Generated.Traffic = p.Generated.Traffic || m.Generated
	}

	taken := map[string]bool{}
	for l := range p.Lightpaths {
		taken[p.LightpathName(l)] = true
	}

	number := len(p.Lightpaths)
	for _, route := range routes {
		number++
		for taken["LP"+strconv.Itoa(number)] {
			number++
		}
		p.Lightpaths = append(p.Lightpaths, net.Along(plan.Lightpath{ID: "LP" + strconv.Itoa(number)}, route))
	}
	return p
}
