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

// linkEditor adds, moves, measures and removes links.
type linkEditor struct {
	store  *state.Editing
	chosen selection
	// draft holds the ends of a new link, as far as they are given.
	draft [2]string
	fault string
	form  control.Form
	list  control.List

	// several makes each pick add to those picked, which are positions among the links of pickedIn.
	several  bool
	picked   []int
	pickedIn any
	// risk is the chosen one among the plan's.
	risk  selection
	risks control.List
}

func (e *linkEditor) choose(i int) {
	e.chosen.set(e.store, i)
	e.picked = nil
	e.risk = selection{}
	e.draft = [2]string{}
	e.fault = ""
	e.form = control.Form{}
}

func (e *linkEditor) remove() {
	if i := e.chosen.get(e.store, len(e.store.Plan.Links)); i >= 0 {
		e.store.RemoveLink(i)
		e.choose(-1)
	}
}

// set gives link i new ends, or adds a link once both of its ends are known.
func (e *linkEditor) set(i int, ends [2]string) error {
	if i < 0 {
		e.draft = ends
		i = len(e.store.Plan.Links)
		if ends[0] == "" || ends[1] == "" {
			return nil
		}
	}
	err := e.store.SetLink(i, ends[0], ends[1])
	if err == nil {
		e.choose(i)
	}
	return err
}

func (e *linkEditor) pickNode(v int) {
	ends := [2]string{e.store.Plan.Nodes[v].ID}
	if e.draft[0] != "" {
		ends = [2]string{e.draft[0], ends[0]}
	}
	e.choose(-1)
	if err := e.set(-1, ends); err != nil {
		e.draft, e.fault = [2]string{}, err.Error()
	}
}

func (e *linkEditor) Scene() netmap.Scene {
	s := e.store
	scene := netmap.Scene{Caption: byPointer(s, "Click", "Tap") + " a link, or drag a new one", PickNode: e.pickNode, PickLink: e.pick}
	if i := e.chosen.get(s, len(s.Plan.Links)); i >= 0 {
		scene.Links = []int{i}
	} else if e.several || e.marked() != nil {
		scene.Caption = e.riskCaption()
		scene.Links = e.marked()
	} else if s.NodeIndex(e.draft[0]) >= 0 {
		scene.Caption, scene.Chosen = byPointer(s, "Click", "Tap")+" the other end", e.draft[0]
	}
	return scene
}

func (e *linkEditor) Render(v *view.Scope) g.Node {
	s, links := e.store, e.store.Plan.Links
	chosen, ends, title := e.chosen.get(s, len(links)), e.draft, "A new link: name or "+byPointer(s, "click", "tap")+" its ends"
	if chosen >= 0 {
		ends, title = [2]string{links[chosen].From, links[chosen].To}, "A link is a pair of fibres, one for each direction"
	}
	end := func(side int, label string) g.Node {
		return e.form.Text(v, control.Text{ID: "link-end-" + itoa(side), Label: label, Value: ends[side], Set: func(name string) error {
			changed := ends
			changed[side] = name
			err := e.set(chosen, changed)
			if err != nil && chosen < 0 {
				e.draft = ends
			}
			return err
		}})
	}
	header := []string{"From", "To", "km", "Name"}
	if s.Fibres() == nil {
		header = header[:3]
	}
	marked := e.marked()
	return g.Group{
		control.Buttons(v,
			control.Button{ID: "add-link", Label: "Add a link", Icon: control.IconPlus, Do: func() { e.choose(-1); s.Host.Focus("link-end-0") }},
			control.Button{ID: "remove-link", Label: "Remove", Icon: control.IconRemove, Disabled: chosen < 0, Do: e.remove}),
		h.Div(h.Class("card stack"), control.Hint(title+"."),
			control.Pair(end(0, "From"), end(1, "To"), g.Iff(chosen >= 0, func() g.Node {
				return e.form.Number(v, control.Number{ID: "link-km", Label: "Length (km)", Value: control.Given(links[chosen].Km), Placeholder: "unknown", Max: 1e6,
					Set: func(x *float64) error { s.SetLength(chosen, control.OrZero(x)); return nil }})
			}), g.Iff(chosen >= 0 && s.Fibres() != nil, func() g.Node { return e.name(v, chosen) })),
			g.Iff(chosen >= 0, func() g.Node { return e.parallel(v, chosen) }),
			g.If(e.fault != "", control.Fault(e.fault))),
		e.riskOptions(v),
		e.list.Render(v, control.Rows{
			ID: "link-list", Label: "Links", Header: header, Count: len(links), Choose: e.pick,
			Row: func(at int) ([]string, bool) {
				km := ""
				if links[at].Km > 0 {
					km = state.Number(links[at].Km)
				}
				cells := []string{nodeName(s.Store, links[at].From), nodeName(s.Store, links[at].To), km, links[at].ID}
				return cells[:len(header)], at == chosen || slices.Contains(marked, at)
			},
		}),
	}
}

func (e *linkEditor) name(v *view.Scope, i int) g.Node {
	s := e.store
	return e.form.Text(v, control.Text{ID: "link-name", Label: "Name", Value: s.Plan.Links[i].ID, Set: func(name string) error { return s.RenameLink(i, name) }})
}

// parallel offers a second pair of fibres beside link i. An empty one of several offers to take its share of their lightpaths.
func (e *linkEditor) parallel(v *view.Scope, i int) g.Node {
	s := e.store
	buttons := []control.Button{{ID: "add-parallel", Label: "Add a parallel link", Icon: control.IconPlus, Do: func() {
		s.AddParallelLink(i)
		e.choose(len(s.Plan.Links) - 1)
	}}}
	idle := s.CanFill(i)
	if idle {
		buttons = append(buttons, control.Button{ID: "fill-link", Label: "Share the load", Class: "primary", Do: func() {
			s.FillLink(i)
			s.Host.Focus("add-parallel") // this button goes
		}})
	}
	return g.Group{
		control.Buttons(v, buttons...),
		g.If(idle, control.Hint("This link carries nothing yet. Move every second lightpath of its neighbour onto it, or choose attack-aware routing under Routes.")),
	}
}
