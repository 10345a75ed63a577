package netmap

import (
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/atlas"
)

const (
	// roomyArea is the screen, in square pixels for each node, on which an argument's attacks can be told apart.
	roomyArea = 12_000
	// manyNodes make even one attack too small to see on the whole map.
	manyNodes = 100
)

// framed is the argument, or the one attack of it, that the camera was last set for.
type framed struct {
	argument *solver.Argument
	attack   *solver.ArguedAttack
	// part has their nodes, unless the whole network is shown.
	part atlas.World
}

// frameArgument moves a crowded map in on an argument's attacks, and out again. It leaves alone a view that the user chose.
func (m *Map) frameArgument() {
	next := framed{argument: m.scene.Argument}
	if len(m.world.Points) > manyNodes {
		next.attack = m.scene.Argued
	}
	if m.scene.AwaitsArgument || next.argument == m.framed.argument && next.attack == m.framed.attack {
		return
	}

	if next.argument != nil && m.size.X*m.size.Y < float64(roomyArea*len(m.world.Points)) {
		next.part.Points = m.pointsOf(next)
	}
	m.framed = next
	if !m.moved {
		m.refit()
	}
}

func (m *Map) pointsOf(f framed) (points []atlas.Point) {
	for position := range f.argument.Attacks {
		if attack := &f.argument.Attacks[position]; f.attack == nil || f.attack == attack {
			for _, id := range attack.Run {
				points = append(points, m.world.Points[m.graph.Index[id]])
			}
		}
	}
	return points
}
