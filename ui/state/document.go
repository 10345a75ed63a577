package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Document is one step of the history. Its plan and drawing are never changed in place.
type Document struct {
	Plan     *plan.Plan
	Drawing  *solver.Drawing
	Settings Settings
	// Challenge hides the solver's answers while the user tries to find one.
	Challenge bool
	Attempt   Attempt

	// linksNamed is true if the editor gave the links their ids, which then go when nothing needs them.
	linksNamed bool

	origin  origin
	files   *scenarioFiles
	network *revision
	work    *work
	// source is nil unless the plan came from files. Of those of an earlier visit it has only the caveats.
	source *source
}

// origin says where the current placement comes from.
type origin string

const (
	byHand origin = ""
	wanted origin = "wanted" // the chosen method's answer replaces it when it comes
	solved origin = "solved" // it is that answer, and is sought again after an edit
)

// revision identifies a plan apart from its equalizers.
type revision struct {
	// packed is that plan as a compressed file, once a worker has made it.
	packed []byte
	// name is the plan's in that file. No result depends on it, so a new name keeps the revision.
	name string
	// rerouted is the response, without its plan, of the routing or the design that made this revision. It may be nil.
	rerouted *solver.Response
	// base is the first revision of the same nodes, links and lightpaths, if this one only asks another question of them.
	base *revision
	// fibres is set once it is indexed.
	fibres  Fibres
	indexed bool
}

// Network is a value that changes when anything in the plan but its equalizers does.
func (d *Document) Network() any { return d.network }

// BaseNetwork is like Network, but stays the same when only the question changes, such as the model.
func (d *Document) BaseNetwork() any { return d.baseNetwork() }

func (d *Document) baseNetwork() *revision {
	if d.network != nil && d.network.base != nil {
		return d.network.base
	}
	return d.network
}

// Work is a value that changes when another plan is opened, and not when this one is edited.
func (d *Document) Work() any { return d.work }

// withPlan is the document after a change to more than the equalizers.
func (d Document) withPlan(p *plan.Plan) Document {
	d.Plan = p
	d.network = &revision{}
	if d.origin == solved {
		d.origin = wanted
	}
	return d
}

// reasked is the same document for another question. Every result is kept by its plan or its revision, so new ones leave no figure standing.
func (d Document) reasked() Document {
	next := d.withPlan(new(*d.Plan))
	next.network = &revision{packed: d.network.packed, name: d.network.name, base: d.baseNetwork()}
	return next
}

func (d Document) withEqualizers(ids []string, from origin) Document {
	if !slices.Equal(ids, d.Plan.Equalizers) {
		p := *d.Plan
		p.Equalizers = ids
		d.Plan = &p
	}
	d.origin = from
	return d
}

// Routed reports whether there is a plan with lightpaths to measure.
func (d *Document) Routed() bool { return d.Plan != nil && len(d.Plan.Lightpaths) > 0 }
