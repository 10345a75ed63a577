package traffic

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/plan"
)

func (c *chooser) inferSource() error {
	switch kind := c.net.Plan.DemandKind; {
	case len(c.net.Plan.Demands) == 0:
		c.Source = Random
	case kind == plan.Matrix:
		c.Source = Matrix
	case kind == plan.Requests:
		c.Source = Requests
	case kind != "":
		return fmt.Errorf(`the plan's demandKind is %q; use "matrix" or "requests", or leave it out`, kind)
	default:
		c.inferFromShape()
	}
	return nil
}

func (c *chooser) inferFromShape() {
	c.Source = Requests
	switch ShapeOf(c.demands(), len(c.net.Out)) {
	case EqualVolumes:
		c.note(caveat.Reading, "The demands are taken as requests, because no volumes tell them apart.")
	case RepeatedPairs:
		c.note(caveat.Reading, "The demands are taken as requests, because some pairs are listed more than once.")
	case Volumes:
		c.Source = Matrix
		c.note(caveat.Reading, "The demands are taken as a traffic matrix, because they have volumes and no pair is listed twice.")
	}
}

func (c *chooser) demands() []Pair {
	pairs := make([]Pair, len(c.net.Plan.Demands))
	for i, d := range c.net.Plan.Demands {
		from, _ := c.net.Node(d.From)
		to, _ := c.net.Node(d.To)
		pairs[i] = Pair{from, to, d.Volume}
	}
	return pairs
}

// joined returns the demands that have a path, and reports the others.
func (c *chooser) joined(pairs []Pair) ([]Pair, error) {
	if len(pairs) == 0 {
		return nil, errors.New("the plan has no demands; add a file of demands, or use random traffic or all pairs")
	}
	var kept, lost []Pair
	for _, p := range pairs {
		if c.component[p.From] == c.component[p.To] {
			kept = append(kept, p)
		} else {
			lost = append(lost, p)
		}
	}
	if len(kept) == 0 {
		return nil, fault.Impossible("no path joins the ends of any demand (%s); add links between the network's parts", Describe(c.net, lost))
	}
	if len(lost) > 0 {
		c.note(caveat.UnservedDemands, "Demands with no path are left out: %s.", Describe(c.net, lost))
	}
	c.Apart = lost
	return kept, nil
}

func (c *chooser) requests() (err error) {
	if count := len(c.net.Plan.Demands); count > MaxLightpaths {
		return tooMany(int64(count), "take the demands as a matrix, which keeps the largest")
	}
	if c.Pairs, err = c.joined(c.demands()); err != nil {
		return err
	}
	c.note(caveat.Remark, "Each request gets one lightpath: %d in all.", len(c.Pairs))
	return nil
}

func (c *chooser) matrix() error {
	pairs := merge(c.demands())
	oneWay := listsEachPairOnce(pairs)
	if hasVolume := func(p Pair) bool { return p.Volume > 0 }; slices.ContainsFunc(pairs, hasVolume) {
		pairs = slices.DeleteFunc(pairs, func(p Pair) bool { return !hasVolume(p) })
	}
	pairs, err := c.joined(pairs)
	if err != nil {
		return err
	}
	if oneWay {
		c.note(caveat.Reading, "The traffic matrix lists each pair once, so it is mirrored.")
		for _, p := range pairs {
			pairs = append(pairs, Pair{p.To, p.From, p.Volume})
		}
	}
	c.Pairs = c.newTransceivers().grant(nil, pairs)
	if len(c.Pairs) > MaxLightpaths {
		return tooMany(int64(len(c.Pairs)), "use fewer transceivers")
	}
	kind := caveat.Remark
	if len(c.Pairs) < len(pairs) {
		kind = caveat.UnservedDemands
	}
	c.note(kind, "Of the matrix's %d ordered pairs, %d get a lightpath: the largest volumes first, with the transceivers at each node limited to %d.",
		len(pairs), len(c.Pairs), c.Transceivers)
	return nil
}

func key(from, to int32) uint64 { return uint64(from)<<32 | uint64(to) }

// merge adds up the volumes of each ordered pair.
func merge(pairs []Pair) []Pair {
	var merged []Pair
	position := make(map[uint64]int, len(pairs))
	for _, p := range pairs {
		if i, seen := position[key(p.From, p.To)]; seen {
			merged[i].Volume = min(merged[i].Volume+p.Volume, math.MaxFloat64)
			continue
		}
		position[key(p.From, p.To)] = len(merged)
		merged = append(merged, p)
	}
	return merged
}

func listsEachPairOnce(pairs []Pair) bool {
	listed := make(map[uint64]bool, len(pairs))
	for _, p := range pairs {
		if listed[key(p.To, p.From)] {
			return false
		}
		listed[key(p.From, p.To)] = true
	}
	return true
}
