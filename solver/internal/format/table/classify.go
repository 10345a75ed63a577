package table

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// classify returns a header's meaning. It is weak if a node could be called so, as with "Site A" or "N1".
func classify(header string) (m meaning, weak bool) {
	all := words(header)
	var found [meanings]bool
	// core lacks the words that only say that the column names a node.
	var core []string
	for _, word := range all {
		m := dictionary[word]
		if found[m] = true; m < id || m > site {
			core = append(core, word)
		}
	}
	if len(core) == 2 && slices.Contains(core, "end") {
		core = slices.DeleteFunc(core, func(word string) bool { return word == "end" }) // "A end"
	}
	if m, weak := classifyNode(all, core, &found); m != unknown {
		return m, weak
	}
	switch {
	case found[lon] != found[lat]:
		return classifyCoordinate(all, &found), false
	case found[lon] || hasWord(all, "per db loss delay reversed baud"):
		return unknown, false
	case found[lightpaths] && !found[id] || found[lightpaths] && hasWord(all, "number no num"):
		return lightpaths, false
	case len(core) == 1 && found[route] && !found[id] && !found[name], len(core) == 2 && found[route] && hasWord(all, "sequence shortest primary working list"):
		return route, false
	case found[km] && (len(core) > 1 || !found[id]):
		return km, false
	case len(core) == 1 && (found[id] || found[name] || !found[volume]) && (roleIn(core) != "" || core[0] == "response"):
		return reference, false
	}
	for _, m := range []meaning{reported, cost, capacity, volume, installed, forbidden, equalizer} {
		if found[m] {
			return m, false
		}
	}
	for _, m := range []meaning{weight, passed, status, x, y} {
		if found[m] && (len(core) == 1 || hasWord(core, "coord coordinate pos position")) {
			return m, false
		}
	}
	return unknown, false
}

func classifyCoordinate(all []string, found *[meanings]bool) meaning {
	axes := [2]meaning{lon, lat}
	if found[from] || hasWord(all, "a 1") {
		axes = [2]meaning{fromLon, fromLat}
	} else if found[to] || hasWord(all, "b z 2") {
		axes = [2]meaning{toLon, toLat}
	}
	if found[lon] {
		return axes[0]
	}
	return axes[1]
}

// classifyNode knows the headers of columns that name a node.
func classifyNode(all, core []string, found *[meanings]bool) (m meaning, weak bool) {
	switch {
	case len(core) == 0:
		for _, m := range []meaning{id, label, name, node, site} {
			if found[m] {
				return m, false
			}
		}
	case len(core) == 1 && (found[from] || found[to]) && dictionary[core[0]] != unknown:
		return dictionary[core[0]], false
	case len(all) > 1 && len(core) == 1 && (core[0] == "a" || core[0] == "i"):
		return from, true
	case len(all) > 1 && len(core) == 1 && (core[0] == "b" || core[0] == "z" || core[0] == "j"):
		return to, true
	case len(all) > 1 && draft.Digits(core[len(core)-1]) && (len(core) == 1 || len(core) == 2 && found[hop]):
		return hop, true
	case len(core) == 1 && (found[order] || hasWord(core, "hop step")):
		return order, false
	case len(core) == 1 && found[hop] && core[0] != "n":
		return hop, false
	}
	return unknown, false
}
