package column

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// meaning is what a word or a title says. It is finer than a Role, since the rest of the table has a say in that.
type meaning int

const (
	unknown meaning = iota
	from
	to
	neighbours
	hop   // "node 2", "via"
	order // a row's place on its route
	route
	protection
	protects // the id of a backup's working lightpath
	risk
	regenerators
	reference // the id of a link, a demand or a lightpath
	km
	unit // of a length or a volume
	volume
	lightpaths // how many a demand wants
	weight     // a length or a volume
	capacity   // a volume, if the rows are demands
	accepted
	blocked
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
	geometry
	fromPoint
	toPoint
	cost
	installed
	forbidden
	equalizer
	reported   // a figure in Lightfence's own tables
	wavelength // or another part of the spectrum
	aside      // what is never a node or a length, such as a time or a port
	meanings
)

// vocabulary holds the words of titles, in the commonest languages.
//
//nolint:misspell // not all are English
var vocabulary = map[meaning]string{
	from: "from source src origin orig start ingress sender head origem origen origine de desde da von quelle sorgente " +
		"fonte depart van od zrodło откуда источник 起点 始点 源 源节点",
	to: "to target tgt dst dest destination end egress receiver tail sink destino destinazione hacia hasta para vers nach ziel " +
		"senke arrivee naar do cel куда 终点 終点 目的 目的节点 宿节点",
	neighbours: "neighbours neighbors neighbour neighbor adjacent vizinhos vecinos voisins nachbarn",
	order:      "seq sequence order",
	hop:        "via hop stop step transit intermediate n",
	route:      "route routes path paths routing ruta rota caminho camino chemin itineraire percorso pfad weg маршрут 路径",
	protection: "protection protect protecting backup secondary spare standby protecao proteccion secours",
	regenerators: "regenerator regenerators regeneration regenerations regenerated regen regens " +
		"regenerador regeneradores",
	km: "km kms kilometres kilometers length lenght len distance distances dist miles distancia distanza entfernung distanz lange laenge " +
		"longueur lunghezza comprimento afstand długosc odległosc длина расстояние 距离 距離 长度",
	volume: "demand demands traffic volume erlang erlangs gbps gbit gb mbps mbit tbps bitrate rate flow amount demanda trafego " +
		"trafico trafic demande verkehr bedarf traffico domanda трафик",
	unit:       "unit units uom einheit unite unidad unidade",
	lightpaths: "lightpaths",
	weight:     "weight value w size peso poids gewicht wert valor valeur",
	capacity:   "capacity bandwidth bw datarate linerate capacidade capacidad capacite kapazitat bandbreite",
	accepted:   "pass passed accepted accept established success successful served provisioned allocated admitted feasible routed",
	blocked:    "blocked block blocking rejected failed dropped refused denied bloqueado bloqueada bloque",
	id:         "id uid uuid uri key code index idx no nr num number",
	node: "node nodes vertex roadm oxc pop office station point endpoint endpoints router switch device hub knoten noeud nœud nodo nodos " +
		"узел 节点",
	name:      "name city town location place nome nombre nom cidade ciudad ville stadt ort standort citta город",
	label:     "label",
	site:      "site",
	status:    "status state result outcome",
	lon:       "lon lng long longitude longitud longitudine langengrad долгота 经度 経度",
	lat:       "lat latitude latitud latitudine breitengrad breite широта 纬度 緯度",
	x:         "x",
	y:         "y",
	geometry:  "wkt geometry geom coordinates coords position pos",
	cost:      "cost costs price capex custo costo coste cout prix kosten preis",
	installed: "installed",
	forbidden: "forbidden",
	equalizer: "equalizer equaliser equalizers",
	reported:  "load radius hops",
	wavelength: "wavelength wavelengths wave waves lambda lambdas slot slots channel channels frequency freq spectrum fs fsu " +
		"core cores color colour",
	aside: "time date year arrival departure duration holding port ports interface contact type class db loss delay latency " +
		"attenuation dispersion osnr snr gsnr prob probability modulation version baud per reversed",
}

// dictionary is made at its first use, since the page and each worker would otherwise make it as they start.
var dictionary = sync.OnceValue(func() map[string]meaning {
	all := map[string]meaning{}
	for m, list := range vocabulary {
		for _, word := range strings.Fields(list) {
			all[nodename.Fold(word)] = m
		}
	}
	return all
})

// The words that say what a whole table holds.
//
//nolint:misspell // not all are English
const (
	linkWords = "link links edge edges topology adjacency adj fibre fibres fiber fibers span spans cable cables distance distances km " +
		"arc arcs edgelist adjlist enlace enlaces topologia"
	demandWords = "demand demands traffic traffics request requests service services tm trf commodities demandas"
	riskWords   = "srlg srlgs srg srgs risk risks duct ducts conduit conduits trench trenches"
	routeWords  = "lightpath lightpaths lp route routes path paths"
	nodeWords   = "node nodes vertex vertices site sites city cities device devices switches roadms pops stations coordinates locations nodos"
)

func hasWord(words []string, list string) bool {
	for word := range strings.FieldsSeq(list) {
		if slices.Contains(words, word) {
			return true
		}
	}
	return false
}

// HasWord reports whether a name has one of the words in a list, which spaces part.
func HasWord(name, list string) bool { return hasWord(Words(name), list) }

// subjectOf is links, demands or routes. It is empty if the words name none of them, or several.
func subjectOf(words []string) (subject draft.Role) {
	subjects := [...]draft.Role{draft.AsLinks, draft.AsDemands, draft.AsRoutes}
	for i, list := range [...]string{linkWords, demandWords, routeWords} {
		if !hasWord(words, list) {
			continue
		}
		if subject != "" {
			return ""
		}
		subject = subjects[i]
	}
	return subject
}

// Subject is what the name or short title of a table says that it holds, or empty. Of a path, the last step counts.
func Subject(name string) draft.Role {
	const shortTitle = 8
	step := name[strings.LastIndexByte(name, '/')+1:]
	words := Words(step)
	if len(words) > shortTitle && strings.Contains(step, " ") {
		return ""
	}
	if subject := subjectOf(words); subject != "" || !hasWord(words, nodeWords) {
		return subject
	}
	return draft.AsNodes
}

// Words splits "srcNode_1 (km)" into src, node, 1 and km.
func Words(text string) []string {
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
	return strings.FieldsFunc(nodename.Fold(spaced.String()), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// titleWords also parts the words of a title that are run together, as in "fromnode" and "distancekm".
func titleWords(title string) (words []string) {
	for _, word := range Words(title) {
		words = append(words, splitCompound(word)...)
	}
	return words
}

func splitCompound(word string) []string {
	const shortest = 2
	if isKnown(word) {
		return []string{word}
	}
	for cut := shortest; cut <= len(word)-shortest; cut++ {
		first, second := word[:cut], word[cut:]
		if isKnown(first) && isKnown(second) && max(len(first), len(second)) > shortest {
			return []string{first, second}
		}
	}

	stem := word[:len(word)-1]
	if (stem == "node" || stem == "site") && strings.ContainsAny(word[len(stem):], "abzij") {
		return []string{stem, word[len(stem):]}
	}
	if measure, found := strings.CutSuffix(word, "inkm"); found && dictionary()[measure] == km {
		return []string{measure, "km"}
	}
	return []string{word}
}

func isKnown(word string) bool {
	return dictionary()[word] != unknown || hasWord([]string{word}, "link fibre fiber span edge")
}
