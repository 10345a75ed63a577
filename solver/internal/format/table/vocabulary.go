package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// meaning is what a column holds.
type meaning int

const (
	unknown meaning = iota
	from
	to
	hop   // "node 2", "via"
	order // a row's place on its route
	route
	reference // the id of a link, a demand or a lightpath
	km
	volume
	lightpaths // how many a demand wants
	weight     // a length or a volume
	capacity   // a volume, if the rows are demands
	passed     // GNPy's verdict on a request
	id
	node
	name
	label
	site // a name, or whether an equalizer may stand there
	status
	lon
	lat
	x
	y
	cost
	installed
	forbidden
	equalizer
	reported // a figure in Lightfence's own tables
	meanings
)

// vocabulary holds the words of headers, folded, in the languages that files were found in.
var vocabulary = map[meaning]string{
	from: "from source src origin orig start ingress sender head origem origen origine de desde da von quelle sorgente " +
		"fonte depart van od zrodło откуда источник 起点 始点 源",
	to: "to target dst dest destination end egress receiver tail sink destino destinazione hacia hasta para vers nach ziel " +
		"senke arrivee naar do cel куда 终点 終点 目的",
	order: "seq sequence order",
	hop:   "via hop stop step transit intermediate n",
	route: "route routes path paths routing ruta rota caminho camino chemin itineraire percorso pfad weg маршрут",
	km: "km kms kilometres kilometers length len distance distances dist miles distancia distanza entfernung distanz lange laenge " +
		"longueur lunghezza comprimento afstand długosc odległosc длина расстояние 距离 距離 长度",
	volume: "demand demands traffic volume erlang erlangs gbps gbit gb mbps mbit tbps bitrate rate flow amount demanda trafego " +
		"trafico trafic demande verkehr bedarf traffico domanda трафик",
	lightpaths: "lightpaths",
	weight:     "weight value w peso poids gewicht wert valor valeur",
	capacity:   "capacity bandwidth bw capacidade capacidad capacite kapazitat bandbreite",
	passed:     "pass",
	id:         "id uid key code index idx no nr num number",
	node: "node nodes vertex roadm pop office station point endpoint router switch knoten noeud nœud nodo nodos узел " +
		"节点",
	name:      "name city town location place nome nombre nom cidade ciudad ville stadt ort standort citta город",
	label:     "label",
	site:      "site",
	status:    "status state",
	lon:       "lon lng long longitude longitud longitudine langengrad долгота 经度 経度",
	lat:       "lat latitude latitud latitudine breitengrad breite широта 纬度 緯度",
	x:         "x",
	y:         "y",
	cost:      "cost costs price capex custo costo coste cout prix kosten preis",
	installed: "installed",
	forbidden: "forbidden",
	equalizer: "equalizer equaliser equalizers",
	reported:  "load radius hops",
}

var dictionary = func() map[string]meaning {
	all := map[string]meaning{}
	for m, list := range vocabulary {
		for _, word := range strings.Fields(list) {
			all[draft.Fold(word)] = m
		}
	}
	return all
}()

const (
	linkWords   = "link links edge edges topology adjacency adj fibre fibres fiber fibers span spans cable cables distance distances km"
	demandWords = "demand demands traffic traffics request requests service services tm trf"
	routeWords  = "lightpath lightpaths lp route routes path paths"
)

func hasWord(words []string, list string) bool {
	for word := range strings.FieldsSeq(list) {
		if slices.Contains(words, word) {
			return true
		}
	}
	return false
}

// roleIn is empty if the words name no role, or several.
func roleIn(words []string) (role draft.Role) {
	for named, list := range map[draft.Role]string{draft.AsLinks: linkWords, draft.AsDemands: demandWords, draft.AsRoutes: routeWords} {
		if hasWord(words, list) {
			if role != "" {
				return ""
			}
			role = named
		}
	}
	return role
}

// words splits "srcNode_1 (km)" into src, node, 1 and km.
func words(text string) []string {
	const longest = 120
	var spaced strings.Builder
	last := ' '
	for _, r := range text[:min(len(text), longest)] {
		if unicode.IsLower(last) && unicode.IsUpper(r) || unicode.IsDigit(last) != unicode.IsDigit(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		last = r
	}
	return strings.FieldsFunc(draft.Fold(spaced.String()), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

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
	isEnd := found[from] || found[to] || hasWord(all, "a b z 1 2")
	switch {
	case found[lon] && !isEnd && !found[lat]:
		return lon, false
	case found[lat] && !isEnd && !found[lon]:
		return lat, false
	case found[lon] || found[lat] || hasWord(all, "per db loss delay reversed baud"):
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
