package panel

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// nodeEditor adds, moves, renames, prices and removes nodes.
type nodeEditor struct {
	store    *state.Editing
	freeSpot func() [2]float64
	form     control.Form
	list     control.List
}

func (e *nodeEditor) choose(v int) {
	e.store.Select()
	if v >= 0 {
		e.store.Select(v)
	}
	e.form = control.Form{}
}

func (e *nodeEditor) remove() {
	if nodes := e.store.Selected(); len(nodes) > 0 {
		e.store.RemoveNodes(nodes...)
		e.choose(-1)
	}
}

func (e *nodeEditor) Scene() netmap.Scene {
	s := e.store
	scene := netmap.Scene{Caption: "Double-click to add, drag to link", Selects: true, PickNode: e.choose}
	scene.MoveNode = func(v int, to [2]float64) {
		e.choose(v)
		_ = s.MoveNode(v, to) // a point of the map is always on the globe
	}
	if len(s.Plan.Nodes) == 0 {
		scene.Caption = "Double-click to add the first node"
	}
	return scene
}

func (e *nodeEditor) add() { e.addAt(e.freeSpot()) }

func (e *nodeEditor) addAt(at [2]float64) {
	e.store.AddNode(at)
	e.choose(len(e.store.Plan.Nodes) - 1)
	e.store.Host.Focus("node-name")
}

func (e *nodeEditor) Render(v *view.Scope) g.Node {
	s, nodes := e.store, e.store.Plan.Nodes
	selected, chosen := s.Selected(), -1
	if len(selected) == 1 {
		chosen = selected[0]
	}
	return g.Group{
		control.Buttons(v,
			control.Button{ID: "add-node", Label: "Add a node", Icon: control.IconPlus, Do: e.add},
			control.Button{ID: "remove-node", Label: "Remove", Icon: control.IconRemove, Disabled: selected == nil, Do: e.remove}),
		g.Iff(chosen >= 0, func() g.Node { return e.fields(v, chosen) }),
		g.Iff(len(selected) > 1, func() g.Node { return severalSites(v, s.Store, &e.form, selected) }),
		defaultCost(v, s.Store, &e.form),
		control.Hint("Drag a node to move it, or onto another to link the two. Shift-click, or Shift-drag a box, to select several. Delete removes them, and Escape lets go."),
		e.list.Render(v, control.Rows{
			ID: "node-list", Label: "Nodes", Header: []string{"Node", "Site", "Cost"}, Count: len(nodes), Choose: e.choose,
			Row: func(at int) ([]string, bool) {
				return []string{nodes[at].Name(), string(nodes[at].Site), state.Number(nodes[at].Price())}, slices.Contains(selected, at)
			},
		}),
	}
}

func (e *nodeEditor) fields(v *view.Scope, i int) g.Node {
	s, node := e.store, e.store.Plan.Nodes[i]
	axes := [2]string{"x", "y"}
	if s.Drawing.Geographic {
		axes = [2]string{"Longitude", "Latitude"}
	}
	coordinate := func(axis int) g.Node {
		at := s.Drawing.Points[i]
		return e.form.Number(v, control.Number{ID: "node-axis-" + itoa(axis), Label: axes[axis], Value: new(at[axis]), Min: -1e9, Max: 1e9,
			Set: func(x *float64) error { at[axis] = control.OrZero(x); return s.MoveNode(i, at) }})
	}
	return h.Div(h.Class("card stack"),
		e.form.Text(v, control.Text{ID: "node-name", Label: "Name", Value: node.Name(), Set: func(name string) error { return s.RenameNode(i, name) }}),
		siteFields(v, s.Store, &e.form, []int{i}),
		control.Pair(coordinate(0), coordinate(1)))
}
