package table

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// settleCandidates asks about a table that lists several paths for each pair, as a search for the k shortest does.
func (r *routeReader) settleCandidates() {
	routes := r.d.Routes
	runs := measureRuns(routes)
	mayBe := r.protected == 0 && r.protects < 0 && !r.sample.SaysLit() && runs.mayBeCandidates(r.sample.SaysRanked())
	switch answer := r.AnswerFor(draft.Paths, r.view); {
	case r.Err != nil, answer == "all":
	case answer == "first":
		seen := map[[2]string]bool{}
		r.d.Routes = slices.DeleteFunc(routes, func(route draft.Route) bool {
			ends := endsOf(route)
			repeated := seen[ends]
			seen[ends] = true
			return repeated
		})
		r.CaveatCount("Gave each pair its first path, and left out %s.", len(routes)-len(r.d.Routes), "other candidate")
	case r.listsAlternatives || mayBe && runs.areCandidates():
		why := r.Errorf(draft.Nowhere, "%s has several paths for each pair, which look like candidates and not like lightpaths; say which are lit", r.view.Called())
		r.Fail(r.AskAbout(r.view, why, draft.Paths,
			draft.Answer{Value: "first", Label: "Only the first path of each pair"}, draft.Answer{Value: "all", Label: "Every path"}))
	case mayBe:
		r.Inferf(draft.Paths, "Most pairs have several paths in %s, and all were taken as lit, since many repeat.", r.view.Called())
	}
}

func endsOf(route draft.Route) [2]string {
	if route.Annotations != nil && route.Annotations.From != "" && route.Annotations.To != "" {
		return [2]string{route.Annotations.From, route.Annotations.To}
	}
	if len(route.Stops) == 0 {
		return [2]string{}
	}
	return [2]string{route.Stops[0], route.Stops[len(route.Stops)-1]}
}

// runs describes a list of routes by its runs of neighbouring rows between the same two nodes.
type runs struct {
	// several counts the runs that have different paths, and repeats the paths that their run has already.
	count, several, repeats int
	shortest, longest       int
	// comesBack is set if a pair has two runs.
	comesBack bool
}

func measureRuns(routes []draft.Route) runs {
	const mostPaths = 200
	r := runs{shortest: len(routes)}
	seen := map[[2]string]bool{}
	for len(routes) > 0 && !r.comesBack {
		ends := endsOf(routes[0])
		r.comesBack = seen[ends]
		seen[ends] = true

		n, repeats := 1, 0
		for ; n < len(routes) && endsOf(routes[n]) == ends; n++ {
			if slices.ContainsFunc(routes[:min(n, mostPaths)], func(other draft.Route) bool { return slices.Equal(other.Stops, routes[n].Stops) }) {
				repeats++
			}
		}
		if n-repeats > 1 {
			r.several++
		}
		r.count++
		r.repeats += repeats
		r.shortest, r.longest = min(r.shortest, n), max(r.longest, n)
		routes = routes[n:]
	}
	return r
}

// mayBeCandidates reports whether most pairs have several paths in a row.
func (r runs) mayBeCandidates(ranked bool) bool {
	return !r.comesBack && 3*r.several > 2*r.count && (ranked || r.several > 2 || r.longest > 2)
}

// areCandidates allows for a few repeats, and for a search that repeats a path to give each pair as many.
func (r runs) areCandidates() bool {
	return 2*r.repeats <= r.count || r.count > 2 && r.shortest == r.longest
}
