package literal

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/attribute"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// head is how much of a text decides whether it holds such values.
const head = 1 << 16

// translator writes an object with a member for each list, matrix or dict in the text.
type translator struct {
	cursor
	origin *draft.Origin
	out    []byte
	// marks lead from places in out back to those in the text.
	marks []mark

	// names has the members written so far, and tables those of them that hold rows.
	names, tables []string
	// unnamed is where the first member's value starts in out, if it has no name of its own.
	unnamed int
	// constants has the JSON of each variable that was given a plain value.
	constants map[string]string
	// rows are those that stand on lines of their own just now, and hadRows is set once some made a table.
	rows    *looseRows
	hadRows bool

	// foreign is set once something was seen that JSON does not allow, and matlab if it was MATLAB's.
	foreign, matlab bool
	// inDict is set inside a dict, where a missing comma is a slip in JSON and not how NumPy prints.
	inDict bool
	// hasCalls is set once a call has changed a graph, and callsOnly while nothing but such calls is written.
	hasCalls, callsOnly bool
	// tabular is set once something had the form of a table, even a faulty one.
	tabular bool
	// plainLines counts the lines that are neither code nor values, and stray is where a row with other text beside it starts.
	plainLines, stray int
	// change is where the program first goes on to alter a table or a graph.
	change   int
	computed attribute.Names
}

type mark struct{ out, text int32 }

func newTranslator(origin *draft.Origin, text, opening string) *translator {
	return &translator{
		cursor: cursor{text: text}, origin: origin, out: []byte(opening), constants: map[string]string{},
		stray: draft.Nowhere, change: draft.Nowhere,
	}
}

func translate(origin *draft.Origin, text string) *translator {
	t := newTranslator(origin, text, "{")
	t.statements()
	t.out = append(t.out, '}')
	return t
}

// translateCalls makes a list of the calls that add links, for a program that has no table.
func translateCalls(origin *draft.Origin, text string) *translator {
	t := newTranslator(origin, text, `{"edges":[`)
	t.callsOnly = true
	t.statements()
	if len(t.marks) == 0 {
		origin.Failf(t.change, "the program works out its links, and Lightfence runs no program; print them, as with print(G.edges(data=True))")
	}
	t.out = append(t.out, "]}"...)
	return t
}

// Is reports whether text holds a table as such a value. Text that starts like JSON must have something that JSON lacks.
func Is(text string, startsLikeJSON bool) bool {
	const fewTitles = 8
	text = text[:min(len(text), head)]
	if !strings.ContainsAny(text, "[({=*") && !strings.Contains(text, "Column") {
		return false
	}

	t := translate(draft.NewOrigin("", 0, nil), text)
	if startsLikeJSON {
		return t.tabular && t.foreign
	}
	return t.tabular && t.plainLines <= max(fewTitles, strings.Count(text, "\n")/2)
}

// ToJSON returns the text's only value if that has no name, or else an object of its variables, and the name of the language.
// From here on the origin's Place takes offsets into the JSON.
func ToJSON(origin *draft.Origin, text string) (json, language string) {
	t := translate(origin, text)
	if len(t.tables) == 0 && t.hasCalls && origin.Err == nil {
		t = translateCalls(origin, text)
	}
	if t.stray != draft.Nowhere && t.hadRows {
		origin.Failf(t.stray, "the line is not a row like the others; write it like (0, 1, 40), or delete it")
	}
	if t.change != draft.Nowhere {
		line, _, _ := strings.Cut(text[t.change:], "\n")
		origin.Caveatf("Read only the values that are written out. The program was not run, so %s (%.40q) had no effect.", origin.Place(t.change), line)
	}
	if len(t.computed) > 0 {
		origin.Caveatf("These lists are worked out by the program, and were not read: %s.", draft.Quoted(t.computed))
	}

	if len(t.names) == 1 && t.unnamed > 0 {
		copy(t.out, strings.Repeat(" ", t.unnamed))
		t.out = t.out[:len(t.out)-1]
	}
	inText, marks := origin.Place, t.marks
	origin.Place = func(at int) string {
		after, _ := slices.BinarySearchFunc(marks, at+1, func(m mark, at int) int { return cmp.Compare(int(m.out), at) })
		if after == 0 {
			return inText(0)
		}
		return inText(int(marks[after-1].text))
	}

	if t.matlab {
		return string(t.out), "MATLAB"
	}
	return string(t.out), "Python"
}

// mark ties what is written next to the cursor.
func (t *translator) mark() {
	if t.origin.Within(t.at, len(t.marks)+1, draft.MaxContainers, "lists and keys") {
		t.marks = append(t.marks, mark{out: int32(len(t.out)), text: int32(t.at)})
	}
}

// member is one that has been begun, and can still be taken back.
type member struct {
	name       string
	out, marks int
	// value is where the value starts in out.
	value int
	named bool
}

func (t *translator) begin(name string) member {
	m := member{name: name, out: len(t.out), marks: len(t.marks), named: name != ""}
	if name == "" {
		m.name = "the list"
	}
	if slices.Contains(t.names, m.name) {
		m.name += " #" + strconv.Itoa(len(t.names)+1)
	}

	if len(t.names) > 0 {
		t.out = append(t.out, ',')
	}
	t.out = append(appendString(t.out, m.name), ':')
	m.value = len(t.out)
	return m
}

func (t *translator) discard(m member) {
	t.out, t.marks = t.out[:m.out], t.marks[:m.marks]
}

func (t *translator) keep(m member, isTable bool) {
	const mostTables = 100
	if t.callsOnly || !isTable && len(t.names) >= mostTables {
		t.discard(m)
		return
	}

	if len(t.names) == 0 && !m.named {
		t.unnamed = m.value
	}
	t.names = append(t.names, m.name)
	if isTable {
		t.tabular = true
		t.tables = append(t.tables, m.name)
		t.origin.Within(t.at, len(t.tables), mostTables, "tables")
	}
}
