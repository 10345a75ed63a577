package traffic

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

func line(tb testing.TB, nodes int) *network.Network {
	p := &plan.Plan{Nodes: []plan.Node{{ID: "0"}}}
	for v := 1; v < nodes; v++ {
		p.Nodes = append(p.Nodes, plan.Node{ID: strconv.Itoa(v)})
		p.Links = append(p.Links, plan.Link{From: strconv.Itoa(v - 1), To: strconv.Itoa(v)})
	}
	return plantest.Compile(tb, p)
}

func TestVolumesFollowThePaper(t *testing.T) {
	opt := Options{Seed: 1}
	if err := opt.fillDefaults(); err != nil {
		t.Fatal(err)
	}
	const side = 400
	for _, top := range []float64{20, 62.5, 300, 625} {
		below := 0.0
		for i := range int32(side * side) {
			if opt.volume(i/side, i%side) <= top {
				below++
			}
		}
		if got, want := below/(side*side), 0.7*min(1, top/62.5)+0.3*top/625; math.Abs(got-want) > 0.005 {
			t.Errorf("a share of %.3f is at most %v, want %.3f", got, top, want)
		}
	}
}

func TestRandomTrafficEqualsSortingTheWholeMatrix(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		nodes := int32(rapid.IntRange(2, 60).Draw(r, "nodes"))
		opt := Options{Seed: rapid.Uint64().Draw(r, "seed"), Transceivers: rapid.SampledFrom([]int{0, 1, 3, math.MaxInt}).Draw(r, "transceivers")}
		got, err := Choose(line(t, int(nodes)), opt)
		if err := cmp.Or(err, opt.fillDefaults()); err != nil {
			r.Fatal(err)
		}
		var all, want []Pair
		for i := range nodes * nodes {
			if from, to := i/nodes, i%nodes; from != to {
				all = append(all, Pair{from, to, opt.volume(from, to)})
			}
		}
		slices.SortStableFunc(all, func(a, b Pair) int { return cmp.Compare(b.Volume, a.Volume) })
		sent, received := map[int32]int{}, map[int32]int{}
		for _, p := range all {
			if sent[p.From] < opt.Transceivers && received[p.To] < opt.Transceivers {
				sent[p.From]++
				received[p.To]++
				want = append(want, p)
			}
		}
		if !slices.Equal(got.Pairs, want) || !got.Generated {
			r.Fatalf("got %v, want %v", got.Pairs, want)
		}
	})
}

func TestImportedDemands(t *testing.T) {
	// The nodes A, B and C are joined, and apart from X and Y. "AB5" is a volume of 5 from A to B.
	for name, c := range map[string]struct {
		demands string
		kind    plan.DemandKind
		opt     Options
		want    string
		note    string
	}{
		"each pair once":         {demands: "AB1 AC2", want: "AC CA AB BA", note: "mirrored"},
		"both directions":        {demands: "AB1 BA3 AC2", want: "BA AC AB", note: "as a traffic matrix"},
		"few transceivers":       {demands: "AB1 BA3 AC2", opt: Options{Transceivers: 1}, want: "BA AC", note: "2 get a lightpath"},
		"no traffic":             {demands: "AB1 BA0 AC2", want: "AC AB", note: "2 get a lightpath"},
		"repeated pairs":         {demands: "AB1 AB2 CA3", want: "AB AB CA", note: "more than once"},
		"equal volumes":          {demands: "AB0 CA0", want: "AB CA", note: "no volumes tell them apart"},
		"stated requests":        {demands: "AB1 AC2", kind: plan.Requests, opt: Options{Transceivers: 1}, want: "AB AC", note: "2 in all"},
		"switched to a matrix":   {demands: "AB2 AB2 BA1 AC3", kind: plan.Requests, opt: Options{Source: Matrix}, want: "AB AC BA", note: "3 ordered pairs"},
		"no path":                {demands: "AB0 AX0", want: "AB", note: "left out: A to X."},
		"all pairs in each part": {demands: "AB1", opt: Options{Source: AllPairs}, want: "AB AC BA BC CA CB XY YX", note: "12 ordered pairs have no path"},
	} {
		p := plantest.FromRoutes("A B C", "X Y")
		p.DemandKind = c.kind
		for d := range strings.FieldsSeq(c.demands) {
			p.Demands = append(p.Demands, plan.Demand{From: d[:1], To: d[1:2], Volume: float64(d[2] - '0')})
		}
		net := plantest.Compile(t, p)
		choice, err := Choose(net, c.opt)
		if err != nil {
			t.Fatal(name, err)
		}
		var got []string
		for _, d := range Demands(net, choice.Pairs) {
			got = append(got, d.From+d.To)
		}
		if strings.Join(got, " ") != c.want || !strings.Contains(strings.Join(caveat.Sentences(choice.Notes), " "), c.note) {
			t.Errorf("%s: got %v with the notes %q", name, got, choice.Notes)
		}
	}
}

func TestChooseRefusesBadOptions(t *testing.T) {
	net := line(t, 400)
	for want, opt := range map[string]Options{
		"159600 lightpaths, and the limit is 100000": {Source: AllPairs},
		"use fewer transceivers":                     {Transceivers: 300},
		"has no demands":                             {Source: Matrix},
		"no traffic source":                          {Source: "gravity"},
		"F is 2":                                     {F: new(2.0)},
		"a = -1":                                     {A: -1},
		"finite volumes":                             {C: math.MaxFloat64, A: 0.5},
	} {
		if _, err := Choose(net, opt); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func BenchmarkRandomTraffic(b *testing.B) {
	for _, nodes := range []int{500, 5000} {
		b.Run(strconv.Itoa(nodes), func(b *testing.B) {
			net := line(b, nodes)
			for b.Loop() {
				if _, err := Choose(net, Options{Seed: 1}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
