package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/gml"
	"github.com/lightfence/lightfence/solver/internal/format/graphml"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/internal/format/report"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

const (
	twinLinks = "link,from,to,km\na,A,B,10\nb,A,B,20\nc,B,C,30\nd,A,C,40\n"
	twinPlan  = `{"format": "lightfence", "version": 2, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
"links": [{"id": "a", "from": "A", "to": "B", "km": 10}, {"id": "b", "from": "B", "to": "A", "km": 20}, {"id": "c", "from": "B", "to": "C"}],
"lightpaths": [{"id": "W", "route": ["A", "B", "C"], "links": ["b", "c"]},
{"id": "P", "route": ["A", "B", "C"], "links": ["a", "c"], "protects": "W"}],
"risks": [{"name": "Rhine, east", "links": ["a", "b"]}, {"name": "Duct 1", "links": ["b", "c"]}]}`
	bothWays = `graph [ node [ id 0 ] node [ id 1 ] node [ id 2 ]
edge [ source 0 target 1 ] edge [ source 1 target 0 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]`
	twinPlanBuilt = "v2 a b c; W[b c] P[a c]>W; Rhine, east[a b] Duct 1[b c]"
	twinNet2Plan  = `<network version="6"><node id="1" name="A"/><node id="2" name="B"/><layer name="WDM">
<link id="3" originNodeId="1" destinationNodeId="2" bidirectionalPairId="6"/><link id="4" originNodeId="1" destinationNodeId="2" bidirectionalPairId="5"/>
<link id="5" originNodeId="2" destinationNodeId="1" bidirectionalPairId="4"/><link id="6" originNodeId="2" destinationNodeId="1" bidirectionalPairId="3"/>
<sourceRouting><route id="7" currentPath="5" backupRoutes="8"/><route id="8" currentPath="6"/></sourceRouting></layer>
<srg id="9" nodes="" links="4 5"/><srg id="10" nodes="1" links=""/></network>`
)

// built spells what version 2 adds to a plan: the links' ids; each lightpath's links and what it protects; the risks.
func built(p *plan.Plan) string {
	text := fmt.Sprint("v", p.Version)
	for _, link := range p.Links {
		text += " " + link.ID
	}
	text = strings.TrimSpace(text) + ";"
	for _, l := range p.Lightpaths {
		text += strings.TrimSuffix(fmt.Sprintf(" %s%v>%s", l.ID, l.Links, l.Protects), ">")
	}
	text += ";"
	for _, risk := range p.Risks {
		text += fmt.Sprintf(" %s%v", risk.Name, risk.Links)
	}
	return text
}

func TestReadsBackupsParallelLinksAndRisks(t *testing.T) {
	const lines = `{"elements": [{"uid": "roadm A", "type": "Roadm"}, {"uid": "roadm B", "type": "Roadm"}, {"uid": "f", "type": "Fiber"}, {"uid": "g", "type": "Fiber"}],
"connections": [{"from_node": "roadm A", "to_node": "f"}, {"from_node": "f", "to_node": "roadm B"}, {"from_node": "roadm A", "to_node": "g"}, {"from_node": "g", "to_node": "roadm B"}]}`
	const requests = `{"path-request": [{"source": "roadm A", "destination": "roadm B"}], "synchronization": [{"svec": {"request-id-number": ["1", "2"]}}]}`
	const responses = "response-id,path\n1,roadm A | g_(1/2) | g_(2/2) | roadm B\n2,roadm A | f | roadm B\n"
	for name, c := range map[string]struct {
		files          []string
		parallel, want string
	}{
		"merged":               {[]string{twinLinks}, "", "v1;;"},
		"apart":                {[]string{twinLinks}, "apart", "v2 a b c d;;"},
		"both directions":      {[]string{"from,to,km\nA,B,1\nB,A,1\nB,C,2\n"}, "apart", "v1;;"},
		"routes by links":      {[]string{twinLinks, "lightpath,path links\nX,b c\nY,d c a\n"}, "", "v2 a b c d; X[b c] Y[d c a];"},
		"links beside nodes":   {[]string{twinLinks, "lightpath,route,links\nX,A-B-C,b c\nY,A-C,d\n"}, "", "v2 a b c d; X[b c] Y[];"},
		"names overruled":      {[]string{twinLinks, "lightpath,route,links\nX,A-B-C,b c\n"}, "merge", "v1; X[];"},
		"backup column":        {[]string{"path,backup path\nA-B,A-C-B\n"}, "", "v2; LP1[] []>LP1;"},
		"role column":          {[]string{"lightpath,role,route\nX,working,A-B\nX,backup,A-C-B\n"}, "", "v2; X[] X protection[]>X;"},
		"role by ends":         {[]string{"lightpath,type,route\nX,primary,A-B\nY,primary,B-C\nZ,protection,A-C-B\n"}, "", "v2; X[] Y[] Z[]>X;"},
		"role letters":         {[]string{"lightpath,role,route\nX,W,A-B\nX,P,A-C-B\n"}, "", "v2; X[] X protection[]>X;"},
		"P for primary":        {[]string{"lightpath,path type,route\nX,B,A-C-B\nX,P,A-B\n"}, "", "v2; X protection[]>X X[];"},
		"any other role":       {[]string{"lightpath,role,route\nX,nominal,A-B\nX,standby,A-C-B\n"}, "", "v2; X[] X protection[]>X;"},
		"kinds of protection":  {[]string{"id,route,protection type\nX,A-B,unprotected\nY,A-C-B,dedicated protection\n"}, "", "v1; X[] Y[];"},
		"protected or not":     {[]string{"id,route,protection type\nX,A-B,\nY,A-C-B,yes\n"}, "", "v1; X[] Y[];"},
		"role left empty":      {[]string{"lightpath,role,route\nX,,A-B\nX,backup,A-C-B\n"}, "", "v2; X[] X protection[]>X;"},
		"a remark is no role":  {[]string{"lightpath,remark,route\nX,,A-B\nY,spare,A-C\n"}, "", "v1; X[] Y[];"},
		"backup runs back":     {[]string{"lightpath,role,route\nX,working,A-B\nY,backup,B-C-A\n"}, "", "v2; X[] Y[]>X;"},
		"backup links":         {[]string{twinLinks, "id,route,links,backup route,backup links\nX,A-B,a,A-B,b\n"}, "", "v2 a b c d; X[a] X protection[b]>X;"},
		"both by links":        {[]string{twinLinks, "id,from,to,working links,backup links\nX,A,C,b c,d\n"}, "", "v2 a b c d; X[b c] X protection[]>X;"},
		"a row for each hop":   {[]string{twinLinks, "lightpath,hop,from,to,link\nX,2,B,C,c\nX,1,A,B,b\n"}, "", "v2 a b c d; X[b c];"},
		"numbers as ids":       {[]string{"id,from,to,km\n1,A,B,5\n2,A,B,6\n", "lightpath,route,link ids\nX,A-B,2\nY,A-B,1\n"}, "", "v2 1 2; X[2] Y[1];"},
		"a count of links":     {[]string{twinLinks, "lightpath,route,links\nX,A-B,1\nY,A-C,1\n"}, "", "v1; X[] Y[];"},
		"links by their ends":  {[]string{"link,from,to,km\na,A,B,1\nb,B,C,2\n", "lightpath,route,links\nX,A-B-C,A-B;B-C\n"}, "", "v1; X[];"},
		"scores and counts":    {[]string{"from,to,km,risk,number of ducts\nA,B,1,3,2\nB,C,2,5,2\n"}, "", "v1;;"},
		"numbered ducts":       {[]string{"from,to,km,duct\nA,B,1,1\nB,C,2,2\n"}, "", "v2 L1 L2;; 1[L1] 2[L2]"},
		"numbered risks":       {[]string{twinLinks, "risk,link\n7,c\n7,d\n"}, "apart", "v2 a b c d;; 7[c d]"},
		"an edge's score":      {[]string{"graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 risk 0.25 ] ]"}, "", "v1;;"},
		"undirected both ways": {[]string{bothWays}, "apart", "v1;;"},
		"undirected twin":      {[]string{strings.Replace(bothWays, "edge [ source 2 target 1 ]", "", 1)}, "apart", "v2 L1 L2 L3;;"},
		"protects column":      {[]string{"lightpath,route,protects\nY,A-C-B,X\nX,A-B,\n"}, "", "v2; Y[]>X X[];"},
		"ducts":                {[]string{"from,to,km,duct\nA,B,1,D1;D2\nB,C,2,D1\nA,C,3,\n"}, "", "v2 L1 L2 L3;; D1[L1 L2] D2[L1]"},
		"no ducts":             {[]string{"from,to,km,duct,risk score\nA,B,1,yes,3\nB,C,2,no,4\n"}, "", "v1;;"},
		"risks by ids":         {[]string{twinLinks, "srlg,links\nX,b c\nY,d\n"}, "apart", "v2 a b c d;; X[b c] Y[d]"},
		"risks by ends":        {[]string{twinPlan, "from,to,srlg\nC,B,X\n"}, "", twinPlanBuilt + " X[c]"},
		"edge attribute":       {[]string{"graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 srlg 7 srlg 8 ] ]"}, "", "v2 L1;; 7[L1] 8[L1]"},
		"plan":                 {[]string{twinPlan}, "", twinPlanBuilt},
		"plan merged":          {[]string{twinPlan}, "merge", "v2 a c; W[] P[]>W; Rhine, east[a] Duct 1[a c]"},
		"version 1":            {[]string{strings.Replace(twinPlan, `"version": 2`, `"version": 1`, 1)}, "", "v1; W[] P[];"},
		"Net2Plan":             {[]string{twinNet2Plan}, "", "v2 3 4; LP1[4] [3]>LP1; SRG 9[4] SRG 10[3 4]"},
		"GNPy":                 {[]string{lines, requests, responses}, "", "v2 f g; 1[g] 2[f]>1;"},
	} {
		t.Run(name, func(t *testing.T) {
			files := pasted(c.files...)
			for i := range files {
				files[i].Answers = map[string]string{"parallel": c.parallel}
			}
			if result := read(t, nil, files...); built(result.Plan) != c.want {
				t.Errorf("got  %s\nwant %s\n%q", built(result.Plan), c.want, result.Warnings)
			}
		})
	}
}

func TestBackupHasTheWavelengthOfItsOwnColumn(t *testing.T) {
	p := read(t, nil, pasted("route,backup wavelength,backup route,wavelength\nA-B,7,A-C-B,3\n")...).Plan
	for l, want := range []int{3, 7} {
		if got := p.Lightpaths[l].Wavelength; got == nil || *got != want {
			t.Errorf("lightpath %d lacks the wavelength %d", l, want)
		}
	}
}

func TestBackupBetweenOtherNodesIsPointedOut(t *testing.T) {
	for backup, want := range map[string]bool{"A-C-B": false, "B-C-A": false, "A-C": true} {
		warnings := read(t, nil, pasted("route,backup route\nA-B,"+backup+"\n")...).Warnings
		if got := strings.Contains(fmt.Sprint(warnings), "1 backup between other nodes"); got != want {
			t.Errorf("%s: got %q", backup, warnings)
		}
	}
}

func TestLinksThatTheNetworkDoesNotNameArePointedOut(t *testing.T) {
	for links, want := range map[string]bool{"from,to,km\nA,B,1\nB,C,2\n": true, twinLinks: false} {
		warnings := read(t, nil, pasted(links, "lightpath,route,links\nX,A-B-C,b c\n")...).Warnings
		if got := strings.Contains(fmt.Sprint(warnings), "have no ids"); got != want {
			t.Errorf("got %q beside\n%s", warnings, links)
		}
	}
}

func TestGuessesAboutBackupsAndLinksAreInferred(t *testing.T) {
	for text, want := range map[string]bool{
		"lightpath,role,route\nX,working,A-B\nX,backup,A-C-B\n": false,
		"lightpath,role,route\nX,working,A-B\nY,backup,A-C-B\n": true,
		"from,to,km\nA,B,1\nB,A,1\nA,B,2\nB,A,2\n":              true,
		twinLinks: false,
		bothWays:  true,
	} {
		files := pasted(text)
		files[0].Answers = map[string]string{"parallel": "apart"}
		if inferences := read(t, nil, files...).Files[0].Inferences; len(inferences) > 0 != want {
			t.Errorf("got %q from\n%s", inferences, text)
		}
	}
}

func TestWrongNamesAreRefusedWithTheirPlace(t *testing.T) {
	for says, texts := range map[string][]string{
		`line 3: the backup protects "Z"`:                {"lightpath,route,protects\nX,A-B,\nY,A-C-B,Z\n"},
		"line 3: the backup protects nothing":            {"role,route\nworking,A-B\nbackup,A-C\n"},
		`line 2: the hop between "B" and "C" is on`:      {twinLinks, "lightpath,route,links\nX,A-B-C,b d\n"},
		"line 3: the route has 1 hop, but names 2 links": {twinLinks, "lightpath,route,links\nX,A-B-C,b c\nY,A-B,a;c\n"},
		`line 2: the risk "X" has the link "z"`:          {twinLinks, "srlg,link\nX,z\n"},
		`line 3: the risk "X" has a link between`:        {twinPlan, "from,to,srlg\nC,B,X\nA,C,X\n"},
		`line 4: lightpaths[1]: it protects "V"`:         {strings.Replace(twinPlan, `"protects": "W"`, `"protects": "V"`, 1)},
		`line 3: lightpaths[0]: the hop from "A"`:        {strings.Replace(twinPlan, `["b", "c"]},`, `["c", "c"]},`, 1)},
		`line 5: risks[0]: the risk "Rhine, east" has`:   {strings.Replace(twinPlan, `["a", "b"]`, `["a", "z"]`, 1)},
		`line 5: the risk "SRG 9" has the link "99"`:     {strings.Replace(twinNet2Plan, `"4 5"`, `"4 99"`, 1)},
		`line 4: the route's backup "99"`:                {strings.Replace(twinNet2Plan, `backupRoutes="8"`, `backupRoutes="99"`, 1)},
	} {
		t.Run(says, func(t *testing.T) { refusal(t, nil, pasted(texts...), says) })
	}
}

func TestExportsKeepBackupsParallelLinksAndRisks(t *testing.T) {
	p := read(t, nil, pasted(twinPlan)...).Plan
	net, err := network.Compile(p)
	if err != nil {
		t.Fatal(err)
	}
	exports := [][]format.File{pasted(string(report.Links(p, net.LinkLoads())), string(report.Lightpaths(net, []int{1, 1}, []int{1, 1}, nil)))}
	for _, write := range []func(*plan.Plan) ([]byte, error){planfile.Write, gml.Write, graphml.Write} {
		data, err := write(p)
		if err != nil {
			t.Fatal(err)
		}
		// Once another program has changed a length, the graph counts and not the plan inside it.
		exports = append(exports, pasted(string(data)), pasted(strings.Replace(string(data), "20.0", "25.0", 1)))
	}
	for _, files := range exports {
		if got := built(read(t, nil, files...).Plan); got != twinPlanBuilt {
			t.Errorf("got %s from\n%s", got, files[0].Data)
		}
	}
}

func TestPlanThatNeedsNoNewKeyIsWrittenAsVersion1(t *testing.T) {
	const want = `{"format":"lightfence","version":1,"name":"file1","nodes":[{"id":"A"},{"id":"B"},{"id":"C"}],` +
		`"links":[{"from":"A","to":"B","km":1},{"from":"B","to":"C","km":2}],"lightpaths":[{"id":"X","route":["A","B","C"]}]}`
	p := read(t, nil, pasted("link,from,to,km\na,A,B,1\nb,B,C,2\n", "lightpath,route,links\nX,A-B-C,a b\n")...).Plan
	if got, err := planfile.Compact(p); string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
}
