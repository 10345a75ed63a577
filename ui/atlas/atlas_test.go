package atlas

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

var screen = Point{800, 600}

func randomFrame(t *rapid.T) *Frame {
	p, drawing := &plan.Plan{}, &solver.Drawing{Geographic: rapid.Bool().Draw(t, "geographic")}
	for v := range rapid.IntRange(1, 60).Draw(t, "nodes") {
		p.Nodes = append(p.Nodes, plan.Node{ID: fmt.Sprint(v), Label: rapid.StringN(1, 30, -1).Draw(t, "label")})
		drawing.Points = append(drawing.Points, [2]float64{float64(rapid.IntRange(-180, 180).Draw(t, "lon")), float64(rapid.IntRange(-90, 90).Draw(t, "lat"))})
	}
	world := Project(drawing)
	return NewFrame(NewGraph(p), world, world.Fit(screen), screen)
}

func TestFitShowsEveryNode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := randomFrame(t)
		for v, p := range f.Points {
			if !f.Shows(p, p, 0) {
				t.Fatalf("node %d is at %v", v, p)
			}
		}
	})
}

func TestLabelsCoverNothing(t *testing.T) {
	buttons := Box{Point{700, 0}, Point{800, 200}}
	rapid.Check(t, func(t *rapid.T) {
		f := randomFrame(t)
		taken := []Box{buttons}
		for _, p := range f.Points {
			taken = append(taken, Box{Point{p.X - f.Radius, p.Y - f.Radius}, Point{p.X + f.Radius, p.Y + f.Radius}})
		}
		labels := f.Labels(make([]bool, len(f.Points)), nil, buttons)
		if len(f.Points) == 1 && len(labels) != 1 {
			t.Fatal("a lone node has no label")
		}
		for _, label := range labels {
			for _, box := range taken {
				if label.overlaps(box) {
					t.Fatalf("%v covers %v", label, box)
				}
			}
			taken = append(taken, label.Box)
		}
	})
}

func TestANetworkAroundThePacificStaysWhole(t *testing.T) {
	tokyo, honolulu, seattle := [2]float64{139.7, 35.7}, [2]float64{-157.9, 21.3}, [2]float64{-122.3, 47.6}
	world := Project(&solver.Drawing{Geographic: true, Points: [][2]float64{tokyo, honolulu, seattle}})
	if span := world.Points[2].X - world.Points[0].X; math.Abs(span-98) > 1e-9 {
		t.Errorf("Seattle is %v degrees east of Tokyo", span)
	}
	if got := world.Unproject(world.Points[1]); got != honolulu {
		t.Errorf("Honolulu comes back at %v", got)
	}
}

func TestPickingAndArrowKeys(t *testing.T) {
	f := &Frame{Graph: &Graph{Links: [][2]int{{0, 1}}}, Points: []Point{{0, 0}, {100, 0}, {10, 60}}}
	got := []int{f.NodeAt(Point{95, 8}), f.NodeAt(Point{50, 0}), f.LinkAt(Point{50, 5}), f.LinkAt(Point{150, 0}),
		f.Toward(0, Point{1, 0}), f.Toward(0, Point{0, 1}), f.Toward(0, Point{-1, 0})}
	if fmt.Sprint(got) != "[1 -1 0 -1 1 2 0]" {
		t.Errorf("got %v", got)
	}
}

func TestNodesInOnePlaceAreAllSeenAndEqualizersNamed(t *testing.T) {
	p, world := &plan.Plan{}, World{Points: make([]Point, 12)}
	for v := range world.Points {
		p.Nodes = append(p.Nodes, plan.Node{ID: fmt.Sprint("Site ", v)})
	}
	f := NewFrame(NewGraph(p), world, world.Fit(screen), screen)
	for v, at := range f.Points {
		if f.NodeAt(at) != v {
			t.Errorf("node %d is hidden", v)
		}
	}
	equalizing := make([]bool, len(f.Points))
	equalizing[0] = true // in the middle of the others
	if labels := f.Labels(equalizing, nil); labels[0].Text != "Site 0" {
		t.Errorf("the labels are %v", labels)
	}
}

func TestALinkTakesTheShortWayRoundTheGlobe(t *testing.T) {
	f := &Frame{Geographic: true, Camera: Camera{Scale: 1}, Points: []Point{{-120, 0}, {140, 10}}}
	if got := fmt.Sprint(f.Lines(0, 1)); got != "[[{-120 0} {-220 10}] [{240 0} {140 10}]]" {
		t.Error(got)
	}
}
