package atlas

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/lightfence/lightfence/solver/plan"
)

// BenchmarkLabels times what a click costs the map's geometry on a plan of 500 nodes, a fifth of them equipped.
func BenchmarkLabels(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 0))
	p, world := &plan.Plan{}, World{}
	for v := range 500 {
		p.Nodes = append(p.Nodes, plan.Node{ID: fmt.Sprint("Site ", v)})
		world.Points = append(world.Points, Point{random.Float64(), random.Float64()})
	}
	f := NewFrame(NewGraph(p), world, world.Fit(screen), screen)
	ranks := make([]Rank, len(p.Nodes))
	for v := range 100 {
		ranks[v] = Equalizing
	}
	for b.Loop() {
		f.Labels(ranks, nil)
	}
}
