package record

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// value is a text, a record of named values, or a list of records. JSON and XML are both brought into this form.
type value struct {
	name, text string
	at         int32
	isList     bool
	inner      []value
}

func (v *value) isRecord() bool { return !v.isList && v.inner != nil }

func (v *value) get(names ...string) *value {
	for _, name := range names {
		if i := slices.IndexFunc(v.inner, func(field value) bool { return field.name == name }); i >= 0 {
			return &v.inner[i]
		}
	}
	return &value{}
}

// budget counts the values of a document against their limit.
type budget struct {
	*draft.Origin
	values int
}

func (b *budget) spend(at int) bool {
	b.values++
	return b.Within(at, b.values, draft.MaxValues, "values in records")
}
