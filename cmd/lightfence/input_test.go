package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/shareddata"
	"github.com/lightfence/lightfence/solver"
)

func TestInfo(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "links, new.csv", "from,to,km\nA,B,10\nB,C,20\nB,C,30\n")
	save(t, "routes.csv", "route\nA > B > C\n")

	lightfence(t, "info", "links, new.csv", "--json").has(`{"nodes": 3, "links": 2, "demands": 0, "lightpaths": 0}`).says("parallel")
	got := lightfence(t, "info", "links, new.csv", "--json", "routes.csv").has(`{"lightpaths": 1}`)
	if files := got.object()["files"].([]any); len(files) != 2 || !strings.Contains(got.stdout, "parallel") {
		t.Errorf("a file or an assumption is missing from %s", got.stdout)
	}
	lightfence(t, "info", "links, new.csv", "routes.csv").prints("File links, new.csv: CSV (links) File routes.csv:", "Nodes 3 Links 2 Demands 0 Lightpaths 1", "Assumption", "parallel")
	lightfence(t, "info", "routes.csv").prints("Links 2 (implied by the routes)")
	lightfence(t, "place", "links, new.csv").prints("generated").says("warning:", "parallel")
}

func TestInfoCountsBackupsParallelLinksAndRisks(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "links.csv", "link,from,to,km,duct\na,A,B,10,D1\nb,A,B,20,D2\nc,B,C,30,D2;D3\n")
	save(t, "routes.csv", "lightpath,route,links,protects\nW,A-B,a,\nP,A-B,b,W\nQ,A-B,b,W\n")
	save(t, "plain.csv", "from,to,km\nA,B,10\n")

	lightfence(t, "info", "links.csv", "routes.csv", "--json").has(`{"links": 3, "parallelLinks": 1, "risks": 3, "lightpaths": 3, "backups": 2}`)
	lightfence(t, "info", "links.csv", "routes.csv").prints("Parallel links 1, each beside another Risks 3", "Backups 2 of the lightpaths")
	lightfence(t, "info", "links.csv").prints("Links 2 Risks 3", "use --parallel apart")
	lightfence(t, "info", "links.csv", "--parallel", "apart").prints("Links 3 Parallel links 1")
	plain := lightfence(t, "info", "plain.csv", "--json").object()
	for _, key := range []string{"backups", "parallelLinks", "risks"} {
		if value, has := plain[key]; has {
			t.Errorf("a plain network has %s: %v", key, value)
		}
	}
}

func TestUnreadableInput(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "broken.json", "{\"format\": \"lightfence\",\n\"version\": ]")
	for file, message := range map[string]string{
		"missing.gml": "there is no file missing.gml",
		"nsfnet":      "use --example nsfnet",
		".":           "is a folder",
		"broken.json": "broken.json, line 2",
		"-":           "standard input: the file is empty",
	} {
		lightfence(t, "place", file, "--json").fails(exitFailed, message)
	}
}

// endless counts the bytes that it gives.
type endless int

func (e *endless) Read(p []byte) (int, error) {
	*e += endless(len(p))
	return len(p), nil
}

func TestEndlessInputIsRefused(t *testing.T) {
	var stdin endless
	runOn(t.Context(), t, &console{stdin: &stdin}, "info", "-").fails(exitFailed, "larger than the limit of 64 MB")
	if stdin != 64<<20+1 {
		t.Errorf("it read %d bytes", stdin)
	}
}

func TestAmbiguousFilesNameTheirFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "km.tsv", "from\tto\tkm\nA\tB\t1,053\n")
	lightfence(t, "info", "km.tsv").fails(exitFailed, "km.tsv, line 2", "--decimal point", "--decimal comma")
	lightfence(t, "export", "km.tsv", "--decimal", "point").prints("1053")
	lightfence(t, "export", "km.tsv", "--decimal", "Comma").prints("1.053")
	lightfence(t, "export", "km.tsv", "--decimal", "km.tsv=comma", "--decimal", "point").prints("1.053")

	save(t, "moscow.csv", "from,to\n\xcc\xee\xf1\xea\xe2\xe0,B\n")
	lightfence(t, "info", "moscow.csv").fails(exitFailed, "--encoding windows-1251 Cyrillic")
	lightfence(t, "export", "moscow.csv", "--encoding", "windows-1251").prints("Москва")

	first, second := save(t, "a.csv", "A,B,3\nB,C,4\n"), save(t, filepath.Join("in", "b=1.csv"), "A,C,3\nC,B,4\n")
	lightfence(t, "info", first, second).fails(exitFailed, "--as "+second+"=links", "--as "+second+"=demands")
	lightfence(t, "info", first, second, "--json", "--as", second+"=demands").has(`{"links": 2, "demands": 2}`)
	lightfence(t, "info", first, second, "--json", "--as", "b=1.csv=links", "--as", "a.csv=links").has(`{"links": 3, "demands": 0}`)
}

func TestFilesAddToAnExample(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "sites.csv", "node,site\n4,installed\n")
	lightfence(t, "place", "--example", "six-node", "sites.csv").prints("With the installed equalizers alone, the worst attack hits 3", "Installed 4")
	lightfence(t, "info", "--example", "nsfnet", savePlan(t, sixNodes(t))).fails(exitFailed, "leave out --example")
}

// The manual promises the page's lightpaths.
func TestExampleGetsTheLibrarysLightpaths(t *testing.T) {
	res, err := solver.Do(t.Context(), solver.Request{Task: solver.Example, Name: "nobel-eu"}, nil)
	must(t, err)
	want := lightfence(t, "export", savePlan(t, res.Plan)).exits(exitDone).stdout
	if got := lightfence(t, "eval", "--example", "nobel-eu", "-o", "-").stdout; got != want {
		t.Error("--example nobel-eu is not the library's example")
	}
}

func TestReferenceFiles(t *testing.T) {
	network, result := shareddata.Path(t, "corpus/text/NSF.net"), shareddata.Path(t, "corpus/text/NSF.1_result.json")
	lightfence(t, "eval", network, result, "--json").has(`{"congestion": 22, "maxLAR": 69}`)
}

func TestColumnsAndUnitSettleATable(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "spans.csv", "mistä,mihin,hinta,pituus\nA,B,7,40000\nB,C,9,55000\n")
	lightfence(t, "info", "spans.csv").fails(exitFailed, "--columns from=1,to=2,weight=4", `pituus "40000"`)
	lightfence(t, "info", "spans.csv", "--columns", "km=pituus").fails(exitFailed, "line 3", "--unit m")
	lightfence(t, "export", "spans.csv", "--columns", "from=mihin,to=1,km=4", "--unit", "m").prints(`{"from": "B", "to": "A", "km": 40}`)
	lightfence(t, "info", "spans.csv", "--unit", "feet").fails(exitUsage, "km, m, mi")

	save(t, "two.txt", "from,to,km\n1,2,5\n\nsource,target,length\n2,3,7\n")
	save(t, "traffic.csv", "from,to,rate\n2,3,1\n")
	lightfence(t, "info", "two.txt", "traffic.csv").fails(exitFailed, `--table "two.txt=table 2"`)
	lightfence(t, "export", "two.txt", "traffic.csv", "--columns", "two.txt=table 2:from=2,to=1").prints(`{"from": "3", "to": "2", "km": 7}`)
}

func TestAReadingIsConfirmedOrMendedByFlags(t *testing.T) {
	t.Chdir(t.TempDir())
	save(t, "bare.txt", "A B 5\nB C 6\nC A 7\n")
	lightfence(t, "info", "bare.txt", "--json").prints(`"inferred": true`).says("--columns", "--confirm")
	lightfence(t, "info", "bare.txt", "--json", "--confirm").prints(`"inferred": false`).has(`{"caveats": []}`)

	save(t, "links.csv", "from,to,km\nBern,Basel,95\nBern,Chur,far\nBasel,Zurich,85\n")
	save(t, "routes.csv", "route\nBern > Basel > Zurch\n")
	lightfence(t, "info", "links.csv").fails(exitFailed, "line 3", "--skip 3", "lightfence template")
	lightfence(t, "info", "links.csv", "--json", "--rows", "1-2").has(`{"links": 1}`)
	lightfence(t, "info", "links.csv", "--rows", "two").fails(exitUsage, "--rows")
	lightfence(t, "info", "links.csv", "routes.csv", "--skip", "links.csv=3").fails(exitFailed, "--rename Zurch=Zurich")
	lightfence(t, "eval", "links.csv", "routes.csv", "--skip", "links.csv=3", "--rename", "Zurch=Zurich", "--equalizers", "basel", "--json").has(`{"maxLAR": 1}`)
	lightfence(t, "info", "routes.csv", "--json", "--rename", "Wien=Vienna").says("had no effect")
}

func TestTemplate(t *testing.T) {
	t.Chdir(t.TempDir())
	lightfence(t, "template", "mine").prints("template.xlsx", "routes.csv")
	lightfence(t, "info", filepath.Join("mine", "template.xlsx"), "--json").has(`{"nodes": 5, "links": 5, "lightpaths": 4, "warnings": []}`)

	mine := save(t, filepath.Join("mine", "links.csv"), "my work")
	lightfence(t, "template", "mine").fails(exitFailed, "exists already")
	if content(t, mine) != "my work" {
		t.Error("the template overwrote a file")
	}
}
