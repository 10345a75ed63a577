package state_test

import (
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
)

// bestByCount tries every set of at most so many nodes: for the lowest maxLAR, then the fewest, then the cheapest.
func bestByCount(t *testing.T, p plan.Plan, most int) (best *solver.Evaluation) {
	fewest := 0
	for set := range uint(1) << len(p.Nodes) {
		count := bits.OnesCount(set)
		if count > most {
			continue
		}
		p.Equalizers = nil
		for v := range p.Nodes {
			if set>>v&1 == 1 {
				p.Equalizers = append(p.Equalizers, p.Nodes[v].ID)
			}
		}

		res, err := solver.Do(t.Context(), solver.Request{Task: solver.Evaluate, Plan: &p}, nil)
		if err != nil {
			t.Fatal(err)
		}
		e := res.Evaluation
		if best == nil || e.MaxLAR < best.MaxLAR || e.MaxLAR == best.MaxLAR && (count < fewest || count == fewest && e.Cost < best.Cost) {
			best, fewest = e, count
		}
	}
	return best
}

func TestACountGivesTheLowestMaxLARAtItsCheapestSites(t *testing.T) {
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := openTab(memory{}, sixNodes).settle()
		// On one long lightpath, many sets of sites do equally well.
		s.Opening.OpenText(`{"format":"lightfence","version":1,
			"nodes":[{"id":"a"},{"id":"b"},{"id":"c"},{"id":"d"},{"id":"e"},{"id":"f"},{"id":"g"},{"id":"h"}],
			"links":[{"from":"a","to":"b"},{"from":"b","to":"c"},{"from":"c","to":"d"},{"from":"d","to":"e"},{"from":"e","to":"f"},{"from":"f","to":"g"},{"from":"g","to":"h"}],
			"lightpaths":[{"route":["a","b","c","d","e","f","g","h"]},{"route":["a","b"]},{"route":["b","c"]},{"route":["c","d"]},
				{"route":["d","e"]},{"route":["e","f"]},{"route":["f","g"]},{"route":["g","h"]}]}`)
		for v := range s.settle().Plan.Nodes {
			if err := s.SetCosts([]int{v}, new(float64(1000*(1+random.IntN(90))))); err != nil {
				t.Fatal(err)
			}
		}

		most := int(seed % 4)
		s.Placing.Solve(func(c *state.Settings) { c.Aim(state.Goal{Budget: new(float64(most)), ByCount: true}) })
		got, want := s.settle().Headline.Measure(), bestByCount(t, *s.Plan, most)
		if got.MaxLAR != want.MaxLAR || got.Cost != want.Cost || !s.Headline.Proven() {
			t.Errorf("seed %d: %s The best is maxLAR %d for %v.", seed, s.Headline.Text(), want.MaxLAR, want.Cost)
		}

		for v := range s.Plan.Nodes {
			if !state.Equipped(s.Plan, s.Plan.Equalizers)[v] && len(s.Plan.Equalizers) <= most {
				s.Toggle(v)
			}
		}
		if verdict := s.settle().Headline.Verdict(); s.Headline.Proven() || !strings.HasPrefix(verdict, "That is 1 equalizer over the count") {
			t.Errorf("seed %d: of one equalizer too many it says %q", seed, verdict)
		}
	}
}
