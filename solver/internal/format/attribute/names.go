package attribute

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Names gathers the names of what a reader passes over, for a note.
type Names []string

// Add keeps a name once. It keeps no more than a note can use.
func (n *Names) Add(name string) {
	const most = 100
	if len(*n) < most && !slices.Contains(*n, name) {
		*n = append(*n, name)
	}
}

// NoteUnread names lists that were not read. To leave out one that is named for links, demands or routes is a guess.
func (n Names) NoteUnread(origin *draft.Origin) {
	const sentence = "These lists in the file were not read: %s."
	if slices.ContainsFunc(n, func(name string) bool {
		return column.Subject(name).IsPairs() || column.Subject(name) == draft.AsRoutes
	}) {
		origin.Inferf("", sentence, draft.Quoted(n))
	} else if len(n) > 0 {
		origin.Caveatf(sentence, draft.Quoted(n))
	}
}
