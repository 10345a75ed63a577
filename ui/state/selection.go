package state

import "slices"

// selection holds nodes by id, so that it outlasts the removal of others. It lapses when another plan is opened.
type selection struct {
	work *work
	ids  []string
}

// Selected lists the positions of the selected nodes, in the plan's order.
func (s *Editing) Selected() (nodes []int) {
	if s.selection.work != s.work || len(s.selection.ids) == 0 {
		return nil
	}
	for v, selected := range Equipped(s.Plan, s.selection.ids) {
		if selected {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

// Select selects the given nodes and no others.
func (s *Editing) Select(nodes ...int) {
	s.selection = selection{work: s.work}
	for _, v := range nodes {
		s.selection.ids = append(s.selection.ids, s.Plan.Nodes[v].ID)
	}
}

// ToggleSelected adds a node to the selection, or takes it out.
func (s *Editing) ToggleSelected(v int) {
	nodes := s.Selected()
	at := slices.Index(nodes, v)
	if at < 0 {
		s.Select(append(nodes, v)...)
		return
	}
	s.Select(slices.Delete(nodes, at, at+1)...)
}
