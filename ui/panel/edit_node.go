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
	// several makes each pick add to the selection, as Shift does.
	several bool
	// taken is the name that was last entered for a node. It lapses when the network changes, as it does if the name is free.
	taken takenName
}

type takenName struct {
	network any
	node    int
	name    string
}

func (e *nodeEditor) choose(v int) {
	e.store.Select()
	if v >= 0 {
		e.store.Select(v)
	}
	e.form = control.Form{}
	e.taken = takenName{}
}

func (e *nodeEditor) pick(v int) {
	if !e.several {
		e.choose(v)
		return
	}
	e.store.ToggleSelected(v)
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
	scene := netmap.Scene{Selects: true, PickNode: e.pick}
	scene.MoveNode = func(v int, to [2]float64) {
		e.choose(v)
		_ = s.MoveNode(v, to) // a point of the map is always on the globe
	}
	switch {
	case len(s.Plan.Nodes) == 0:
		scene.Caption = byPointer(s, "Double-click to add the first node", "Tap “Add a node” to begin")
	case e.several:
		scene.Caption = byPointer(s, "Click", "Tap") + " each node to select"
	default:
		scene.Caption = byPointer(s, "Double-click to add, drag to link", "Tap to select, drag to move or link")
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
		control.Check(v, "Select several", e.several, func(on bool) { e.several = on }),
		g.Iff(chosen >= 0, func() g.Node { return e.fields(v, chosen) }),
		g.Iff(len(selected) > 1, func() g.Node { return severalSites(v, s.Store, &e.form, selected) }),
		defaultCost(v, s.Store, &e.form),
		control.Hint("Drag a node to move it, or onto another to link the two. " + byPointer(s,
			"Shift-click, or Shift-drag a box, to select several. Delete removes them, and Escape lets go.",
			"Tap the empty map to let go of what is selected.")),
		e.list.Render(v, control.Rows{
			ID: "node-list", Label: "Nodes", Header: []string{"Node", "Site", "Cost"}, Count: len(nodes), Choose: e.pick,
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
		e.form.Text(v, control.Text{ID: "node-name", Label: "Name", Value: node.Name(), Set: func(name string) error {
			e.taken = takenName{s.Network(), i, name}
			return s.RenameNode(i, name)
		}}),
		e.mergeOffer(v, i),
		siteFields(v, s.Store, &e.form, []int{i}),
		control.Pair(coordinate(0), coordinate(1)))
}

// mergeOffer follows an attempt to give node i the name of another.
func (e *nodeEditor) mergeOffer(v *view.Scope, i int) g.Node {
	s := e.store
	if e.taken.network != s.Network() || e.taken.node != i {
		return nil
	}
	other := s.Namesake(i, e.taken.name)
	if other < 0 {
		return nil
	}

	label := "Merge " + s.Plan.Nodes[i].Name() + " into " + s.Plan.Nodes[other].Name()
	return control.Buttons(v, control.Button{ID: "merge-nodes", Label: label, Do: func() {
		e.choose(i)
		s.MergeNodes(i, other)
		s.Host.Focus("add-node") // this button goes
	}})
}
