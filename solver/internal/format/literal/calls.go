package literal

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// The calls that change a graph by what is in no table. Each of adders gives it one link.
var (
	adders   = []string{"add_edge", "addedge", "add_link", "addlink"}
	changers = []string{"add_path", "add_cycle", "add_star", "remove_edge", "remove_node", "rmedge", "rmnode"}
)

// call looks at a name that a bracket follows. It passes the arguments if they make a row.
func (t *translator) call(p *program, name string) {
	name = strings.ToLower(local(name))
	adds := slices.Contains(adders, name)
	if p.first == "def" || !adds && !slices.Contains(changers, name) {
		return
	}

	t.tabular = true
	t.hasCalls = true
	p.isCode = true
	isRead := adds && t.callsOnly && t.arguments()
	if !isRead && t.change == draft.Nowhere {
		t.change = p.at
	}
}

// arguments writes (0, 1, km=40) as the row [0, 1, {"km": 40}], and reports whether all are plain values.
func (t *translator) arguments() bool {
	before := member{out: len(t.out), marks: len(t.marks)}
	t.mark()
	c := container{at: t.at, closer: ')'}
	t.at++
	t.out = append(t.out, '[')

	var v value
	for t.between(&c, &v) {
		if c.items > 0 {
			t.out = append(t.out, ',')
		}
		if c.items > 0 && !c.parted {
			v.noteComputed(t.at)
		}
		c.items++
		c.parted = false
		t.argument(&c, &v)
	}

	if v.computed > 0 || c.items < 2 {
		t.discard(before)
		return false
	}
	if c.isDict {
		t.out = append(t.out, '}')
	}
	t.out = append(t.out, "],"...)
	return true
}

func (t *translator) argument(c *container, v *value) {
	ahead := t.cursor
	name := ahead.word()
	ahead.skipSpace()

	switch {
	case name != "" && ahead.accept("="):
		if !c.isDict {
			t.out = append(t.out, '{')
		}
		c.isDict = true
		t.out = append(appendString(t.out, name), ':')
		t.cursor = ahead
		t.skipLines()
	case c.isDict:
		v.noteComputed(t.at)
	}
	t.item(v, 1)
}
