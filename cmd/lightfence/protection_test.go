package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/plan"
)

// crossed has a working lightpath and its backup, and a third that runs with each in turn. An equalizer at B or D parts the two meetings.
func crossed(t *testing.T, sites string) string {
	nodes := strings.NewReplacer("SITE", sites).Replace(`[{"id": "A"}, {"id": "B", "cost": 2 SITE}, {"id": "C"}, {"id": "D", "cost": 3 SITE}]`)
	return save(t, filepath.Join(t.TempDir(), "crossed.json"), `{"format": "lightfence", "version": 2, "nodes": `+nodes+`,
		"links": [{"id": "ab", "from": "A", "to": "B"}, {"id": "bc", "from": "B", "to": "C"}, {"id": "ad", "from": "A", "to": "D"},
			{"id": "dc", "from": "D", "to": "C"}, {"id": "db", "from": "D", "to": "B"}],
		"lightpaths": [{"id": "work", "route": ["A", "B", "C"]}, {"id": "spare", "route": ["A", "D", "C"], "protects": "work"},
			{"id": "cross", "route": ["A", "D", "B", "C"]}],
		"risks": [{"name": "bridge", "links": ["ab", "db"]}, {"name": "tunnel", "links": ["bc", "dc"]}]}`)
}

func TestAnswersSayWhatIsExposed(t *testing.T) {
	plan := crossed(t, "")
	lightfence(t, "eval", plan, "--json").has(`{"maxLAR": 3, "exposed": ["work"]}`)
	lightfence(t, "eval", plan, "--equalizers", "D", "--json").has(`{"exposed": []}`)
	lightfence(t, "eval", plan).prints("Of 1 protected connection, 1 is exposed")
	lightfence(t, "place", plan, "--target", "3").prints("1 is exposed", "--keep-protection protects")
	lightfence(t, "sweep", plan, "--csv", "-").prints("nodes,exposed", "3,0,0,yes,,1")
}

func TestKeepingProtectionHasAReasonAndACertificate(t *testing.T) {
	plan, proof := crossed(t, ""), filepath.Join(t.TempDir(), "proof.vipr")
	for _, method := range []string{"exact", "grasp", "greedy"} {
		lightfence(t, "place", plan, "--target", "3", "--keep-protection", "--method", method, "--json").has(`{"exposed": []}`)
	}
	lightfence(t, "place", plan, "--target", "3", "--keep-protection", "--proof", proof).
		prints("Nothing cheaper can hold it to 3 and keep protection", "A signal on cross along A → D → B → C hits work and its backup")
	lightfence(t, "check", proof, plan, "--target", "3", "--keep-protection").prints("is 2", "keeping protection")
	lightfence(t, "check", proof, plan, "--target", "3").fails(1, "stands for no attack")
	lightfence(t, "export", plan, "--format", "lp", "--target", "3", "--keep-protection").prints("It keeps protection", "x2 + x4 >= 1")
	lightfence(t, "place", plan, "--budget", "1", "--keep-protection").fails(1, "does not buy protection; raise the budget to 2")
}

func TestKeepingProtectionNamesWhatNoEqualizerCanProtect(t *testing.T) {
	answer := lightfence(t, "place", crossed(t, `, "site": "forbidden"`), "--keep-protection", "--json")
	answer.has(`{"cost": 0, "optimal": true, "exposed": ["work"]}`)
	answer.prints(`No equalizers can protect 1 connection, so keeping protection leaves out \"work\"`)
	lightfence(t, "place", kite(t), "--keep-protection", "--json").prints("--keep-protection has no effect without backups")
}

func TestRisksAndNodesFail(t *testing.T) {
	plan := crossed(t, "")
	lightfence(t, "stress", plan, "--risks", "--node-failures", "--csv", "-").prints(
		"Risk bridge,risk,,,2,2,1,0,,1,0", "Risk tunnel,risk,,,0,0,0,3,work | spare | cross,0,0", "Node D fails,node,,,2,2,1,0,,1,0")
	lightfence(t, "export", plan, "--format", "restoration-csv", "--risks").prints("work,covered,Risk bridge", "cross,moved,Risk bridge", "work,lost,Risk tunnel")
	lightfence(t, "stress", plan, "--cuts", "--keep-protection", "--json").has(`{"held": false, "exposed": 1, "avoidable": 1}`)
	lightfence(t, "place", plan, "--risks", "--node-failures").prints("after any single shared-risk failure or node failure", "2 shared risks and 4 node failures")
	lightfence(t, "stress", kite(t), "--risks").fails(1, "no shared risks")
}

// sketch saves a plan whose nodes are letters. A link is its two nodes and then any id. Small letters are forbidden sites.
func sketch(t *testing.T, links string, lightpaths ...plan.Lightpath) string {
	p := &plan.Plan{Format: plan.Format, Version: plan.Version2, Lightpaths: lightpaths}
	for link := range strings.FieldsSeq(links) {
		p.Links = append(p.Links, plan.Link{From: link[:1], To: link[1:2], ID: link[2:]})
	}
	for _, id := range along("", "ABCDEPQSTuvz", "").Route {
		node := plan.Node{ID: id}
		if id == strings.ToLower(id) {
			node.Site = plan.Forbidden
		}
		if slices.ContainsFunc(p.Links, func(l plan.Link) bool { return l.From == id || l.To == id }) {
			p.Nodes = append(p.Nodes, node)
		}
	}
	return savePlan(t, p)
}

func along(id, route, protects string) plan.Lightpath {
	return plan.Lightpath{ID: id, Route: strings.Split(route, ""), Protects: protects}
}

func TestScenariosAreWrittenThoughNamesRepeat(t *testing.T) {
	const links = "AB BC CD DA AC"
	lightfence(t, "stress", sketch(t, links, along("LP2", "ABC", ""), along("", "CD", ""), along("", "AC", "LP2")), "--write", t.TempDir()).
		prints("No protected connection is exposed")
	lightfence(t, "stress", sketch(t, links, along("w", "ABC", ""), along("b", "CD", ""), along("b", "AC", "w"), along("", "ADC", "w")), "--write", t.TempDir()).
		prints("No protected connection is exposed")
}

func TestUnnamedHopsOfAScenarioKeepTheirLinks(t *testing.T) {
	named := along("", "AB", "")
	named.Links = []string{"x"}
	other := sketch(t, "ABy ABx", along("", "AB", ""), named)
	lightfence(t, "stress", sketch(t, "ABx ABy", along("", "AB", "")), "--scenario", other, "--json").has(`{"worstMaxLAR": 1}`)
}

// Both paths pass C, and are restored on the same route if it fails.
func TestKeepingProtectionNamesWhatAScenarioExposes(t *testing.T) {
	file := sketch(t, "SA AC CB BT SD DC CE ET SP PQ QT", along("w", "SACBT", ""), along("b", "SDCET", "w"))
	const caveat = `In some scenario, such as "Node C fails", no equalizers can protect 1 connection, so keeping protection leaves out "w" there.`
	for _, command := range [][]string{{"place"}, {"sweep"}, {"design", "--max-moved", "0"}} {
		lightfence(t, append(command, file, "--node-failures", "--keep-protection", "--json")...).prints(strings.ReplaceAll(caveat, `"`, `\"`))
	}
	lightfence(t, "place", file, "--node-failures").prints("In the plan as it is, of 1 protected connection, none is exposed")
	lightfence(t, "stress", file, "--node-failures", "--keep-protection").
		prints("0 in the plan as it is, and at most 1 in a scenario", "Protection is kept as far as it can be")
}

// Of the two detours of x that are as short as any, the quieter one meets both paths with only forbidden sites in between.
func TestRestorationDoesNotEscapeKeepingProtection(t *testing.T) {
	busy := along("", "AC", "")
	file := sketch(t, "PQ PS SA AC CT TQ AB BD Du uT Sv vz zE EC vu",
		along("w", "SABDuT", ""), along("spare", "SvzECT", "w"), along("x", "PQ", ""), busy, busy, busy)
	cut := lightfence(t, "stress", file, "--cuts", "--restoration", "attack-aware", "--max-extra-hops", "0", "--keep-protection", "--json").
		object()["scenarios"].([]any)[0].(map[string]any)
	if cut["exposed"] != 1.0 || cut["avoidable"] != 1.0 {
		t.Errorf("the cut has %v, but an equalizer at A would protect w on the shortest detour", cut)
	}
}
