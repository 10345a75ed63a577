package table

import (
	"slices"
	"strconv"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Read reads the tables in a file's sheets. It reports whether there is one, or else a fault or a question.
func Read(origin *draft.Origin, sheets []*Sheet) bool {
	f := &file{Origin: origin, before: len(origin.Drafts)}
	for _, sheet := range sheets {
		if sheet.separator == grid {
			sheet.mendGrid()
		}
		for _, s := range firstSections(sheet) {
			f.add(s)
		}
	}
	if len(f.parts) == 1 {
		f.parts[0].takeFileName()
	}

	// The end of a long table, and so what follows it, is found only as it is read.
	for done := 0; done < len(f.parts) && f.Err == nil; {
		round := f.parts[done:]
		done = len(f.parts)
		f.read(round)
		for _, p := range round {
			if !slices.ContainsFunc(f.parts, p.isFollowedBy) && f.Err == nil {
				f.add(p.section.following())
			}
		}
	}

	f.requireLinks()
	f.noteSkipped()
	return len(f.Drafts) > f.before || f.Err != nil
}

// file is the tables of one input.
type file struct {
	*draft.Origin
	parts []*part
	// before counts the drafts that other readers made.
	before int
}

func (p *part) isFollowedBy(other *part) bool {
	return other.section.whole == p.section.whole && other.section.number > p.section.number
}

// add examines a section and those that are found to follow it.
func (f *file) add(s *section) {
	const mostSections = 12 // each is found by reading the sheet again
	for ; s != nil && s.Within(draft.Nowhere, s.number, mostSections, "tables in one sheet"); s = s.following() {
		p := examine(s)
		if p == nil {
			continue
		}
		for n := 2; slices.ContainsFunc(f.Tables, func(t *draft.Table) bool { return t.Name == p.view.Name }); n++ {
			p.view.Name = s.whole.Name + " (" + strconv.Itoa(n) + ")"
		}
		f.parts = append(f.parts, p)
		f.Tables = append(f.Tables, p.view)
	}
}

// read takes the sure tables first, since their nodes are evidence for the others.
func (f *file) read(parts []*part) {
	for _, p := range parts {
		p.propose(f.Known)
	}
	for _, p := range parts {
		if p.fault != nil {
			p.view.Doubted = f.Err == nil
			p.Failf(draft.Nowhere, "%w", p.fault)
		}
	}
	dropBareAdjacency(parts)
	f.chooseNetwork(parts)

	for _, p := range parts {
		if p.Doubt == "" && p.Holds != draft.AsNodes && !p.isTrafficArray() && f.isWanted(p) {
			p.read()
		}
	}

	waiting := slices.DeleteFunc(slices.Clone(parts), func(p *part) bool { return p.drafts != nil || p.given.Holds == draft.AsNothing })
	if len(waiting) > 0 && len(f.Drafts) > 0 && f.Err == nil {
		known := draft.KnownFrom(f.Drafts)
		for _, p := range waiting {
			p.propose(known)
		}
	}
	for _, p := range waiting {
		if f.isWanted(p) {
			p.read()
		}
	}
}
