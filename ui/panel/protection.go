package panel

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// protection lists the exposed connections, and has the switch that forbids them. It is there only for a plan with backups.
type protection struct {
	measuring *state.Measuring
	explorer  *state.Explorer
	arguing   *state.Arguing

	list control.List
	// chosen is the id of the connection on the map.
	chosen string
	// exposure is the last that was measured of the network, so that the list keeps its place while the next one is.
	exposure *solver.Exposure
	network  any
}

// follow lets go of the chosen connection when it is gone, or the map is needed for something else.
func (p *protection) follow() {
	s := p.measuring
	if p.network != s.Network() {
		p.network = s.Network()
		p.exposure = nil
	}
	if p.chosen != "" && (p.explorer.Spared != "" || p.arguing.Open || state.Connection(s.Plan, p.chosen) == nil) {
		p.chosen = ""
	}
	if m := s.Measure(); m != nil {
		p.exposure = m.Exposure
	}
}

// shown is the chosen connection, if the present equalizers leave it exposed.
func (p *protection) shown() *solver.ExposedConnection {
	m := p.measuring.Measure()
	for i := 0; m != nil && m.Exposure != nil && i < len(m.Exposure.Exposed); i++ {
		if exposed := &m.Exposure.Exposed[i]; exposed.ID == p.chosen {
			return exposed
		}
	}
	return nil
}

func (p *protection) choose(id string) {
	if id == p.chosen {
		id = ""
	}
	p.chosen = id
	p.explorer.Hide()
	p.arguing.Open = false
}

// scene stays on a connection that a click has protected, so that the user sees the attack go.
func (p *protection) scene() (scene netmap.Scene, found bool) {
	p.follow()
	if p.chosen == "" {
		return scene, false
	}
	scene = netmap.Scene{Connection: state.Connection(p.measuring.Plan, p.chosen), Escape: func() { p.chosen = "" }}
	scene.Caption = connectionName(p.measuring.Store, p.chosen)
	if exposed := p.shown(); exposed != nil {
		scene.Attack = &exposed.Attack
		scene.Caption += " are hit"
	}
	return scene, true
}

func (p *protection) Render(v *view.Scope) g.Node {
	s := p.measuring
	if !s.Plan.HasBackups() {
		return nil
	}
	p.follow()
	keep := control.Switch{ID: "keep-protection", Label: "Keep protection", On: s.KeepsProtection(), Set: s.SetKeepProtection}
	return control.FoldedOptions("protection-options", "Backups", p.summary(),
		control.Hint("A lightpath and its backups are a connection. It is exposed if one attack hits them all."),
		g.If(!s.Options.ReadOnly && !s.InExercise(), g.Group{
			keep.Render(v),
			control.Hint("With this, a placement may expose no connection that equalizers can protect."),
		}),
		g.Iff(p.exposure != nil && len(p.exposure.Exposed) > 0, func() g.Node { return p.exposed(v) }),
		h.P(h.ID("exposure-story"), h.Role("status"), h.Class("finding"), g.Text(p.story())))
}

func (p *protection) summary() string {
	text := "Measuring…"
	if p.exposure != nil {
		text = fmt.Sprintf("%d of %d exposed", len(p.exposure.Exposed), p.exposure.Connections)
	}
	if p.measuring.KeepsProtection() {
		return "Keep protection: " + strings.ToLower(text)
	}
	return text
}

func (p *protection) exposed(v *view.Scope) g.Node {
	s, list := p.measuring.Store, p.exposure.Exposed
	return p.list.Render(v, control.Rows{
		ID: "exposed-list", Label: "Exposed connections", Header: []string{"Exposed", "Ends", "Avoidable"}, Count: len(list),
		Row: func(at int) ([]string, bool) {
			exposed := &list[at]
			route := s.Plan.Lightpaths[exposed.Lightpaths[0]].Route
			return []string{exposed.ID, stretchEnds(s, route), spell.YesNo(!exposed.Unavoidable)}, exposed.ID == p.chosen
		},
		Choose: func(at int) { p.choose(list[at].ID) },
	})
}

func (p *protection) story() string {
	s, exposed := p.measuring.Store, p.shown()
	switch {
	case p.chosen == "" || p.measuring.Measure() == nil:
		return ""
	case exposed == nil:
		return "With these equalizers, no single attack takes down " + p.chosen + "."
	}
	text := story(s, "The signal", s.Plan, &exposed.Attack) + " Among them are " + connectionName(s, p.chosen) + "."
	if exposed.Unavoidable {
		return text + " No equalizers can prevent that; it needs other routes."
	}
	return text
}

// connectionName names a working lightpath with its backups.
func connectionName(s *state.Store, id string) string {
	if len(state.Connection(s.Plan, id)) > 2 {
		return id + " and its backups"
	}
	return id + " and its backup"
}

// withExposed is a table's header, with a last column for the exposed connections if the plan has backups.
func withExposed(s *state.Store, header ...string) []string {
	if s.Plan.HasBackups() {
		return append(header, "Exposed")
	}
	return header
}

func countOrDash(count *int) string {
	if count == nil {
		return "–"
	}
	return itoa(*count)
}
