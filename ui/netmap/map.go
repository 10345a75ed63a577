// Package netmap is the map component: the network as SVG, with pan, zoom and picking.
package netmap

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/atlas"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// Scene is what the open panel puts on the map, and what it makes of clicks there.
type Scene struct {
	// Caption says what the map shows, if that is not the current placement.
	Caption string
	// Task repeats what the panel asks the user to do on the map.
	Task string
	// Equalizers, if not nil, are shown in place of the plan's.
	Equalizers []string
	// Candidates get a dashed ring, which the legend calls CandidateName. Chosen gets a full one, and Route a band.
	Candidates    []string
	CandidateName string
	Chosen        string
	Route         []string
	// FormerRoute is where Route ran before, drawn dotted.
	FormerRoute []string
	// RouteLinks and FormerLinks name the links of their hops, as a lightpath's Links do.
	RouteLinks, FormerLinks []string
	// Links get a band too. They are positions in the plan.
	Links []int
	// Connection holds the positions of a working lightpath and of its backups.
	Connection []int

	// Attack, if not nil, runs on the lightpaths of Routed. Without that, only its signal is drawn.
	Attack *solver.Attack
	Routed *plan.Plan
	// Take, when it changes, plays the same attack again.
	Take int
	// Still shows the attack at its end, without playing it.
	Still bool
	// Unmarked leaves the busiest fibre for the reader to find.
	Unmarked bool
	// Terse keeps a node's tip to its name and its load.
	Terse bool
	// Cuts, if not nil, marks each link by what its cut does.
	Cuts *solver.StressTable
	// Scenario is set if the lightpaths are not the plan's, and Detail once they are known.
	Scenario *solver.ScenarioLabel
	Detail   *solver.ScenarioDetail

	// Argument, if not nil, has its attacks drawn with their numbers: all of them, or only Argued.
	Argument *solver.Argument
	Argued   *solver.ArguedAttack
	// AwaitsArgument keeps the view of the last one, so that the map does not jump under a click.
	AwaitsArgument bool

	// Difference, if not nil, marks what sets the plan apart from a pinned one.
	Difference *state.Difference

	// PickNode replaces toggling. The others may be nil.
	PickNode    func(v int)
	PickLink    func(i int)
	PickStrand  func(lightpath, hop int)
	PickNothing func()
	// AddNode, at a double click, makes the map an editor. JoinNodes follows a drag from one node to another.
	AddNode   func(at [2]float64)
	JoinNodes func(u, v int)
	// Selects shows the store's selection, and lets Shift add to it.
	Selects bool
	// Delete and Escape serve those keys.
	Delete, Escape func()
	MoveNode       func(v int, to [2]float64)
}

// Map shows the store's network.
type Map struct {
	// AwaitsSize keeps the canvas empty until the first "resize", so that it is not drawn for a guessed size first.
	AwaitsSize bool

	store    *state.Store
	headline *state.Headline
	probe    *state.Probe
	intro    *state.Intro
	// editor has the selection.
	editor *state.Editing
	// introFrame is the frame that the opening scene began in.
	introFrame *atlas.Frame
	// land is the coastlines as path data in the world's coordinates.
	land  string
	scene Scene

	shown struct {
		network, work any
		drawing       *solver.Drawing
	}
	graph *atlas.Graph
	world atlas.World
	frame *atlas.Frame
	// loads is the first evaluation of the network, since equalizers do not change loads.
	loads *solver.Evaluation

	size   atlas.Point
	sheet  sheet
	camera atlas.Camera
	// moved is true once the user has panned or zoomed.
	moved bool
	// steady is true once a plan is being edited. A longer headline or a notice then takes room from the map, and moves no node under the pointer.
	steady bool
	// top is where the map began in the window when its size last changed.
	top     float64
	framed  framed
	focus   int
	gesture gesture
	search  search
	// named holds the labels as they were last drawn. A click on one is a click on its node.
	named []atlas.Label
	// played is the attack that was on the map when the user last moved it.
	played showing
}

// New returns a map of the open plan.
func New(headline *state.Headline, probe *state.Probe, intro *state.Intro, editing *state.Editing, land string) *Map {
	return &Map{store: headline.Store, headline: headline, probe: probe, intro: intro, editor: editing, land: land, size: atlas.Point{X: 800, Y: 600}}
}

// follow brings the geometry up to date with the store.
func (m *Map) follow() {
	s := m.store
	if m.shown.network != s.BaseNetwork() {
		m.shown.network = s.BaseNetwork()
		m.steady = m.editing()
		m.graph = atlas.NewGraph(s.Plan)
		m.loads = nil
		m.frame = nil
		m.named = nil
		m.search = search{}
		// A press goes on, since it may be what ended an entry in a field.
		m.focus = min(m.focus, max(0, len(m.graph.Names)-1))
		m.gesture.dragging = m.gesture.dragging && m.gesture.node < len(m.graph.Names)
	}

	if m.shown.drawing != s.Drawing {
		another := m.shown.work != s.Work() || m.world.Geographic != s.Drawing.Geographic
		m.shown.drawing = s.Drawing
		m.shown.work = s.Work()
		m.world = atlas.Project(s.Drawing)
		m.frame = nil
		// While nodes are being edited, the map holds still under the pointer.
		if another || !m.moved && !m.editing() {
			m.fit()
		}
	}

	if m.steady && !m.editing() {
		m.steady = false
		if !m.moved {
			m.refit()
		}
	}
	m.frameArgument()
	if m.moved || m.editing() {
		m.leaveSheet()
	}
	if measure := m.headline.Measure(); m.loads == nil && measure != nil {
		m.loads = measure.Evaluation
	}

	if m.frame != nil && m.frame.Size == m.size && m.frame.Camera != m.camera {
		m.played = showing{m.scene.Attack, m.scene.Take}
	}
	if m.frame == nil || m.frame.Camera != m.camera || m.frame.Size != m.size {
		m.frame = atlas.NewFrame(m.graph, m.world, m.camera, m.size)
	}
}

// zoomButtons is the corner that they cover.
func (m *Map) zoomButtons() atlas.Box {
	return atlas.Box{Low: atlas.Point{X: m.size.X - 56}, High: atlas.Point{X: m.size.X, Y: 185}}
}

func (m *Map) fit() {
	m.framed.part.Points = nil
	m.refit()
}

// refit shows the part that is framed, or else everything.
func (m *Map) refit() {
	m.leaveSheet()
	world := m.world
	if m.framed.part.Points != nil {
		world = m.framed.part
	}

	m.camera = world.Fit(m.size)
	m.moved = false
	m.steady = false
	corner := m.zoomButtons()
	if slices.ContainsFunc(world.Points, func(p atlas.Point) bool {
		p = m.camera.Screen(p)
		return p.X > corner.Low.X && p.Y < corner.High.Y
	}) {
		m.camera = world.Fit(atlas.Point{X: corner.Low.X, Y: m.size.Y})
	}
}

func (m *Map) resize(e *view.Event) {
	size := atlas.Point{X: e.X, Y: e.Y}
	risen := m.top - e.Top
	m.top = e.Top
	hidden := size.X == 0 || size.Y == 0
	if !hidden && m.sheet.used() && !m.sheet.onScreen() {
		m.sheet.screen = size
	}
	awaited := m.AwaitsSize
	m.AwaitsSize = false
	if hidden || size == cmp.Or(m.sheet.screen, m.size) {
		e.Quiet = !awaited
		return
	}

	m.leaveSheet()
	grown, widthChanged := size.Y-m.size.Y, size.X != m.size.X
	m.size = size
	switch {
	case m.steady && !widthChanged:
		// The top edge can have moved only by as much as the height. Any more is a scroll since the last event.
		m.camera.Shift.Y += max(min(0, grown), min(max(0, grown), risen))
	case !m.moved:
		m.refit()
	}
}

func (m *Map) centre() atlas.Point { return atlas.Point{X: m.size.X / 2, Y: m.size.Y / 2} }

// FreeSpot is a point of the drawing near the middle of the screen where no node is.
func (m *Map) FreeSpot() [2]float64 {
	const spacing = 90
	at := m.centre()
	for ring := 1; ring < 40 && m.frame.NodeAt(at) >= 0; ring++ {
		step := [...]atlas.Point{{X: -1}, {X: 1}, {X: 0.5, Y: -1}, {X: -0.5, Y: 1}, {X: -0.5, Y: -1}, {X: 0.5, Y: 1}}[ring%6]
		reach := float64(spacing * (1 + (ring-1)/6))
		at = atlas.Point{X: m.centre().X + step.X*reach, Y: m.centre().Y + step.Y*reach}
	}
	return m.world.Unproject(m.camera.World(at))
}

// Render draws the map. Each layer is a part, so a click redraws only the few nodes around the one that changed.
func (m *Map) Render(v *view.Scope, scene Scene) g.Node {
	if m.store.Plan == nil {
		return h.Div(v.ID(), h.Class("map"))
	}
	m.scene = scene
	m.follow()
	m.followIntro()
	kinds := m.kinds()
	facts := m.facts(kinds)
	return h.Div(v.ID(), h.Class("map"),
		v.Part("map-task", m.task),
		h.Div(h.Class("viewport"), v.On("resize", m.resize),
			v.Part("map-canvas", func(v *view.Scope) g.Node { return m.canvas(v, kinds) }),
			v.Part("map-tools", m.tools),
			v.Part("map-tip", func(v *view.Scope) g.Node { return m.tipLayer(v, facts) })),
		h.P(h.ID("map-keys"), h.Class("sr-only"), g.Text("Arrow keys and Page Down move between nodes, Enter acts on a node, plus and minus zoom, zero shows everything, and slash finds a node.")),
		v.Part("map-spoken", func(v *view.Scope) g.Node { return m.spokenTip(v, facts) }),
		v.Part("map-legend", func(v *view.Scope) g.Node { return m.legend(v, kinds) }))
}

func (m *Map) canvas(v *view.Scope, kinds []kind) g.Node {
	v.Identity = m.AwaitsSize
	if m.AwaitsSize {
		return g.El("svg", v.ID())
	}
	return g.El("svg", v.ID(), m.sheet.viewBox(), h.Role("group"), h.Aria("label", "Map of the network"), h.Aria("describedby", "map-keys"),
		m.listeners(v),
		v.Memo("map-land", m.world.Geographic, func(v *view.Scope) g.Node { return m.landDefinition("land", v.ID()) }),
		g.El("g", h.ID(viewID),
			v.Part("map-mode", m.mode),
			m.layer(v, "map-coast", m.frame, func() g.Node { return coast(m.frame, "land") }),
			m.layer(v, "map-links", [5]any{m.frame, m.loads, m.scene.Cuts, m.scene.Scenario, m.stranded()}, func() g.Node { return m.network(m.frame) }),
			m.layer(v, "map-moved", [2]any{m.frame, m.scene.Detail}, func() g.Node { return m.restored(m.frame) }),
			m.layer(v, "map-connection", nil, func() g.Node { return m.connection(m.frame) }),
			v.Part("map-scene", m.sceneLayers),
			v.Part("map-nodes", func(v *view.Scope) g.Node { return m.nodeButtons(v, kinds) }),
			m.layer(v, "map-failed", nil, func() g.Node { return m.failedNode(m.frame) }),
			m.labelLayer(v, m.ranks(kinds)),
			m.layer(v, "map-numbers", m.arguedKey(), func() g.Node { return m.arguedNumbers(m.frame) }),
			m.layer(v, "map-intro", nil, func() g.Node { return m.introLayer(kinds) }),
			m.layer(v, "map-ghost", nil, m.ghost)))
}

func (m *Map) labelLayer(parent *view.Scope, ranks []atlas.Rank) g.Node {
	order := make([]byte, len(ranks))
	for v, rank := range ranks {
		order[v] = byte(rank)
	}
	key := [8]any{m.frame, m.loads, string(order), m.scene.Attack, m.scene.Argument, m.scene.Argued, m.showsLoads(), m.scene.Caption}
	return parent.Memo("map-labels", key, func(v *view.Scope) g.Node {
		v.Identity = m.frame // a click moves few labels, and morphing them repaints only those
		return g.El("g", v.ID(), h.Aria("hidden", "true"), m.screenLabels(ranks))
	})
}

// mode is an empty element whose class styles the layers after it. A class on their parent would have them all
// morphed, and ":has" would have them restyled at every click.
func (m *Map) mode(v *view.Scope) g.Node {
	class := ""
	before, _ := m.intro.Attacks()
	switch {
	case m.scene.Attack != nil:
		class = "attacked"
	case m.scene.Argument != nil:
		class = "argued"
	case before != nil:
		class = "introduced"
	case m.intro.Pending():
		class = "introduced waiting"
	}
	return g.El("g", v.ID(), h.Class(class))
}

// sceneLayers keeps the attack in a part of its own, so that no other change plays it again.
func (m *Map) sceneLayers(v *view.Scope) g.Node {
	return g.El("g", v.ID(),
		m.layer(v, "map-attack", [4]any{m.frame, m.scene.Attack, m.scene.Take, m.scene.Routed == nil}, m.playedAttack),
		m.layer(v, "map-argument", m.arguedKey(), func() g.Node { return m.argued(m.frame) }),
		m.layer(v, "map-marks", nil, func() g.Node { return m.marks(m.frame) }))
}

// covered lists the places where the scene has written something.
func (m *Map) covered(f *atlas.Frame) []atlas.Box {
	if m.scene.Attack != nil {
		return m.signal(f, m.scene.Attack, m.scene.Routed).covered()
	}
	if m.scene.Argument != nil {
		return m.arguedCover(f)
	}
	if line, found := m.busiestLine(f); found && line.Length() >= shortestTagged {
		return []atlas.Box{pillBox(m.busiestTag(f, line), strconv.Itoa(m.loads.Congestion), 10)}
	}
	return nil
}

// layer is a part that holds no focus, so it is replaced and not morphed.
func (*Map) layer(parent *view.Scope, id string, key any, draw func() g.Node) g.Node {
	return parent.Memo(id, key, func(v *view.Scope) g.Node {
		v.Identity = v
		return g.El("g", v.ID(), h.Aria("hidden", "true"), draw())
	})
}

// task stands above the map, where it covers no node.
func (m *Map) task(v *view.Scope) g.Node {
	return h.P(v.ID(), g.If(m.scene.Task == "", g.Attr("hidden")), h.Aria("hidden", "true"), g.Text(m.scene.Task))
}

func (m *Map) tools(v *view.Scope) g.Node {
	return h.Div(v.ID(), h.Class("map-tools"),
		// Until the map is zoomed, a finger on it scrolls the page.
		g.Attr("data-holds-touch", strconv.FormatBool(m.moved || m.editing())),
		m.introCaptions(),
		g.Iff(m.search.open, func() g.Node { return m.searchBox(v) }),
		g.If(m.scene.Caption != "" && !m.search.open, h.P(h.Class("caption"), g.Text(m.scene.Caption))),
		h.Div(h.Class("zoom"),
			control.Button{Label: "Zoom in", Icon: control.IconPlus, Class: "icon", Do: func() { m.zoom(zoomStep) }}.Render(v),
			control.Button{Label: "Zoom out", Icon: control.IconMinus, Class: "icon", Do: func() { m.zoom(1 / zoomStep) }}.Render(v),
			control.Button{Label: "Show everything", Icon: control.IconFit, Class: "icon", Do: m.fit}.Render(v),
			control.Button{ID: searchButton, Label: "Find a node", Icon: control.IconSearch, Class: "icon", Do: m.toggleSearch}.Render(v)))
}
