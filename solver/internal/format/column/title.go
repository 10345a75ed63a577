package column

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// parsedTitle is what a title says of its column.
type parsedTitle struct {
	meaning meaning
	words   []string
	// partial is set if the title has other words too, which may change its sense.
	partial bool
	// nameable is set if a node could be called so, as with "Site A" or "N1".
	nameable bool
}

// wrappers are the keys under which JSON and XML only group a record's values.
const wrappers = "data properties attributes attrs annotations params parameters metadata location position pos coordinates geo config"

// classify reads a title. One that is a path, such as "spans/0/start" or "source/id", goes by its last steps.
func classify(title string) parsedTitle {
	steps := strings.Split(title, "/")
	if len(steps) == 1 || strings.Contains(title, " ") {
		return classifyWords(titleWords(title))
	}

	last := titleWords(steps[len(steps)-1])
	owner := ownerOf(steps[:len(steps)-1])
	own := classifyWords(last)
	switch {
	case len(owner) == 0:
		return own
	case own.meaning == unknown || own.meaning >= id && own.meaning <= geometry && own.meaning != status:
		return classifyWords(slices.Concat(owner, last))
	}
	return own
}

// ownerOf returns the words of the step that a value belongs to. A list that is flattened has a 0 for its row.
func ownerOf(steps []string) []string {
	for i, step := range slices.Backward(steps) {
		words := titleWords(step)
		switch {
		case step == "0":
			return nil
		case !hasWord(words, wrappers):
			if i > 0 && isSide(steps[0]) && !isSide(step) {
				words = append(words, "of") // such as "start/phase/id", which is not the start's own
			}
			return words
		}
	}
	return nil
}

func isSide(step string) bool {
	m := classifyWords(titleWords(step)).meaning
	return m == from || m == to
}

// title is the words of a title, sorted by what they mean.
type title struct {
	all []string
	// core lacks the words that only say that the column names a node.
	core  []string
	found [meanings]bool
}

func classifyWords(words []string) parsedTitle {
	t := title{all: words}
	for _, word := range words {
		m := dictionary()[word]
		t.found[m] = true
		if m < id || m > site {
			t.core = append(t.core, word)
		}
	}
	if len(t.core) == 2 && slices.Contains(t.core, "end") && (t.found[from] || t.side() != unknown) {
		t.core = slices.DeleteFunc(t.core, func(word string) bool { return word == "end" }) // "A end"
		t.found[to] = false
	}

	c := t.asNode()
	if c.meaning == unknown {
		c.meaning = t.asValue()
		c.partial = c.meaning != risk && c.meaning != protects && slices.ContainsFunc(t.core, isUnknownWord)
	}
	if c.meaning == unknown {
		c = t.asPartialEnd()
	}
	c.words = words
	return c
}

func isUnknownWord(word string) bool {
	return dictionary()[word] == unknown && cell.Unit(word) == "" && !hasWord([]string{word}, "in of total "+linkWords)
}

// side is from or to if a letter says which end is meant.
func (t *title) side() meaning {
	first, second := hasWord(t.core, "a i"), hasWord(t.core, "b z j")
	switch {
	case first == second:
		return unknown
	case first:
		return from
	}
	return to
}

// asNode knows the titles of columns that name a node.
func (t *title) asNode() parsedTitle {
	single := len(t.core) == 1
	switch {
	case len(t.core) == 0:
		return parsedTitle{meaning: t.first(id, label, name, node, site)}
	case single && t.first(from, to, neighbours) != unknown:
		return parsedTitle{meaning: dictionary()[t.core[0]]}
	case single && len(t.all) > 1 && t.side() != unknown:
		return parsedTitle{meaning: t.side(), nameable: true}
	case len(t.all) > 1 && nodename.Digits(t.core[len(t.core)-1]) && (single || len(t.core) == 2 && (t.found[hop] || t.core[0] == "end")):
		return parsedTitle{meaning: hop, nameable: true}
	case single && (t.found[order] || hasWord(t.core, "hop step")):
		return parsedTitle{meaning: order}
	case single && t.found[hop] && t.core[0] != "n":
		return parsedTitle{meaning: hop}
	case t.found[node] && hasWord(t.core, "connected linked"):
		return parsedTitle{meaning: neighbours}
	}
	return parsedTitle{}
}

func (t *title) first(wanted ...meaning) meaning {
	for _, m := range wanted {
		if t.found[m] {
			return m
		}
	}
	return unknown
}

func (t *title) asValue() meaning {
	found := &t.found
	single := len(t.core) == 1
	counts := hasWord(t.all, "number no num nb count")
	switch {
	case found[lon] && found[lat]:
		return t.sided(geometry, fromPoint, toPoint)
	case found[lon]:
		return t.sided(lon, fromLon, toLon)
	case found[lat]:
		return t.sided(lat, fromLat, toLat)
	case t.namesRisks():
		return risk
	case hasWord(t.all, "protects") || found[protection] && slices.Contains([]string{"of", "for"}, t.all[len(t.all)-1]):
		return protects
	case found[aside]:
		return aside
	case found[unit] && (single || len(t.core) == 2 && dictionary()[t.core[0]] == km):
		return unit
	case found[wavelength]:
		return wavelength
	case found[regenerators] && !counts:
		return regenerators
	case found[lightpaths] && (!found[id] || counts), counts && slices.Contains(t.all, "lightpath") && !single:
		return lightpaths
	case found[protection] && t.first(km, cost, reported, id) == unknown:
		return protection
	case found[route] && t.first(id, name, km, cost, reported, weight) == unknown && !counts:
		return route
	case found[km] && (!single || !found[id]):
		return km
	case single && (found[id] || found[name] || !found[volume]) && (subjectOf(t.core) != "" || t.core[0] == "response"):
		return reference
	}

	if m := t.first(reported, cost, capacity, volume, installed, forbidden, equalizer, blocked, accepted); m != unknown {
		return m
	}
	if m := t.first(weight, status, x, y); m != unknown && (single || hasWord(t.core, "coord coordinate coordinates pos position request connection")) {
		return m
	}
	if found[geometry] {
		return t.sided(geometry, fromPoint, toPoint)
	}
	return unknown
}

// namesRisks is true for "shared risk group" and "duct id", but not for "duct length" or "risk score".
func (t *title) namesRisks() bool {
	return hasWord(t.core, riskWords) && !slices.ContainsFunc(t.all, func(word string) bool {
		return !nodename.Digits(word) && !hasWord([]string{word}, riskWords+" shared link group groups id ids name names no number list")
	})
}

// sided tells the position of a node from those of a pair's ends.
func (t *title) sided(own, first, second meaning) meaning {
	switch {
	case t.found[from] || hasWord(t.all, "a 1"):
		return first
	case t.found[to] || hasWord(t.all, "b z 2"):
		return second
	}
	return own
}

// asPartialEnd knows an end inside a longer title, such as "Node M-H Code (A)".
func (t *title) asPartialEnd() parsedTitle {
	switch {
	case len(t.all) < 2 || t.found[from] && t.found[to]:
		return parsedTitle{}
	case t.found[from] || t.found[to]:
		return parsedTitle{meaning: t.first(from, to), partial: true, nameable: true}
	case t.side() != unknown:
		return parsedTitle{meaning: t.side(), partial: true, nameable: true}
	case hasWord(t.all, linkWords) && t.first(id, name, label) != unknown:
		return parsedTitle{meaning: reference, partial: true}
	case t.found[id]:
		return parsedTitle{meaning: id, partial: true, nameable: true}
	}
	return parsedTitle{}
}

// number is the one that ends a title such as "node 2".
func (c parsedTitle) number() int {
	for _, word := range slices.Backward(c.words) {
		if n, err := strconv.Atoi(word); err == nil {
			return n
		}
	}
	return 0
}

// Number is the one in a title such as "node 2", or zero.
func Number(title string) int { return parsedTitle{words: Words(title)}.number() }

// Unit is the unit of length that a title names, as a key of draft.Units, or empty.
func Unit(title string) string {
	for _, word := range slices.Backward(titleWords(title)) {
		for unit, size := range draft.Units {
			if cell.Kilometres[word] == size {
				return unit
			}
		}
	}
	return ""
}

var plainRoles = map[meaning]Role{
	from: From, to: To, neighbours: Neighbours, km: Km, unit: Units, weight: Weight, volume: Volume, id: ID, name: Name, label: Name,
	lon: Lon, lat: Lat, x: X, y: Y, geometry: Geometry, cost: Cost, site: Site, equalizer: Equalizer, route: Route, risk: Risk,
}

// Suggest is the role that a title alone suggests, or Unused. It is exact if the title has no word that is not understood.
func Suggest(title string) (role Role, exact bool) {
	c := classify(title)
	if role, ok := plainRoles[c.meaning]; ok {
		return role, !c.partial
	}
	return Unused, false
}

// LatitudeFirst gives the order of a position's two numbers, if its title names both.
func LatitudeFirst(title string) (first, stated bool) {
	title = strings.ToLower(title)
	lat := strings.Index(title, "lat")
	lon := max(strings.Index(title, "lon"), strings.Index(title, "lng"))
	return lat < lon, lat >= 0 && lon >= 0
}

// IsPlainLength reports whether a title is the usual word for a length, so that a value that is no number is a fault.
func IsPlainLength(title string) bool {
	return hasWord([]string{strings.ToLower(title)}, "length distance dist")
}
