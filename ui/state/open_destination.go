package state

import "github.com/lightfence/lightfence/solver"

// Destination is the plan that files go into, if they could go into either.
type Destination string

// The destinations.
const (
	OpenPlan Destination = "add"
	NewPlan  Destination = "new"
)

// attempt is what came of reading files.
type attempt struct {
	Outcome
	stopped bool
	// into is empty unless the files make a plan alone and could be meant for the open one too. It then says which the Outcome is of.
	into Destination
	// misfit is why such files cannot be added as they are.
	misfit *solver.Error
}

func attemptOf(r *Result) attempt { return attempt{Outcome: r.Outcome, stopped: r.Stopped} }

func (a attempt) standsAlone() bool { return a.Response != nil && len(a.Response.Plan.Links) > 0 }

// found is the reader's account of the files, or nil.
func (a attempt) found() *solver.Import {
	if a.Err != nil {
		return a.Err.Import
	}
	return a.Response.Import
}

func (a attempt) asks() bool { return a.Err != nil && a.Err.Choice != nil }

// untouchedExample reports whether the plan is one of the page's own, with no work in it.
func (d *Document) untouchedExample() bool {
	return d.work != nil && d.work.example && !d.work.touched
}

// readFiles reads files alone, onto their base, or both ways, as far as it takes to tell where they belong.
func (s *Opening) readFiles(job *Result, label string, r reading, done func(attempt)) {
	read := func(r reading, then func(attempt)) {
		s.run(job, label, r.job(), func(result *Result) {
			if result.Stopped {
				then = done
			}
			then(attemptOf(result))
		})
	}

	switch {
	case r.base == nil || len(r.base.Nodes) == 0:
		read(r, done)
	case r.onExample && r.into != OpenPlan:
		read(r.alone(), func(alone attempt) {
			if alone.standsAlone() && alone.Response.Plan.Generated.Links {
				alone.into = NewPlan // the preview may still put routes into the example
			}
			if alone.standsAlone() || alone.asks() {
				done(alone)
				return
			}
			read(r, func(added attempt) { done(ontoExample(alone, added)) })
		})
	default:
		read(r, func(added attempt) {
			if added.asks() && r.into != NewPlan || added.Response != nil && !added.Response.Import.Added {
				done(added)
				return
			}
			read(r.alone(), func(alone attempt) { done(r.choose(alone, added)) })
		})
	}
}

// ontoExample is for files that make no network alone. Not to fit the example is no fault of theirs.
func ontoExample(alone, added attempt) attempt {
	switch {
	case added.Err == nil:
		return added
	case alone.Err != nil:
		return alone
	}
	added.Err.NeedsNetwork = !added.asks()
	return added
}

// choose picks the attempt that the user asked for, or else the likelier.
func (r reading) choose(alone, added attempt) attempt {
	if !alone.standsAlone() {
		return added
	}

	chosen := added
	chosen.into = OpenPlan
	cannotAdd := added.Err != nil && (!alone.Response.Plan.Generated.Links || added.Err.Import == nil)
	if r.into == NewPlan || r.into == "" && cannotAdd {
		chosen = alone
		chosen.into = NewPlan
	}
	chosen.misfit = added.Err
	return chosen
}

// AddOrOpen is the question whether files are added to the open plan, or opened as a new one.
type AddOrOpen struct {
	// Files names them. Misfit is why they cannot be added as they are, or nil.
	Files  []string
	Misfit *solver.Error
	// Likely is the answer to suggest.
	Likely Destination

	reading reading
}

// CanAdd reports whether the files can be added, if only after mending.
func (q *AddOrOpen) CanAdd() bool { return q.Misfit == nil || q.Likely == OpenPlan }

// askDestination leaves the question to the preview, if that must open anyway.
func (s *Opening) askDestination(r reading, read attempt) {
	if read.Err == nil && len(s.account(read.Response).inferences) > 0 {
		s.previewReading(r, read.found(), true)
		return
	}
	s.AddOrOpen = &AddOrOpen{Files: r.names(), Misfit: read.misfit, Likely: read.into, reading: r}
}

// Send answers the open question of where files go.
func (s *Opening) Send(into Destination) {
	r := s.AddOrOpen.reading
	r.into = into
	s.readOrShow(r, fileRefused)
}
