package format_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

func permutations(files []format.File) (all [][]format.File) {
	if len(files) == 1 {
		return [][]format.File{files}
	}
	for i, first := range files {
		for _, rest := range permutations(slices.Concat(files[:i], files[i+1:])) {
			all = append(all, append([]format.File{first}, rest...))
		}
	}
	return all
}

func TestAnyOrderTogetherOrInTurn(t *testing.T) {
	files := loadAll(t, "links.csv nodes.csv demands.csv routes.csv")
	want := read(t, nil, files...)
	for _, order := range permutations(files) {
		together := read(t, nil, order...)
		if diff := cmp.Diff(want.Plan, together.Plan) + cmp.Diff(want.Warnings, together.Warnings); diff != "" {
			t.Errorf("%q together:\n%s", together.Formats, diff)
		}
		var open *plan.Plan
		for _, file := range order {
			open = read(t, open, file).Plan
		}
		if diff := cmp.Diff(want.Plan, open); diff != "" {
			t.Errorf("%q in turn:\n%s", together.Formats, diff)
		}
	}
}

func generatedRing(t *testing.T) *plan.Plan {
	t.Helper()
	p := read(t, nil, pasted(ring, "from,to,demand\nA,B,1", "route\nA-B")...).Plan
	p.Generated, p.Equalizers = plan.Generated{Demands: true, Lightpaths: true}, []string{"A", "B"}
	return p
}

func TestAddingToTheOpenPlan(t *testing.T) {
	const network = "A, B, C, D | A~B 1, B~C 2, C~D 3, D~A 4"
	for text, want := range map[string]struct {
		sketch, warning string
		added           bool
		generated       plan.Generated
	}{
		"from,to,demand\nA,C,5":  {network + " | A>C 5", "replaces", true, plan.Generated{}},
		"route\nA-B-C":           {network + " |  | A>B>C", "replaces", true, plan.Generated{}},
		"node,site\nA,forbidden": {network + " | A>B 1 | A>B", "equalizer off 1 forbidden node", true, plan.Generated{Demands: true, Lightpaths: true}},
		"from,to,km\nA,C,5":      {"A, C | A~C 5", "", false, plan.Generated{}},
		"route\nX-Y-Z":           {"X, Y, Z | X~Y, Y~Z |  | X>Y>Z", "another network", false, plan.Generated{Links: true}},
	} {
		t.Run(text, func(t *testing.T) {
			open := generatedRing(t)
			result := read(t, open, pasted(text)...)
			expect(t, result, want.sketch, want.warning)
			if result.Added != want.added || result.Plan.Generated != want.generated {
				t.Errorf("added is %v, and generated %+v", result.Added, result.Plan.Generated)
			}
			if diff := cmp.Diff(generatedRing(t), open); diff != "" {
				t.Errorf("the open plan changed:\n%s", diff)
			}
		})
	}
}

func TestTrafficThatDoesNotFit(t *testing.T) {
	numbered := "from,to,km\n1,2,5\n2,3,5\n3,4,5\n"
	for _, c := range []struct {
		open, text, says string
		needsNetwork     bool
	}{
		{ring, "from,to,demand\nA,B,1\nC,Dd,2\nAa,B,1", `line 3: the network has no node for 2 names: "Dd" (nearest: "D"), "Aa" (nearest: "A")`, false},
		{ring, "route\nA-B\nB-A-C", `line 3: no link joins "A" and "C"`, false},
		{ring, "route\nA-B-A-B", "line 2: the route uses the fibre", false},
		{ring, "from,to,demand\nX,Y,1\nY,A,2", `"X"`, true},
		{ring, "node,cost\nX,1\nY,2", `"X"`, true},
		{ring, "traffic\n0 1 2\n1 0 3\n2 3 0", "3 unnamed nodes but the network has 4", true},
		{numbered, "from,to,demand\n0,1,1\n2,3,2", `"0"`, true},
		{ring, `{"response": [{"path-properties": {"path-route-objects": [{"path-route-object": {"num-unnum-hop": {"node-id": "T1"}}}]}}]}`, "ROADMs", true},
	} {
		t.Run(c.text, func(t *testing.T) {
			err := faultOf(t, read(t, nil, pasted(c.open)...).Plan, pasted(c.text), "file1", c.says)
			if _, needs := errors.AsType[*draft.NeedsNetwork](err); needs != c.needsNetwork {
				t.Errorf("needs a network: %v", needs)
			}
		})
	}
}

func TestNumberedRoutesOfAnotherNetwork(t *testing.T) {
	open := read(t, nil, pasted("from,to\n1,2\n2,3\n3,4\n4,5\n")...).Plan
	result := read(t, open, pasted("1-3-5\n2-4-1\n")...)
	expect(t, result, "1, 2, 3, 4, 5 | 1~3, 3~5, 2~4, 4~1 |  | 1>3>5, 2>4>1", "another network")
	if back := read(t, result.Plan, pasted("from,to\n1,2\n2,3\n3,4\n4,5\n")...); back.Added || len(back.Plan.Lightpaths) > 0 {
		t.Errorf("the routes were moved onto %s", sketch(back.Plan))
	}
}

func TestNamesAcrossFiles(t *testing.T) {
	for name, c := range map[string]struct {
		files         []string
		want, warning string
	}{
		"hyphens in names": {
			[]string{"from,to\nAix-en-Provence,Nice\nNice,La_Turbie", "Aix-en-Provence-Nice-La-Turbie"},
			"Aix-en-Provence, Nice, La_Turbie | Aix-en-Provence~Nice, Nice~La_Turbie |  | Aix-en-Provence>Nice>La_Turbie", `"La-Turbie" as "La_Turbie"`},
		"a table names the numbers": {
			[]string{"from,to\n1,2\n2,3", "id,name,lon,lat\n1,Bern,7.45,46.95\n2,Genf,6.14,46.2\n3,Chur,,", "Bern > 2 > Chur"},
			"Bern, Genf, Chur | Bern~Genf 130.3, Genf~Chur |  | Bern>Genf>Chur", "length of 1 link from the coordinates"},
		"a table names a matrix": {
			[]string{"0 1 0\n1 0 1\n0 1 0", "name\nBern\nGenf\nChur"}, "Bern, Genf, Chur | Bern~Genf, Genf~Chur", "by their order"},
		"a matrix counts as its demands do": {
			[]string{"0 1 0\n1 0 1\n0 1 0", "from,to,demand\n0,2,5"}, "0, 1, 2 | 0~1, 1~2 | 0>2 5", "numbered from 0"},
		"a table orders a matrix": {
			[]string{"from,to,km\nB,C,1\nA,B,2", "node\nA\nB\nC", "0 0 5\n0 0 0\n0 0 0"}, "B, C, A | B~C 1, A~B 2 | A>C 5", `"A", "B", "C"`},
		"two lists of links": {
			[]string{"from,to,km\nA,B,1", "from,to,km\nB,C,2\nB,A,1"}, "A, B, C | A~B 1, B~C 2", "joined"},
		"a table tells twins apart": {
			[]string{"from,to\nSt Ives,Bath\nst_ives,Bath", "node\nSt Ives\nst_ives\nBath"}, "St Ives, Bath, st_ives | St Ives~Bath, st_ives~Bath", ""},
		"neither has a header": {
			[]string{"A C 5\nA D 7\nA C 5", "A B 1\nB C 2\nC D 3"}, "A, B, C, D | A~B 1, B~C 2, C~D 3 | A>C 5, A>D 7, A>C 5", "file1: This reading is inferred"},
	} {
		t.Run(name, func(t *testing.T) { expect(t, read(t, nil, pasted(c.files...)...), c.want, c.warning) })
	}
}

func TestTopologyMendsHyphenatedRoutes(t *testing.T) {
	open := read(t, nil, pasted("Aix-en-Provence-Nice-Menton")...).Plan
	expect(t, read(t, open, pasted("from,to\nAix-en-Provence,Nice\nNice,Menton")...),
		"Aix-en-Provence, Nice, Menton | Aix-en-Provence~Nice, Nice~Menton |  | Aix-en-Provence>Nice>Menton")
}

// NetworkX writes nodes 1 and 2 with the ids 0 and 1, so "1" could mean either.
func TestKeysThatAreOtherNodesNames(t *testing.T) {
	graph := `graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] edge [ source 0 target 1 ] ]`
	expect(t, read(t, nil, pasted(graph, "from,to,demand\n1,2,5")...), "1, 2 | 1~2 | 1>2 5")
	refusal(t, nil, pasted(graph, "from,to,demand\n0,1,5"), `"0"`)
}
