package neighbours

import (
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// evidence is what tells neighbours from other lists, such as routes, positions and the ends of links.
type evidence struct {
	// listed has the nodes with an entry, and named those that are someone's neighbour.
	listed, named map[string]bool
	// pairs has the first entries' nodes with each of their neighbours.
	pairs map[[2]string]bool
	// mentions counts all neighbours. Of those, loops are the node itself, and detailed have a number or an object.
	mentions, loops, detailed int
	// numbers counts those written as "B": 40, and volumes those whose object has traffic but no length.
	numbers, volumes int
	// allTwo is set if each entry has two neighbours, as a position or a link would.
	allTwo bool
	// doubted is set if the lists could as well be routes.
	doubted bool
}

// Find returns the listing that a value is, or nil. The name is the value's key, or the file's name.
func Find(name string, value jsondoc.Value) *Listing {
	l := &Listing{value: value, name: name, listKey: findListKey(value), roles: map[string]column.Role{}}
	idKeys := []string{""}
	if value.IsArray() && l.listKey != "" {
		idKeys = l.idKeys(value.First())
	}

	if first := value.First(); first.IsArray() {
		pair := l.item(first)
		l.paired = pair.name != "" && (pair.details.IsArray() || pair.details.IsObject())
	}

	for _, l.idKey = range idKeys {
		if l.survey() && l.convinces() {
			return l
		}
	}
	return nil
}

// idKeys returns the keys of a record that might hold the id by which its neighbours know it. The empty key is its position.
func (l *Listing) idKeys(record jsondoc.Value) []string {
	const most = 4
	var keys []string
	for key, member := range record.Members() {
		role := l.role(key)
		names := role == column.ID || role == column.Name || role == column.From || strings.EqualFold(key, "node") || strings.EqualFold(key, "vertex")
		if names && nameOf(member) != "" && len(keys) < most {
			keys = append(keys, key)
		}
	}
	return append(keys, "")
}

// survey reports whether the value has the form of a listing. Past a limit it stops, and leaves the fault to reading.
func (l *Listing) survey() bool {
	l.evidence = evidence{listed: map[string]bool{}, named: map[string]bool{}, pairs: map[[2]string]bool{}, allTwo: true}
	for e := range l.entries() {
		if e.id == "" || e.list.Exists() && !e.list.IsArray() && !e.list.IsObject() {
			return false
		}
		l.listed[e.id] = true
		l.allTwo = l.allTwo && e.list.Len() == 2

		for n := range l.neighbours(e.list) {
			if l.mentions > draft.MaxLinks {
				break
			}
			if !l.weigh(e, n) {
				return false
			}
		}
		if len(l.listed) > draft.MaxNodes {
			break
		}
	}
	return l.mentions > 0
}

func (l *Listing) weigh(e entry, n neighbour) bool {
	_, isAmount := amount(n.details)
	if n.name == "" || !isAmount && !n.details.IsObject() {
		return false
	}

	l.mentions++
	l.named[n.name] = true
	l.pairs[[2]string{e.id, n.name}] = true
	if n.name == e.id {
		l.loops++
	}
	if n.details.Exists() || e.list.IsObject() {
		l.detailed++
	}
	if isAmount && e.list.IsObject() {
		l.numbers++
	}
	if l.member(n.details, column.Volume).Exists() && !l.member(n.details, column.Km).Exists() && !l.member(n.details, column.Weight).Exists() {
		l.volumes++
	}
	return true
}

func (l *Listing) member(object jsondoc.Value, role column.Role) jsondoc.Value {
	for key, member := range object.Members() {
		if l.role(key) == role {
			return member
		}
	}
	return jsondoc.Value{}
}

// amount reads the figure of a pair. It is zero for the marks of no link.
func amount(value jsondoc.Value) (number float64, ok bool) {
	if value.IsObject() || value.IsArray() {
		return 0, false
	}
	switch text := strings.ToLower(value.Text()); text {
	case "true":
		return 1, true
	case "false", "infinity", "inf", "-1":
		return 0, true
	default:
		number, ok = draft.Number(text)
		return number, ok || draft.Blank(text)
	}
}

func (l *Listing) convinces() bool {
	known := 0
	for name := range l.named {
		if l.listed[name] {
			known++
		}
	}
	mostKnown := 2*known >= len(l.named)
	plain := l.loops == 0 && len(l.pairs) == l.mentions
	says := saysNeighbours(l.name) || saysNeighbours(l.listKey)
	isList := l.value.IsArray() && !l.paired

	switch {
	case column.Subject(l.name) == draft.AsRoutes:
		return false
	case isList && l.listKey == "":
		// A list of lists is more often a table. Its entries go by position, so every neighbour must have one.
		isWrapped := l.detailed == l.mentions
		return plain && known == len(l.named) && (isWrapped || l.isMutual() && len(l.listed) > 2 || says && !l.allTwo)
	case isList:
		return mostKnown && (says || l.loops == 0 && (l.isMutual() || !l.areNumbered())) || says && known == 0 && l.areAlike()
	case says && l.listKey != "":
		return true
	case l.detailed == l.mentions:
		return mostKnown || known > 0 && column.HasWord(l.name, "graph topology network") || l.areAlike()
	case !plain && !says:
		return mostKnown && l.isMutual() && 4*l.loops < len(l.listed) && !l.areNumbered()
	case !l.areNumbered():
		return mostKnown || known > 0 && (says || column.HasWord(l.name, "graph topology network")) || l.areAlike()
	case !mostKnown:
		return false
	case l.isMutual() || says && plain:
		return true
	case l.allTwo || !plain:
		return false
	}
	l.doubted = !l.isRising() && !column.HasWord(l.name, "graph topology network") && column.Subject(l.name) != draft.AsDemands
	return true
}

// isMutual reports whether nearly every neighbour names the node in turn.
func (l *Listing) isMutual() bool {
	mutual := 0
	for pair := range l.pairs {
		if l.pairs[[2]string{pair[1], pair[0]}] {
			mutual++
		}
	}
	return 10*mutual >= 9*len(l.pairs)
}

// isRising reports whether each link stands once, at its end with the lower number.
func (l *Listing) isRising() bool {
	for pair := range l.pairs {
		from, _ := strconv.Atoi(pair[0])
		to, _ := strconv.Atoi(pair[1])
		if from >= to {
			return false
		}
	}
	return true
}

func (l *Listing) areNumbered() bool {
	for name := range l.named {
		if _, isNumber := draft.Number(name); !isNumber {
			return false
		}
	}
	return true
}

// areAlike reports whether all names are of one series, such as A, B, C or N1, N2, N3.
func (l *Listing) areAlike() bool {
	stems := map[string]bool{}
	for _, names := range []map[string]bool{l.listed, l.named} {
		for name := range names {
			stem := strings.TrimRight(name, "0123456789")
			if len(name) == 1 && 'A' <= name[0] && name[0] <= 'Z' {
				stem = "a capital"
			}
			stems[stem] = true
		}
	}
	return len(stems) == 1 && !stems[""]
}
