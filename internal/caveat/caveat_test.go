package caveat_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/plan"
)

const generatedRoutes = "The routes are generated, and the figures hold for these routes only."

// planOf takes pairs of one-letter nodes. A demand's third letter, if any, is its volume.
func planOf(kind plan.DemandKind, demands, lightpaths string, generated plan.Generated) *plan.Plan {
	p := &plan.Plan{DemandKind: kind, Generated: generated}
	for d := range strings.FieldsSeq(demands) {
		p.Demands = append(p.Demands, plan.Demand{From: d[:1], To: d[1:2], Volume: float64((d + "0")[2] - '0')})
	}
	for route := range strings.FieldsSeq(lightpaths) {
		p.Lightpaths = append(p.Lightpaths, plan.Lightpath{Route: strings.Split(route, "")})
	}
	return p
}

func TestOf(t *testing.T) {
	routed := plan.Generated{Lightpaths: true}
	for name, test := range map[string]struct {
		plan *plan.Plan
		want []string
	}{
		"all stated":    {planOf(plan.Matrix, "AB1 AC2", "AB", plan.Generated{}), nil},
		"implied links": {planOf("", "", "AB", plan.Generated{Links: true}), []string{"The links are only those that the routes imply."}},
		"random traffic": {
			planOf(plan.Requests, "AB", "AB", plan.Generated{Demands: true, Lightpaths: true}),
			[]string{"The traffic is generated, not measured.", generatedRoutes},
		},
		"random demands beside stated lightpaths": {
			planOf(plan.Requests, "AB", "BC", plan.Generated{Demands: true}),
			[]string{"The demands are generated, but the lightpaths are not."},
		},
		"part of a matrix": {
			planOf(plan.Matrix, "AB1 BA1 AC2 CA0", "ABC", routed),
			[]string{"Only 1 of 3 ordered pairs with traffic get a lightpath.", generatedRoutes},
		},
		"a mirrored matrix": {
			planOf("", "AB1 AC2", "ABC CBA", routed),
			[]string{"Only 2 of 4 ordered pairs with traffic get a lightpath.", generatedRoutes},
		},
		"one-way demands, all served": {planOf("", "AB AC", "AB ABC", routed), []string{generatedRoutes}},
		"repeated requests": {
			planOf(plan.Requests, "AB AB AB", "AB AB", routed),
			[]string{"Only 2 of 3 requests get a lightpath.", generatedRoutes},
		},
		"other traffic than the demands": {
			planOf(plan.Requests, "AB", "AB BC CB", routed),
			[]string{"The demands do not ask for 2 of the 3 lightpaths.", generatedRoutes},
		},
	} {
		if got := caveat.Of(test.plan); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestBackupsAreNoTrafficOfTheirOwn(t *testing.T) {
	for name, test := range map[string]struct {
		lightpaths string
		generated  plan.Generated
		want       []string
	}{
		"generated backups": {"AB ACB", plan.Generated{Backups: true}, []string{"Some or all backups are generated, and the figures hold for these only."}},
		"stated backups":    {"AB ACB", plan.Generated{}, nil},
		"all generated":     {"AB ACB", plan.Generated{Lightpaths: true, Backups: true}, []string{generatedRoutes}},
		"other traffic":     {"AB ACB BC", plan.Generated{Lightpaths: true}, []string{"The demands do not ask for 1 of the 2 working lightpaths.", generatedRoutes}},
	} {
		p := planOf(plan.Requests, "AB", test.lightpaths, test.generated)
		p.Lightpaths[0].ID, p.Lightpaths[1].Protects = "W", "W"
		if got := caveat.Of(p); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}
