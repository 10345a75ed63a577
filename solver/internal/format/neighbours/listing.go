package neighbours

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// Listing is an object or a list with an entry for each node.
type Listing struct {
	value jsondoc.Value
	name  string
	// idKey holds a node's id in a list of records, and listKey its neighbours. Either is empty if the entries have none.
	idKey, listKey string
	// paired is set for a list of pairs, each of a node and its neighbours.
	paired bool
	roles  map[string]column.Role
	evidence
}

type entry struct {
	at int
	id string
	// about is the node's record, if it has one.
	about, list jsondoc.Value
}

type neighbour struct {
	at int
	// name is empty if the item names no node.
	name string
	// details is a number or an object, if there are any.
	details jsondoc.Value
}

// role remembers what a key suggests, since the same few recur.
func (l *Listing) role(key string) column.Role {
	role, known := l.roles[key]
	if !known {
		role, _ = column.Suggest(key)
	}
	if len(l.roles) < draft.MaxNodes {
		l.roles[key] = role
	}
	return role
}

// findListKey returns the key under which the first records keep their neighbours, or "".
func findListKey(value jsondoc.Value) string {
	const sampled = 16
	found, records := "", 0
	for _, record := range keyed(value) {
		members := 0
		for key, member := range record.Members() {
			switch {
			case !member.IsArray() && !member.IsObject():
			case saysNeighbours(key):
				return key
			case found == "" && column.HasWord(key, "links edges connections connects connected peers successors targets to"):
				found = key
			}
			members++
			if members == sampled*sampled {
				break
			}
		}
		records++
		if records == sampled {
			break
		}
	}
	return found
}

func saysNeighbours(name string) bool {
	role, _ := column.Suggest(name)
	return role == column.Neighbours || column.HasWord(name, "adj adjacency adjacencies adjlist neighbours neighbors neighbour neighbor nbrs")
}

// keyed yields the members of an object, or the items of a list with their positions.
func keyed(value jsondoc.Value) iter.Seq2[string, jsondoc.Value] {
	if value.IsObject() {
		return value.Members()
	}
	return func(yield func(string, jsondoc.Value) bool) {
		for i, item := range value.Items() {
			if !yield(strconv.Itoa(i), item) {
				return
			}
		}
	}
}

func (l *Listing) entries() iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for key, value := range keyed(l.value) {
			e := entry{at: value.At, id: spelling(key), list: value}
			if l.paired {
				pair := l.item(value)
				e.id, e.list = pair.name, pair.details
			}
			if l.listKey != "" && value.IsObject() {
				e.about, e.list = value, value.Get(l.listKey)
			}
			if l.idKey != "" {
				e.id = nameOf(value.Get(l.idKey))
			}
			if !yield(e) {
				return
			}
		}
	}
}

func (l *Listing) neighbours(list jsondoc.Value) iter.Seq[neighbour] {
	return func(yield func(neighbour) bool) {
		for key, value := range keyed(list) {
			n := neighbour{at: value.At, name: spelling(key), details: value}
			if list.IsArray() {
				n = l.item(value)
			}
			if !yield(n) {
				return
			}
		}
	}
}

// item reads "B", ["B", 40], {"B": 40} or {"to": "B", "km": 40}.
func (l *Listing) item(item jsondoc.Value) neighbour {
	n := neighbour{at: item.At, name: nameOf(item)}
	if item.IsArray() && item.Len() == 2 {
		n.name = nameOf(item.First())
		for _, last := range item.Items() {
			n.details = last
		}
	}

	// A key that says "neighbour" or "to" outranks a plain id, which may be the link's.
	naming := []column.Role{column.Neighbours, column.To, column.Name, column.ID}
	for key, member := range item.Members() {
		role := l.role(key)
		if strings.EqualFold(key, "node") {
			role = column.To
		} else if strings.EqualFold(key, l.idKey) {
			role = column.Name
		}

		if rank := slices.Index(naming, role); rank >= 0 && nameOf(member) != "" {
			n.name, n.details = nameOf(member), item
			naming = naming[:rank]
		} else if item.Len() == 1 {
			n.name, n.details = spelling(key), member
		}
	}
	return n
}

// nameOf is empty for a value that is no name.
func nameOf(value jsondoc.Value) string {
	if value.IsObject() || value.IsArray() {
		return ""
	}
	return spelling(value.Text())
}

func spelling(name string) string { return nodename.WholeNumber(strings.TrimSpace(name)) }
