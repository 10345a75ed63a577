package main

import (
	"path/filepath"
	"strings"
	"testing"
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
