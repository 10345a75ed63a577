package assemble_test

import (
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver/internal/format/assemble"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/readtest"
)

// pairs takes entries such as "A B".
func pairs(entries ...string) (all []draft.Pair) {
	for _, entry := range entries {
		from, to, _ := strings.Cut(entry, " ")
		all = append(all, draft.Pair{From: from, To: to})
	}
	return all
}

func route(id, stops string) draft.Route { return draft.Route{ID: id, Stops: strings.Fields(stops)} }

func byLinks(routes ...draft.Route) draft.Draft { return draft.Draft{ByLinks: true, Routes: routes} }

// alps has two nodes that are 130.3 km apart.
func alps(km float64) draft.Draft {
	return draft.Draft{
		Nodes: []draft.Node{{Key: "Bern", Degrees: &[2]float64{7.45, 46.95}}, {Key: "Genf", Degrees: &[2]float64{6.14, 46.2}}},
		Links: []draft.Pair{{From: "Bern", To: "Genf", Km: km}},
	}
}

func withOpenUnit(d draft.Draft) draft.Draft {
	d.OpenUnit = true
	return d
}

func TestPlan(t *testing.T) {
	line := func() draft.Draft { return draft.Draft{Links: pairs("A B", "B C"), PairIDs: []string{"x", "y"}} }
	for name, c := range map[string]struct {
		drafts  []draft.Draft
		answers map[string]string
		// want is the plan's sketch or a part of the error. says is a part of the caveats and inferences, or empty if there are none.
		want, says string
	}{
		"both directions are one link": {drafts: []draft.Draft{{Links: pairs("A B", "B A")}}, want: "A, B | A~B"},
		"names match loosely": {drafts: []draft.Draft{{Links: pairs("Zürich Bern")}, {Routes: []draft.Route{route("", "BERN Zurich")}}},
			want: "Zürich, Bern | Zürich~Bern |  | Bern>Zürich", says: `"Zurich" as "Zürich"`},
		"an unknown name": {drafts: []draft.Draft{line(), {Demands: pairs("A CC")}}, want: `"CC" (nearest: "C")`},

		"one link, by its demand's id": {
			drafts: []draft.Draft{line(), {Demands: pairs("C B", "C A"), PairIDs: []string{"q", "p"}}, byLinks(route("p", "x y"), route("q", "y"))},
			want:   "A, B, C | A~B, B~C | C>B, C>A | C>B>A, C>B", says: "lists of links"},
		"one link, by the demands' order": {drafts: []draft.Draft{line(), {Demands: pairs("B A", "B C")}, byLinks(route("", "x"), route("", "y"))},
			want: "A, B, C | A~B, B~C | B>A, B>C | B>A, B>C", says: "lists of links"},
		"one link, with no demand": {drafts: []draft.Draft{line(), byLinks(route("", "y"))}, want: "A, B, C | A~B, B~C |  | B>C", says: "which way a route of one link runs"},

		"a length with a detour": {drafts: []draft.Draft{alps(160)}, want: "Bern, Genf | Bern~Genf 160"},
		"a length too short":     {drafts: []draft.Draft{alps(80)}, want: "Bern, Genf | Bern~Genf 80", says: "shorter than the distance"},
		"a length far too long":  {drafts: []draft.Draft{alps(20_000)}, want: "Bern, Genf | Bern~Genf 20000", says: "over a hundred times"},
		"a length in degrees":    {drafts: []draft.Draft{withOpenUnit(alps(1.5))}, want: "Bern, Genf | Bern~Genf 130.3", says: "as degrees would be"},
		"a short length, as stated": {drafts: []draft.Draft{withOpenUnit(alps(1.5))}, answers: map[string]string{"unit": "km"},
			want: "Bern, Genf | Bern~Genf 1.5", says: "shorter than the distance"},

		"a rename merges two nodes": {drafts: []draft.Draft{{Links: pairs("A B", "b2 C")}, {Routes: []draft.Route{route("", "A B b2 C")}}},
			answers: map[string]string{"rename:b2": "B"}, want: "A, B, C | A~B, B~C |  | A>B>C"},
		"a rename merges the nodes that a table numbers": {
			drafts: []draft.Draft{
				{Links: pairs("1 2", "3 4")},
				{Role: draft.AsNodes, Nodes: []draft.Node{{Key: "1", Name: "A"}, {Key: "2", Name: "Bern"}, {Key: "3", Name: "Brn"}, {Key: "4", Name: "C"}}},
			},
			answers: map[string]string{"rename:Brn": "Bern"}, want: "A, Bern, C | A~Bern, Bern~C"},
	} {
		t.Run(name, func(t *testing.T) {
			origin := draft.NewOrigin("file", 0, c.answers)
			var drafts []*draft.Draft
			for _, d := range c.drafts {
				d.Origin = origin
				drafts = append(drafts, &d)
			}

			p, _, err := assemble.Plan(origin, drafts, nil)
			if err != nil {
				if !strings.Contains(err.Error(), c.want) {
					t.Errorf("got the error %q, want %s", err, c.want)
				}
				return
			}
			if got := readtest.Sketch(p); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
			said := strings.Join(append(origin.Caveats, origin.Inferences...), " ")
			if !strings.Contains(said, c.says) || c.says == "" && said != "" {
				t.Errorf("it says %q, want %q", said, c.says)
			}
		})
	}
}
