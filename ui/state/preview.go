package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Preview shows the tables in some files, and tries each mapping that the user gives them. The open plan changes only at Confirm.
type Preview struct {
	Tables []*PreviewTable
	Shown  *PreviewTable
	// Trial is what the last mapping gave. It stays while the next is tried.
	Trial Trial

	opening *Opening
	reading reading
	trial   Result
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
}

func (s *Opening) startPreview(r reading, tables []solver.Table) *Preview {
	s.opening.reset()
	s.stopAsking()
	s.Preview = &Preview{opening: s, reading: r}
	s.Preview.learn(tables, true)
	return s.Preview
}

// previewTables opens the preview on files that raised no doubt.
func (s *Opening) previewTables(r reading, tables []solver.Table) {
	p := s.startPreview(r, tables)
	used := slices.IndexFunc(tables, func(t solver.Table) bool { return t.Holds != holdsNothing })
	p.Show(max(0, used))
	p.try()
}

// previewError opens the preview on the table that a question or a refusal is about.
func (s *Opening) previewError(r reading, err *solver.Error, cancelled func()) {
	p := s.startPreview(r, err.Tables())
	p.cancelled = cancelled
	at := doubted(err)
	p.Show(max(0, at))
	if at < 0 {
		p.Trial = Trial{Err: err, Into: r.into}
		return
	}
	p.doubt(p.Shown, err)
}

// Show turns to the table at a position of Tables.
func (p *Preview) Show(at int) {
	p.Shown = p.Tables[at]
	p.Shown.seen = true
}

// Running reports whether the Trial is about to be replaced.
func (p *Preview) Running() bool { return p.trial.Running }

// Unseen is the position of a table whose doubt the user has yet to see, or -1.
func (p *Preview) Unseen() int {
	return slices.IndexFunc(p.Tables, func(t *PreviewTable) bool { return t.Doubt != nil && !t.seen })
}

// Culprit is the table that the Trial's error is about, or nil.
func (p *Preview) Culprit() *PreviewTable {
	if err := p.Trial.Err; err != nil && doubted(err) >= 0 {
		return p.find(&err.Tables()[doubted(err)])
	}
	return nil
}

// Idle reports whether every table is left out, as when the reader could make nothing of them.
func (p *Preview) Idle() bool {
	return !slices.ContainsFunc(p.Tables, func(t *PreviewTable) bool { return t.Holds != holdsNothing })
}

// Ready reports whether the mapping can be confirmed: it reads, and no guess in it has gone unseen.
func (p *Preview) Ready() bool {
	reads := p.Trial.Plan != nil || p.Trial.Err != nil && p.Trial.Err.NeedsNetwork
	return reads && !p.Running() && p.Unseen() < 0
}

// Discards reports whether the open plan has edits that confirming would leave behind.
func (p *Preview) Discards() bool { return p.reading.again && p.reading.network != p.opening.network }

// Confirm opens the files with the mapping that is shown.
func (p *Preview) Confirm() {
	if p.Ready() {
		p.reading.into = p.Trial.Into
		p.opening.readOrShow(p.reading, fileRefused)
	}
}

// SetDestination says which plan the files go into.
func (p *Preview) SetDestination(into Destination) {
	p.reading.into = into
	p.Trial.Into = into
	p.try()
}

// try reads the files with the answers so far and lays them out. It ends the last trial.
func (p *Preview) try() {
	p.opening.readFiles(&p.trial, "", p.reading, func(r attempt) {
		if r.Err != nil {
			p.fail(r.Err)
			p.Trial.Into = r.into
			return
		}
		p.learn(r.Response.Import.Tables, true)
		p.layOut(r.Response, r.into)
	})
}

func (p *Preview) layOut(read *solver.Response, into Destination) {
	p.opening.run(&p.trial, "", Job{Request: solver.Request{Task: solver.Layout, Plan: read.Plan}}, func(r *Result) {
		if r.Err != nil {
			p.Trial = Trial{Err: r.Err}
			return
		}
		p.Trial = Trial{Plan: read.Plan, Drawing: r.Response.Drawing, Added: read.Import.Added, Into: into, Caveats: read.Caveats}
	})
}

func (p *Preview) fail(err *solver.Error) {
	p.learn(err.Tables(), false)
	if asksForMapping(err) {
		table := p.find(&err.Tables()[doubted(err)])
		if !p.stated(table) {
			p.doubt(table, err)
			return
		}
	}
	p.Trial = Trial{Err: err}
}

// doubt puts a question above a table, and tries the likeliest answer if there is one.
func (p *Preview) doubt(t *PreviewTable, err *solver.Error) {
	t.Doubt = err
	t.seen = t == p.Shown
	if t.Holds == "" {
		p.Trial = Trial{Err: err}
		return
	}
	p.state(t)
}

// learn takes over the reader's account of each table. That of an error is not trusted with what the user
// has stated, since it may tell of only some tables, and of a mapping that it refused.
func (p *Preview) learn(tables []solver.Table, trusted bool) {
	for _, table := range tables {
		known := p.find(&table)
		if known == nil {
			name, _ := p.reading.file(table.File)
			known = &PreviewTable{FileName: name}
			p.Tables = append(p.Tables, known)
		} else if !trusted && p.stated(known) && len(table.Header) == len(known.Header) {
			table.Holds = known.Holds
			table.Roles = known.Roles
			table.Unit = known.Unit
		}
		known.take(table)
	}
}

func (p *Preview) find(table *solver.Table) *PreviewTable {
	for _, known := range p.Tables {
		if known.File == table.File && known.Name == table.Name {
			return known
		}
	}
	return nil
}

// doubted is the position in an error's Tables of the one that it is about, or -1.
func doubted(err *solver.Error) int {
	return slices.IndexFunc(err.Tables(), func(t solver.Table) bool { return t.Doubted })
}
