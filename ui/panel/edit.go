package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// The kinds of thing that can be edited.
const (
	editNodes      = "nodes"
	editLinks      = "links"
	editLightpaths = "lightpaths"
)

// editor changes one kind of thing in the plan.
type editor interface {
	Panel
	Staging
	// choose selects an entry, or none with -1. remove takes what is selected out of the plan.
	choose(i int)
	remove()
}

// Edit holds the editors of nodes, links and lightpaths.
type Edit struct {
	store *state.Editing
	form  control.Form
	kind  string

	nodes      *nodeEditor
	links      *linkEditor
	lightpaths *lightpathEditor
}

// NewEdit returns the panel. New nodes go to freeSpot.
func NewEdit(store *state.Editing, rerouting *state.Rerouting, freeSpot func() [2]float64) *Edit {
	return &Edit{
		store: store, kind: editNodes,
		nodes: &nodeEditor{store: store, freeSpot: freeSpot}, links: &linkEditor{store: store},
		lightpaths: &lightpathEditor{store: store, rerouting: rerouting},
	}
}

func (e *Edit) open() editor {
	switch e.kind {
	case editLinks:
		return e.links
	case editLightpaths:
		return e.lightpaths
	default:
		return e.nodes
	}
}

// Scene is that of the open editor, with the gestures and keys that they all share.
func (e *Edit) Scene() netmap.Scene {
	open := e.open()
	scene := open.Scene()
	scene.Delete = open.remove
	scene.Escape = func() { open.choose(-1) }
	scene.AddNode = func(at [2]float64) {
		e.kind = editNodes
		e.nodes.addAt(at)
	}

	if e.kind == editNodes {
		scene.PickNothing = scene.Escape
		scene.PickLink = func(i int) {
			e.kind = editLinks
			e.links.choose(i)
		}
	}
	if e.kind != editLightpaths {
		scene.JoinNodes = e.join
	}
	return scene
}

// join links two nodes. If they are linked already, it opens that link.
func (e *Edit) join(u, v int) {
	s := e.store
	from, to := s.Plan.Nodes[u].ID, s.Plan.Nodes[v].ID
	if s.LinkIndex(from, to) >= 0 {
		e.kind = editLinks
	} else {
		_ = s.SetLink(len(s.Plan.Links), from, to) // two nodes of the plan can always be linked
	}
	e.nodes.choose(-1)
	e.links.choose(s.LinkIndex(from, to))
}

// Render draws the panel.
func (e *Edit) Render(v *view.Scope) g.Node {
	s := e.store
	kinds := control.Choice{ID: "edit-kind", Label: "Edit", Value: e.kind, Set: func(kind string) { e.kind = kind },
		Options: []control.Option{{Value: editNodes, Label: "Nodes"}, {Value: editLinks, Label: "Links"}, {Value: editLightpaths, Label: "Lightpaths"}}}
	return g.Group{
		kinds.Segments(v),
		e.open().Render(v),
		e.form.Text(v, control.Text{ID: "plan-name", Label: "Name of the plan", Value: s.Plan.Name, Set: func(name string) error { s.RenamePlan(name); return nil }}),
	}
}

// selection is the entry of a list that an editor works on. It lapses when another plan is opened.
type selection struct {
	work  any
	index int
}

func (c *selection) set(s *state.Editing, index int) { c.work, c.index = s.Work(), index }

// get returns the index, or -1 if nothing among count entries is selected.
func (c *selection) get(s *state.Editing, count int) int {
	if c.work != s.Work() || c.index >= count {
		return -1
	}
	return c.index
}
