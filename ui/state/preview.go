package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Preview shows how some files are read, and tries each change that the user makes to that. The open plan changes only at Confirm.
type Preview struct {
	Tables []*PreviewTable
	// Shown is nil if the files have no rows.
	Shown *PreviewTable
	// Trial is what the last change gave. It stays while the next is tried.
	Trial    Trial
	Problems []Problem
	// NodeIDs are the nodes that a name can be read as.
	NodeIDs []string
	// Inferred is true if the preview opened for the user to confirm a guess.
	Inferred bool

	opening *Opening
	// first is the reading that the preview opened with. changed is true if the user has left it.
	first, reading reading
	changed        bool
	sheets         []solver.Sheet
	// regrouping is set until the trial of one ends.
	regrouping *regrouping
	trial      Result
	// cancelled, if set, is called when the user leaves without confirming.
	cancelled func()
}

// Trial is the outcome of reading the files: a plan with its drawing, or an error.
type Trial struct {
	Plan    *plan.Plan
	Drawing *solver.Drawing
	Added   bool
	// Into is empty unless the files could go into either plan.
	Into    Destination
	Caveats []string
	Err     *solver.Error

	checksums []string
}

func (s *Opening) startPreview(r reading, found *solver.Import) *Preview {
	s.opening.reset()
	s.stopAsking()
	s.Preview = &Preview{opening: s, first: r, reading: r}
	s.Preview.learn(found, true)
	s.Preview.showFirstUsed()
	return s.Preview
}

// previewReading opens the preview on files that raised no question.
func (s *Opening) previewReading(r reading, found *solver.Import, inferred bool) {
	p := s.startPreview(r, found)
	p.Inferred = inferred
	p.try()
}

// previewSource opens the preview on the files that the open plan came from.
func (s *Opening) previewSource() {
	s.previewReading(s.source.reading, s.source.found, len(s.source.checksums) > 0)
}

// previewError opens the preview on the table that a question or a refusal is about.
func (s *Opening) previewError(r reading, err *solver.Error, cancelled func()) {
	p := s.startPreview(r, err.Import)
	p.cancelled = cancelled
	p.changed = r.again // the open plan is not what these answers give
	p.Trial = Trial{Err: err, Into: r.into}

	culprit := p.culprit(err)
	if culprit == nil {
		return
	}
	p.Show(slices.Index(p.Tables, culprit))
	if err.Choice != nil || len(p.Problems) == 0 {
		p.Trial = Trial{}
		p.doubt(culprit, err)
	}
}

func (p *Preview) showFirstUsed() {
	p.Show(slices.IndexFunc(p.Tables, func(t *PreviewTable) bool { return t.Holds != holdsNothing }))
}

// Show turns to the table at a position of Tables. For -1 it turns to the first, if there is any.
func (p *Preview) Show(at int) {
	p.Shown = nil
	if len(p.Tables) > 0 {
		p.Shown = p.Tables[max(0, at)]
		p.Shown.seen = true
	}
}

// Running reports whether the Trial is about to be replaced.
func (p *Preview) Running() bool { return p.trial.Running }

// Unseen is the position of a table whose doubt the user has yet to see, or -1.
func (p *Preview) Unseen() int {
	return slices.IndexFunc(p.Tables, func(t *PreviewTable) bool { return t.Doubt != nil && !t.seen })
}

// Culprit is the table that the Trial's error is about, or nil.
func (p *Preview) Culprit() *PreviewTable { return p.culprit(p.Trial.Err) }

// Idle reports whether every table is left out, as when the reader could make nothing of them.
func (p *Preview) Idle() bool {
	return !slices.ContainsFunc(p.Tables, func(t *PreviewTable) bool { return t.Holds != holdsNothing })
}

// Changed reports whether the user has changed the reading.
func (p *Preview) Changed() bool { return p.changed }

// IsOpen reports whether the reading that is shown is that of the open plan, so that confirming opens nothing.
func (p *Preview) IsOpen() bool {
	from := p.opening.source
	return p.reading.again && !p.changed && from != nil && from.reading.network == p.reading.network
}

// Ready reports whether the reading can be confirmed: it works, and no guess in it has gone unseen.
func (p *Preview) Ready() bool {
	reads := p.Trial.Plan != nil || p.Trial.Err != nil && p.Trial.Err.NeedsNetwork
	return p.IsOpen() || reads && !p.Running() && p.Unseen() < 0
}

// Discards reports whether the open plan has edits that confirming would leave behind.
func (p *Preview) Discards() bool {
	return p.reading.again && !p.IsOpen() && p.reading.network != p.opening.network
}

// Confirm accepts the reading that is shown, and opens the files by it unless they are.
func (p *Preview) Confirm() {
	s := p.opening
	switch {
	case p.IsOpen():
		s.stopAsking()
		s.confirm(s.source.inferences[:len(s.source.checksums)])
	case p.Ready():
		r := p.reading
		r.into = p.Trial.Into
		if p.Trial.Plan != nil { // files that wait for their network have shown no map yet
			r.input = r.allAnswered(solver.ConfirmAnswer, "yes")
		}
		s.rememberConfirmed(p.Trial.checksums)
		s.readOrShow(r, fileRefused)
	}
}

// StartOver takes back all that the user has changed since the preview opened.
func (p *Preview) StartOver() {
	p.trial.reset()
	*p = Preview{opening: p.opening, first: p.first, reading: p.first, Inferred: p.Inferred, cancelled: p.cancelled, Trial: p.Trial}
	p.changed = p.cancelled != nil && p.first.again
	p.try()
}

// BaseName is that of the plan that the files could be added to. Once they are open, that is no longer the open plan.
func (p *Preview) BaseName() string {
	if p.reading.base == nil {
		return ""
	}
	return p.reading.base.Name
}

// SetDestination says which plan the files go into.
func (p *Preview) SetDestination(into Destination) {
	p.reading.into = into
	p.Trial.Into = into
	p.change(p.reading.input)
}

// change tries the files with other answers of the user's.
func (p *Preview) change(in input) {
	p.reading.input = in
	p.changed = true
	p.try()
}

// try reads the files with the answers so far and lays them out. It ends the last trial.
func (p *Preview) try() {
	p.opening.readFiles(&p.trial, "", p.reading, func(r attempt) {
		p.learn(r.found(), r.Err == nil)
		regrouped := p.regrouping
		p.regrouping = nil
		if p.Shown == nil {
			p.showFirstUsed()
		}

		switch {
		case regrouped != nil && p.carryOver(regrouped):
			p.try()
		case r.Err == nil:
			p.layOut(r.Response, r.into)
		case asksForMapping(r.Err) && !p.stated(p.culprit(r.Err)):
			p.doubt(p.culprit(r.Err), r.Err)
		default:
			p.Trial = Trial{Err: r.Err, Into: r.into}
		}
	})
}

func (p *Preview) layOut(read *solver.Response, into Destination) {
	p.NodeIDs = nil
	for _, node := range read.Plan.Nodes {
		p.NodeIDs = append(p.NodeIDs, node.ID)
	}

	p.opening.run(&p.trial, "", Job{Request: solver.Request{Task: solver.Layout, Plan: read.Plan}}, func(r *Result) {
		if r.Err != nil {
			p.Trial = Trial{Err: r.Err}
			return
		}
		said := p.opening.account(read)
		p.Trial = Trial{
			Plan: read.Plan, Drawing: r.Response.Drawing, Added: read.Import.Added, Into: into,
			Caveats: slices.Concat(said.inferences, said.caveats), checksums: said.checksums,
		}
	})
}

// doubt puts a question above a table, and tries the likeliest answer if there is one.
func (p *Preview) doubt(t *PreviewTable, err *solver.Error) {
	t.Doubt = err
	t.seen = t == p.Shown
	if t.Holds == "" {
		p.Trial = Trial{Err: err}
		return
	}
	p.reading.input = p.reading.answered(t.File, t.Answers())
	p.try()
}
