package cell

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Labels returns the ids or names in a cell. Spaces part "D1 D2", but not "Rhine bridge" or "Duct 1".
func Labels(cell string) (labels []string) {
	if strings.HasPrefix(cell, `["`) && json.Unmarshal([]byte(cell), &labels) == nil {
		return labels
	}
	labels = Names(cell)
	hasWord := slices.ContainsFunc(labels, func(label string) bool { return !strings.ContainsAny(label, "0123456789") })
	if hasWord && !strings.ContainsAny(cell, `,;|["`) {
		return []string{strings.TrimSpace(cell)}
	}
	return slices.DeleteFunc(labels, draft.Blank)
}

// JoinLabels returns a cell that Labels reads back: the labels between bars, or if need be a list in JSON.
func JoinLabels(labels []string) string {
	if plain := strings.Join(labels, " | "); slices.Equal(Labels(plain), labels) {
		return plain
	}
	quoted, _ := json.Marshal(labels) // strings cannot fail
	return string(quoted)
}
