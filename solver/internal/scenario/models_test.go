package scenario

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/internal/routing"
	"github.com/lightfence/lightfence/solver/internal/stretch"
	"github.com/lightfence/lightfence/solver/internal/wavelength"
)

// graded is a model with tolerances, whose harm falls with the distance between two wavelengths.
// A lightpath's tolerance depends on the load of its first fibre, so a failure changes it. All figures are exact in binary.
type graded struct{ switches bool }

func (graded) NeedsWavelengths() bool                 { return true }
func (m graded) HarmsInSwitches() bool                { return m.switches }
func (graded) Harm(net *network.Network) network.Harm { return gradedHarm{net} }
func (graded) Scope() string                          { return "" }

type gradedHarm struct{ net *network.Network }

func (h gradedHarm) OnFibre(harms []float64, fibre, attacked int32, victims []int32) {
	for i, victim := range victims {
		harms[i] = h.onFibre(fibre, attacked, victim)
	}
}

func (h gradedHarm) Tolerances() (tolerances []float64) {
	for l := range h.net.Routes {
		tolerances = append(tolerances, h.tolerance(int32(l)))
	}
	return tolerances
}

func (h gradedHarm) onFibre(fibre, attacked, victim int32) float64 {
	apart := h.net.Wavelengths[attacked] - h.net.Wavelengths[victim]
	return math.Ldexp(float64(1+fibre%3), -int(max(apart, -apart)))
}
func (gradedHarm) InSwitch(_, _ int32) float64 { return 0.25 }
func (h gradedHarm) tolerance(victim int32) float64 {
	return float64(len(h.net.Users[h.net.Routes[victim][0]])) / 8
}

// maxLARByDefinition goes through every place of every lightpath, and asks every other lightpath whether it is there.
func maxLARByDefinition(net *network.Network, equipped []bool) (worst int) {
	onFibre := func(_, _, _ int32) float64 { return 1 }
	inSwitch := func(_, _ int32) float64 { return 1 }
	tolerance := func(int32) float64 { return 0 }
	if h, weighed := net.Harm.(gradedHarm); weighed {
		onFibre, inSwitch, tolerance = h.onFibre, h.InSwitch, h.tolerance
	}

	for a := range int32(len(net.Routes)) {
		harm := make([]float64, len(net.Routes))
		for i, v := range net.RouteNodes[a] {
			if equipped[v] {
				clear(harm)
			}
			hit := 0
			for victim := range int32(len(net.Routes)) {
				leaks := net.Model.HarmsInSwitches() && !equipped[v] && net.Wavelengths[victim] == net.Wavelengths[a]
				if leaks && slices.Contains(net.RouteNodes[victim], v) {
					harm[victim] += inSwitch(a, victim)
				}
				if i < len(net.Routes[a]) && slices.Contains(net.Routes[victim], net.Routes[a][i]) {
					harm[victim] += onFibre(net.Routes[a][i], a, victim)
				}
				if victim == a || harm[victim] > tolerance(victim) {
					hit++
				}
			}
			worst = max(worst, hit)
		}
	}
	return worst
}

func isHit(rows [][]int32, equipped []bool) bool { return len(stretch.Missed(rows, equipped)) == 0 }

// Each model goes through the checker and the row finder, in the intact network and after failures of one link or several.
func TestEveryModelIsMeasuredAndGivesRowsByItsDefinition(t *testing.T) {
	models := []network.Model{network.SharedFibres{}, network.InBand{}, graded{}, graded{switches: true}}
	missed := make([]int, len(models))
	for seed := range uint64(600) {
		rng := rand.New(rand.NewPCG(seed, 7))
		p := plantest.Random(rng, 9, 18)
		if seed%97 == 1 {
			p = plantest.Random(rng, 9, 200) // so that a failure breaks more lightpaths than a word has bits
		}
		plantest.SetWavelengths(rng, p)
		conditions := wavelength.Conditions{Model: models[seed%4], Available: rng.IntN(2) * (wavelength.Count(wavelength.Of(p)) + rng.IntN(3))}
		net, _, err := conditions.Apply(plantest.Compile(t, p))
		if err != nil {
			t.Fatal(err)
		}

		failures := append(Cuts(net), NodeFailures(net)...)
		if len(p.Links) > 2 {
			failures = append(failures, Cause{Failure: network.Failure{0, 1}}, Cause{Failure: network.Failure{0, 1, 2}})
		}
		scenarios, err := AfterEach(net, routing.Limits{ExtraHops: 2}, failures)
		if err != nil {
			t.Fatal(err)
		}
		missed[seed%4] += checkModel(t, rng, net, scenarios)
		if t.Failed() {
			t.Fatalf("seed %d, model %#v", seed, net.Model)
		}
	}
	if slices.Min(missed) < 30 {
		t.Errorf("the placements miss the target after %v failures in each model, which is too few to test the rows", missed)
	}
}

// checkModel returns in how many scenarios a random placement missed the target.
func checkModel(t *testing.T, rng *rand.Rand, net *network.Network, scenarios []Scenario) (missed int) {
	meter := NewMeter(net, scenarios)
	finder := stretch.NewFinder(net)
	target := meter.Floor().MaxLAR + rng.IntN(3)
	rows, _ := finder.Rows(t.Context(), target)
	if got := maxLARByDefinition(net, net.EquippedAt(finder.Rough(target))); got > target {
		t.Errorf("the rough placement has maxLAR %d, above %d", got, target)
	}

	var nodes []int32
	for _, v := range net.FreeSites() {
		if rng.IntN(3) == 0 {
			nodes = append(nodes, v)
		}
	}
	equipped := net.EquippedAt(nodes)
	normal := maxLARByDefinition(net, equipped)
	if got := meter.Worst(equipped).Normal; got != normal || isHit(rows, equipped) != (normal <= target) {
		t.Errorf("maxLAR is %d, want %d; the rows for %d are %v, and the placement is %v", got, normal, target, rows, nodes)
	}

	for _, row := range stretch.Missed(rows, equipped) {
		equipped[row[0]] = true
	}
	cuts := stretch.NewCutFinder(finder)
	for i, got := range meter.Each(equipped, 0) {
		after := scenarios[i].Network(net)
		want := maxLARByDefinition(after, equipped)
		cuts.Aim(target, equipped)
		more := cuts.Missed(scenarios[i].Detours)
		if got != want || (len(more) == 0) != (want <= target) || after.Wavelengths != nil && wavelength.FindClash(after, after.Wavelengths) != nil {
			t.Errorf("%s: maxLAR is %d, want %d; the rows for %d are %v", scenarios[i].Name, got, want, target, more)
		}

		// Each row is needed, and together they are enough.
		completed := slices.Clone(equipped)
		for _, row := range more {
			others := net.Allowed()
			for _, v := range row {
				others[v] = false
			}
			if maxLARByDefinition(after, others) <= target {
				t.Errorf("%s: the row %v is not needed", scenarios[i].Name, row)
			}
			completed[row[rng.IntN(len(row))]] = true
		}
		if maxLARByDefinition(after, completed) > target {
			t.Errorf("%s: the rows %v are not enough", scenarios[i].Name, more)
		}
		missed += min(1, len(more))
	}
	return missed
}

func (graded) Check(*network.Network, []int32) error { return nil }
