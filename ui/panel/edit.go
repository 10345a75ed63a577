package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// editor changes one kind of thing in the plan.
type editor interface {
	Panel
	Staging
}

// Edit holds the editors of nodes, links and lightpaths.
type Edit struct {
	store   *state.Store
	form    control.Form
	kind    string
	editors map[string]editor
}

// NewEdit returns the panel. New nodes go to freeSpot.
func NewEdit(store *state.Store, freeSpot func() [2]float64) *Edit {
	return &Edit{store: store, kind: "nodes", editors: map[string]editor{
		"nodes":      &nodeEditor{store: store, freeSpot: freeSpot},
		"links":      &linkEditor{store: store},
		"lightpaths": &lightpathEditor{store: store},
	}}
}

// Scene is that of the open editor.
func (e *Edit) Scene() netmap.Scene { return e.editors[e.kind].Scene() }

// Render draws the panel.
func (e *Edit) Render(v *view.Scope) g.Node {
	s := e.store
	kinds := control.Choice{ID: "edit-kind", Label: "Edit", Value: e.kind, Set: func(kind string) { e.kind = kind },
		Options: []control.Option{{Value: "nodes", Label: "Nodes"}, {Value: "links", Label: "Links"}, {Value: "lightpaths", Label: "Lightpaths"}}}
	return g.Group{
		kinds.Segments(v),
		e.editors[e.kind].Render(v),
		e.form.Text(v, control.Text{ID: "plan-name", Label: "Name of the plan", Value: s.Plan.Name, Set: func(name string) error { s.RenamePlan(name); return nil }}),
	}
}

// selection is the entry of a list that an editor works on. It lapses when another plan is opened.
type selection struct {
	work  any
	index int
}

func (c *selection) set(s *state.Store, index int) { c.work, c.index = s.Work(), index }

// get returns the index, or -1 if nothing among count entries is selected.
func (c *selection) get(s *state.Store, count int) int {
	if c.work != s.Work() || c.index >= count {
		return -1
	}
	return c.index
}
