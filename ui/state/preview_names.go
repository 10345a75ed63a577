package state

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver"
)

// Rename is a name in the files, and the one that it is read as.
type Rename struct{ From, To string }

// Mend applies a problem's remedy.
func (p *Preview) Mend(problem Problem) { p.change(p.reading.mended(problem)) }

// Renames lists those that the user has asked for.
func (p *Preview) Renames() (renames []Rename) {
	_, answers := p.reading.file(0)
	for _, option := range slices.Sorted(maps.Keys(*answers)) {
		if name, isRename := strings.CutPrefix(option, solver.RenameAnswer("")); isRename {
			renames = append(renames, Rename{name, (*answers)[option]})
		}
	}
	return renames
}

// Rename reads a name as another in all the files. If a node has that one, the two are merged.
func (p *Preview) Rename(from, to string) error {
	from, to = strings.TrimSpace(from), strings.TrimSpace(to)
	if from == "" || to == "" || from == to {
		return errors.New("give two different names")
	}

	if !p.mayName(from) {
		return fmt.Errorf("no node is called %q; choose one from the list", from)
	}

	// The reader renames each name once, so a chain of renames is cut short here.
	in := p.reading.input
	for _, earlier := range p.Renames() {
		switch {
		case earlier.From == to:
			return fmt.Errorf("%q is itself read as %q; use that name, or take that back first", to, earlier.To)
		case earlier.To == from:
			in = in.allAnswered(solver.RenameAnswer(earlier.From), to)
		}
	}
	p.change(in.allAnswered(solver.RenameAnswer(from), to))
	return nil
}

// mayName reports whether the files may have a name. That is known only while they give a plan.
func (p *Preview) mayName(name string) bool {
	if p.Trial.Plan == nil || slices.ContainsFunc(p.Renames(), func(r Rename) bool { return r.From == name }) {
		return true
	}
	v, loose := nodename.NewIndex(p.Trial.Plan.Nodes).Find(name)
	return v >= 0 && !loose
}

// Unrename reads a name as it is written again.
func (p *Preview) Unrename(name string) {
	p.change(p.reading.allAnswered(solver.RenameAnswer(name), ""))
}
