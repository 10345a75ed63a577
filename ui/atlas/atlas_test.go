package atlas

import (
	"fmt"
	"math"
	"slices"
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
		labels := f.Labels(make([]Rank, len(f.Points)), nil, buttons)
		if len(f.Points) == 1 && len(labels) != 1 {
			t.Fatal("a lone node has no label")
		}
		for _, label := range labels {
			for _, box := range taken {
				if label.Overlaps(box) {
					t.Fatalf("%v covers %v", label, box)
				}
			}
			for v, at := range f.Points {
				if label.Distance(at) < f.MarkRadius(v) {
					t.Fatalf("%v covers node %d", label, v)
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

func TestACrowdGetsSmallerMarksAndStaysInPlace(t *testing.T) {
	p := &plan.Plan{Nodes: []plan.Node{{ID: "A"}, {ID: "B"}, {ID: "C"}, {ID: "Far"}}}
	world := World{Points: []Point{{100, 100}, {108, 100}, {108, 100}, {500, 400}}}
	f := NewFrame(NewGraph(p), world, Camera{Scale: 1}, screen)
	if !slices.Equal(f.Points, world.Points) {
		t.Errorf("the nodes are drawn at %v", f.Points)
	}
	if f.MarkRadius(0)+f.MarkRadius(1) >= 8 || f.MarkRadius(3) != f.Radius {
		t.Errorf("the marks have radii %v, %v and %v", f.MarkRadius(0), f.MarkRadius(1), f.MarkRadius(3))
	}
	if labels := f.Labels(make([]Rank, 4), nil); len(labels) != 4 {
		t.Errorf("the labels are %v", labels)
	}
}

func TestALabelIsNearestToItsOwnNode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := randomFrame(t)
		ranks := randomRanks(t, f)
		for _, label := range f.Labels(ranks, nil) {
			if label.Led && ranks[label.Node] > Plain {
				continue // its leader line says whose it is
			}
			own := f.Points[label.Node]
			centre := Point{(label.Low.X + label.High.X) / 2, (label.Low.Y + label.High.Y) / 2}
			for _, other := range f.Points {
				if label.Distance(other) < label.Distance(own) || centre.Distance(other) < centre.Distance(own)-1e-9 {
					t.Fatalf("%v is nearer to %v than to %v", label, other, own)
				}
			}
		}
	})
}

func randomRanks(t *rapid.T, f *Frame) []Rank {
	return rapid.SliceOfN(rapid.SampledFrom([]Rank{Plain, Plain, End, Equalizing}), len(f.Points), len(f.Points)).Draw(t, "ranks")
}

func TestEqualizersAreAlwaysNamed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := randomFrame(t)
		ranks := make([]Rank, len(f.Points))
		for _, v := range rapid.SliceOfN(rapid.IntRange(0, len(ranks)-1), 0, 12).Draw(t, "equalizers") {
			ranks[v] = Equalizing
		}

		labels := f.Labels(ranks, nil)
		for i, label := range labels {
			ranks[label.Node] = Plain
			if !f.holds(label.Box) || slices.ContainsFunc(labels[:i], func(other Label) bool { return label.Overlaps(other.Box) }) {
				t.Fatalf("%v is off the screen or on another", label)
			}
		}
		if v := slices.Index(ranks, Equalizing); v >= 0 {
			t.Fatalf("node %d has no name", v)
		}
	})
}

func TestNamesGoByRankAndThenByLoad(t *testing.T) {
	f := NewFrame(&Graph{Names: []string{"plain", "busy", "end", "equalizer", "in an inset"}, Neighbours: make([][]int, 5)},
		World{Points: []Point{{100, 100}, {200, 200}, {300, 300}, {400, 400}, {500, 500}}}, Camera{Scale: 1}, screen)
	var names []string
	for _, label := range f.Labels([]Rank{Plain, Plain, End, Equalizing, Unnamed}, []int{5, 9, 1, 0, 9}) {
		names = append(names, label.Text)
	}
	if !slices.Equal(names, []string{"equalizer", "end", "busy", "plain"}) {
		t.Error(names)
	}
}

func TestACrowdGetsAnInsetWhereTheNetworkLeavesRoom(t *testing.T) {
	for far, below := range map[Point]bool{{1000, 100}: true, {100, 1000}: false} {
		world := World{Points: []Point{far}}
		for i := range 9 {
			world.Points = append(world.Points, Point{float64(10 * (i % 3)), float64(10 * (i / 3))})
		}
		views := world.Views(screen, make([]Rank, 10))
		if len(views) != 2 || len(views[1].Crowd) != 9 || views[0].Overlaps(views[1].Box) || (views[1].Low.Y > 0) != below {
			t.Fatalf("with a node at %v the views are %v", far, views)
		}
		for _, v := range views[1].Crowd {
			if at := views[1].Camera.Screen(world.Points[v]); (Box{High: views[1].Size()}).Distance(at) > 0 {
				t.Errorf("node %d is at %v, outside its inset", v, at)
			}
		}
	}
}

func TestAPictureWithoutACrowdIsTrimmedToItsNetwork(t *testing.T) {
	world, ranks := World{Points: []Point{{0, 0}, {500, 50}, {1000, 100}}}, make([]Rank, 3)
	if size := world.Trim(screen, ranks); size.X != screen.X || size.Y > 200 || len(world.Views(size, ranks)) != 1 {
		t.Errorf("its size is %v", size)
	}
}

func TestStrandsRunSideBySideAndKeepToTheRight(t *testing.T) {
	p := &plan.Plan{Nodes: []plan.Node{{ID: "A"}, {ID: "B"}, {ID: "Up"}, {ID: "Down"}}}
	p.Links = []plan.Link{{From: "B", To: "A"}, {From: "B", To: "Up"}, {From: "B", To: "Down"}}
	p.Lightpaths = []plan.Lightpath{{Route: []string{"A", "B", "Down"}}, {Route: []string{"B", "A"}}, {Route: []string{"A", "B", "Up"}}}
	f := NewFrame(NewGraph(p), World{Points: []Point{{0, 100}, {200, 100}, {300, 0}, {300, 200}}}, Camera{Scale: 1}, screen)

	for lightpath, lanesDown := range []float64{1, -1, 0} {
		want := Point{100, 100 + lanesDown*f.LaneWidth}
		if line := f.Lane(lightpath, 0)[0]; line.Distance(want) > 1e-9 {
			t.Errorf("lightpath %d runs along %v", lightpath, line)
		}
		if got, hop := f.StrandAt(want); got != lightpath || hop != 0 {
			t.Errorf("a click on lightpath %d finds hop %d of %d", lightpath, hop, got)
		}
	}
}

func TestALinkTakesTheShortWayRoundTheGlobe(t *testing.T) {
	f := &Frame{Geographic: true, Camera: Camera{Scale: 1}, Points: []Point{{-120, 0}, {140, 10}}}
	if got := fmt.Sprint(f.Lines(0, 1)); got != "[[{-120 0} {-220 10}] [{240 0} {140 10}]]" {
		t.Error(got)
	}
}

func TestParallelLinksLieSideBySideAndEachHopKeepsToItsOwn(t *testing.T) {
	p := &plan.Plan{Nodes: []plan.Node{{ID: "A"}, {ID: "B"}}, Links: []plan.Link{{From: "A", To: "B"}, {ID: "second", From: "B", To: "A"}}}
	f := NewFrame(NewGraph(p), World{Points: []Point{{0, 100}, {200, 100}}}, Camera{Scale: 1}, screen)
	linkUnder := func(hops []Hop) int { return f.LinkAt(f.Trace(hops[0])[0].At(100, 0)) }

	for _, route := range [][]string{{"A", "B"}, {"B", "A"}} {
		got := [3]int{linkUnder(f.Hops(route, nil)), linkUnder(f.Hops(route, []string{"second"})), linkUnder(f.Hops(route, nil, 0))}
		if got != [3]int{0, 1, 1} {
			t.Errorf("%v is drawn on the links %v", route, got)
		}
	}
}
