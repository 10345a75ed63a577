package state

import (
	"cmp"
	"encoding/json"
	"strings"

	"github.com/lightfence/lightfence/solver/plan"
)

// pinKey is in the tab's storage: the pinned plan's snapshot, a line break, and its Figures as JSON.
const pinKey = "lightfence:pin"

// Figures are what one side of a comparison says of its plan.
type Figures struct {
	Name string `json:"name"`
	// Terms says what the placement was asked for, and what its figures rest on.
	Terms  string `json:"terms"`
	Proven bool   `json:"proven"`
	Priced bool   `json:"priced"`

	Equalizers  int     `json:"equalizers"`
	Cost        float64 `json:"cost"`
	MaxLAR      int     `json:"maxLAR"`
	Unprotected int     `json:"unprotected"`
	// WorstCut is zero while it is not known.
	WorstCut   int `json:"worstCut"`
	Congestion int `json:"congestion"`
	Lightpaths int `json:"lightpaths"`
	Hops       int `json:"hops"`
	// Links is zero in the pin of an earlier release. Exposed counts among the Connections that have a backup.
	Links       int `json:"links,omitempty"`
	Connections int `json:"connections,omitempty"`
	Exposed     int `json:"exposed,omitempty"`
}

// Comparing keeps one plan pinned, to hold the open one against. The pin outlasts a reload.
type Comparing struct {
	*Store
	// Pinned is nil without a pin.
	Pinned  *plan.Plan
	Figures Figures

	opening  *Opening
	saving   *Saving
	headline *Headline

	pin snapshot
	// from is the document that was pinned. While that is open, figures that come late join the pin.
	from      Document
	restoring Result
	compared  [2]*plan.Plan
	found     *Difference
}

// Open gives the figures of the open plan, once it is measured.
func (c *Comparing) Open() (figures Figures, known bool) {
	m := c.headline.Measure()
	if m == nil {
		return figures, false
	}

	figures = Figures{
		Name: cmp.Or(c.Plan.Name, "Untitled"), Terms: c.terms(), Proven: c.headline.Proven(), Priced: c.Priced(),
		Equalizers: m.Equipped, Cost: m.Cost, MaxLAR: m.MaxLAR, Unprotected: m.Unprotected, WorstCut: c.headline.stress.WorstCut(),
		Congestion: m.Congestion, Lightpaths: len(c.Plan.Lightpaths), Links: len(c.Plan.Links),
	}
	if m.Exposure != nil {
		figures.Connections = m.Exposure.Connections
		figures.Exposed = len(m.Exposure.Exposed)
	}
	for _, lightpath := range c.Plan.Lightpaths {
		figures.Hops += len(lightpath.Route) - 1
	}
	return figures, true
}

func (c *Comparing) terms() string {
	placed := "Placed by hand."
	if c.origin != byHand {
		placed = "Placed by the " + string(Methods[c.Settings.Chosen()]) + " method."
	}
	return sentences(placed, c.headline.Aims(), c.headline.Conditions(), c.headline.Assumptions(), c.assumedWavelengths())
}

// CanPin reports whether the open plan is measured and packed.
func (c *Comparing) CanPin() bool { return c.headline.Measure() != nil && c.packed() }

// Pin takes the open plan as the one to compare with.
func (c *Comparing) Pin() {
	c.restoring.reset()
	c.Pinned = c.Plan
	c.from = c.Document
	c.pin = c.snapshot()
	if c.pin.Origin == wanted {
		c.pin.Origin = byHand // an early answer is what was pinned, and no later one may replace it
	}
	c.Figures, _ = c.Open()
	c.keep()
}

// keep lets a failure pass: the pin then serves until the page is left.
func (c *Comparing) keep() {
	if c.Options.Embedded {
		return
	}
	figures, _ := json.Marshal(c.Figures) // all are finite
	if c.Host.Tab().Set(pinKey, c.pin.encode()+"\n"+string(figures)) != nil {
		_ = c.Host.Tab().Remove(pinKey) // an older pin must not come back in its place
	}
}

// Unpin ends the comparison.
func (c *Comparing) Unpin() {
	c.Pinned = nil
	c.from = Document{}
	if !c.Options.Embedded {
		_ = c.Host.Tab().Remove(pinKey) // blocked storage has no such key
	}
}

// OpenPinned goes back to the pinned plan, beside the work that is open.
func (c *Comparing) OpenPinned() { c.opening.openSnapshot("The pinned plan", c.pin, c.newWork()) }

// restore brings back the pin from before a reload.
func (c *Comparing) restore() {
	if c.Options.Embedded {
		return
	}
	stored, _ := c.Host.Tab().Get(pinKey)
	text, figures, _ := strings.Cut(stored, "\n")
	pin, err := decodeSnapshot(text)
	if err != nil || json.Unmarshal([]byte(figures), &c.Figures) != nil {
		return
	}

	c.pin = pin
	c.run(&c.restoring, "", readJob("The pinned plan", pin.plan), func(r *Result) {
		if r.Response != nil {
			c.Pinned = r.Response.Plan
			c.Pinned.Equalizers = pin.Equalizers
		}
	})
}

func (c *Comparing) sync() {
	if c.Panel == PanelCompare {
		c.saving.pack(&c.Document, &c.saving.packing)
	}
	if c.from != c.Document {
		return
	}

	figures, known := c.Open()
	figures.Proven = figures.Proven || c.Figures.Proven
	figures.WorstCut = cmp.Or(figures.WorstCut, c.Figures.WorstCut)
	if known && figures != c.Figures {
		c.Figures = figures
		c.keep()
	}
}

// Difference is what sets the open plan apart from the pinned one. It needs a pin.
func (c *Comparing) Difference() *Difference {
	pair := [2]*plan.Plan{c.Pinned, c.Plan}
	if c.compared == pair {
		return c.found
	}

	next := &Difference{}
	if c.compared[0] == c.Pinned && sameList(c.compared[1].Lightpaths, c.Plan.Lightpaths) {
		next.Routes = c.found.Routes // a click changes no route
	} else {
		next.Routes = changedRoutes(c.Pinned, c.Plan)
	}
	next.compareEqualizers(c.Pinned, c.Plan)
	c.compared = pair
	c.found = next
	return next
}

func sameList(a, b []plan.Lightpath) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }
