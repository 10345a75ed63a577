package draft

import "iter"

// MaxProblems is how many of one kind are listed.
const MaxProblems = 20

// The kinds of Problem.
const (
	BadRow      = "bad-row"
	UnknownName = "unknown-name"
	NearName    = "near-name"
	RepeatedID  = "repeated-id"
)

// Problem is something in a file that the options Skip or Rename could mend.
type Problem struct {
	Kind          string
	Name, Nearest string
	Origin        *Origin
	At            int
}

// Report records a problem.
func (o *Origin) Report(p Problem) {
	p.Origin = o
	o.Problems = append(o.Problems, &p)
}

// Sheet is the rows of a text, a worksheet or a list, before any is chosen or skipped.
type Sheet struct {
	Origin *Origin
	// Separator is a value of that option, or empty if the sheet is not text.
	Name, Separator string
	Rows            iter.Seq[RawRow]
}

// RawRow stands at the positions from At to just before End. Its Number counts from 1.
type RawRow struct {
	At, End, Number int
	Text            string
}
