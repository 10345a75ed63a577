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
	fromLon
	fromLat
	toLon
	toLat
	x
	y
	cost
	installed
	forbidden
	equalizer
	reported // a figure in Lightfence's own tables
	meanings
)

// vocabulary holds the words of headers, in the commonest languages.
//
//nolint:misspell // not all are English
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
