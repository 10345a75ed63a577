package layout

import (
	"math"
	"strconv"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// grid is a side × side mesh, followed by some isolated nodes.
func grid(side, isolated int) *plan.Plan {
	p := &plan.Plan{}
	for v := range side*side + isolated {
		p.Nodes = append(p.Nodes, plan.Node{ID: strconv.Itoa(v)})
		if v < side*side && v%side > 0 {
			p.Links = append(p.Links, plan.Link{From: strconv.Itoa(v - 1), To: strconv.Itoa(v)})
		}
		if v < side*side && v >= side {
			p.Links = append(p.Links, plan.Link{From: strconv.Itoa(v - side), To: strconv.Itoa(v)})
		}
	}
	return p
}

func place(tb testing.TB, p *plan.Plan) ([]point, bool) {
	net, err := network.Compile(p)
	if err != nil {
		tb.Fatal(err)
	}
	return Place(net)
}

func closest(points []point) float64 {
	least := math.Inf(1)
	for i, a := range points {
		for _, b := range points[:i] {
			least = min(least, math.Hypot(a[0]-b[0], a[1]-b[1]))
		}
	}
	return least
}

func TestAMeshUnfoldsAndStraysStandApart(t *testing.T) {
	for _, side := range []int{2, 5, 20} {
		points, geographic := place(t, grid(side, 3))
		if gap := closest(points); geographic || !(gap >= 0.6*linkLength) {
			t.Errorf("side %d: geographic %v, closest nodes %v apart", side, geographic, gap)
		}
	}
}

func TestGivenPositionsStayAndTheRestSettleBetween(t *testing.T) {
	p := grid(2, 0)
	p.Nodes[0].Lon, p.Nodes[0].Lat = new(0.0), new(40.0)
	p.Nodes[3].Lon, p.Nodes[3].Lat = new(10.0), new(50.0)
	points, geographic := place(t, p)
	if !geographic || points[0] != (point{0, 40}) || points[3] != (point{10, 50}) || points[1] != (point{5, 45}) {
		t.Errorf("geographic %v, points %v", geographic, points)
	}
	if gap := closest(points); gap < 0.1 || gap > 1 {
		t.Errorf("two nodes that settle on one spot are %v apart", gap)
	}
}

func TestPlaceholderPositionsAreNotUsed(t *testing.T) {
	p := grid(3, 0)
	for v := range p.Nodes {
		p.Nodes[v].Lon, p.Nodes[v].Lat = new(0.0), new(0.0)
	}
	if points, geographic := place(t, p); geographic || closest(points) < 0.6*linkLength {
		t.Errorf("geographic %v, points %v", geographic, points)
	}
}

func TestNoNodes(t *testing.T) {
	if points, _ := place(t, &plan.Plan{}); len(points) != 0 {
		t.Errorf("points %v", points)
	}
}

func BenchmarkStress5000(b *testing.B) {
	p := grid(71, 0)
	for b.Loop() {
		place(b, p)
	}
}
