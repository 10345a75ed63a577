package netmap

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
)

// Thumbnail is a small, still map of a plan other than the open one.
func (m *Map) Thumbnail(label string, p *plan.Plan, drawing *solver.Drawing) g.Node {
	const landID = "thumbnail-land"
	const mostNamed = 30 // more names would hide the shape
	size := atlas.Point{X: 320, Y: 240}
	world := atlas.Project(drawing)
	f := atlas.NewFrame(atlas.NewGraph(p), world, world.Fit(size), size)
	f.Radius = min(f.Radius, 4)

	var nodes g.Group
	for v, at := range f.Points {
		nodes = append(nodes, mark(plain, at, f.MarkRadius(v)))
	}
	return svg.Picture("thumbnail", label, size.X, size.Y,
		g.If(world.Geographic, g.El("defs", svg.Path(m.land, g.Attr("id", landID)))),
		coast(f, landID),
		linksByLoad(f, nil),
		nodes,
		g.Iff(len(p.Nodes) <= mostNamed, func() g.Node { return drawLabels(f, f.Labels(make([]atlas.Rank, len(p.Nodes)), nil)) }))
}
