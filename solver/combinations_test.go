package solver_test

// These tests draw small plans with random combinations of all options, and compare each answer with brute force.
//
// RAPID_SEED gives other cases, and COMBINATIONS multiplies their number. A case depends on the seed, its task and its number
// alone, so -run Combinations/design/17 repeats one. A new option joins drawnOptions. A new attack model joins that and
// modelOf, and gets its places in plantest.Model. A new kind of failure joins failuresOf.

import (
	"cmp"
	"context"
	"errors"
	"hash/crc64"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/internal/plantest"
	"github.com/lightfence/lightfence/solver/plan"
)

var combinedTasks = []struct {
	name  string
	task  solver.Task
	cases int
	check func(*combination)
}{
	{"eval", solver.Evaluate, 80, (*combination).checkEvaluate},
	{"stress", solver.Stress, 300, (*combination).checkStress},
	{"place", solver.Place, 600, (*combination).checkPlace},
	{"sweep", solver.Sweep, 200, (*combination).checkSweep},
	{"argue", solver.Place, 200, (*combination).checkArgue},
	{"prove", solver.Place, 200, (*combination).checkProve},
	{"route", solver.Route, 300, (*combination).checkRoute},
	{"add", solver.Route, 300, (*combination).checkAdd},
	{"assign", solver.Assign, 160, (*combination).checkAssign},
	{"protect", solver.Protect, 200, (*combination).checkProtect},
	{"design", solver.Design, 300, (*combination).checkDesign},
}

// combination is one drawn case.
type combination struct {
	*testing.T
	rng *rand.Rand
	req solver.Request
	// stopAfter, if set, is the number of progress reports after which the context ends.
	stopAfter *int
	// answered is true once the case has had an answer to check, and not just a refusal.
	answered bool
}

func TestCombinations(t *testing.T) {
	seed, factor := numberFromEnv(t, "RAPID_SEED"), numberFromEnv(t, "COMBINATIONS")
	for _, kind := range combinedTasks {
		t.Run(kind.name, func(t *testing.T) {
			t.Parallel()
			ran, answered := 0, 0
			cases := factor * uint64(kind.cases)
			if testing.Short() {
				cases /= 20
			}
			for i := range cases {
				t.Run(strconv.FormatUint(i, 10), func(t *testing.T) {
					c := &combination{T: t, rng: rand.New(rand.NewPCG(seed, i+crc64.Checksum([]byte(kind.name), crc64.MakeTable(crc64.ISO))))}
					c.draw(kind.task, kind.name == "add")
					kind.check(c)
					ran++
					if c.answered {
						answered++
					}
				})
			}
			if ran >= kind.cases && answered < ran/2 {
				t.Errorf("only %d of %d cases had an answer to check", answered, ran)
			}
		})
	}
}

// numberFromEnv is 1 if the variable is not set.
func numberFromEnv(t *testing.T, name string) uint64 {
	text := os.Getenv(name)
	if text == "" {
		return 1
	}
	number, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		t.Fatalf("%s is %q; give a whole number", name, text)
	}
	return number
}

// require ends the case unless a condition holds, and shows its request.
func (c *combination) require(holds bool, format string, args ...any) {
	c.Helper()
	if !holds {
		c.Errorf(format, args...)
		c.Fatalf("stopped after %s reports, for %s", asJSON(c.stopAfter), asJSON(c.req))
	}
}

func (c *combination) same(what string, got, want any) {
	c.Helper()
	if !reflect.DeepEqual(got, want) {
		c.require(false, "%s: got %s, want %s", what, asJSON(got), asJSON(want))
	}
}

// try asks a further question, which nothing stops.
func (c *combination) try(req solver.Request) (*solver.Response, *solver.Error) {
	c.Helper()
	res, err := solver.Do(c.Context(), req, nil)
	return res, c.asRefusal(err)
}

// must is try for a request that has an answer.
func (c *combination) must(req solver.Request) *solver.Response {
	c.Helper()
	res, refused := c.try(req)
	c.require(refused == nil, "the task %s is refused: %v", req.Task, refused)
	return res
}

// asRefusal requires an error to be of the kind for a request that is valid, as each drawn one is.
func (c *combination) asRefusal(err error) *solver.Error {
	c.Helper()
	refused, _ := errors.AsType[*solver.Error](err)
	if err != nil {
		c.require(refused != nil && refused.Kind == solver.Impossible, "a valid request gets the error %s", asJSON(err))
	}
	return refused
}

// answer runs the case's own request, and checks all that holds for every task. It returns nil if the request is refused,
// which is wrong if hasAnswer, unless the case is stopped.
func (c *combination) answer(hasAnswer bool) *solver.Response {
	c.Helper()
	c.checkMistake()
	before := asJSON(c.req)
	res, refused := c.runUntilStopped()
	c.same("the request afterwards", asJSON(c.req), before)

	switch {
	case c.stopAfter != nil:
	case refused != nil:
		c.require(!hasAnswer, "there is an answer, but the request is refused: %v", refused)
		c.followAdvice(refused)
	default:
		c.require(!res.Stopped, "nothing stopped the search, but it says so")
		if c.chance(0.1) {
			again := c.req
			again.Workers = 3
			c.same("the answer of three workers", c.must(again), res)
		}
	}
	c.answered = res != nil
	return res
}

func (c *combination) runUntilStopped() (*solver.Response, *solver.Error) {
	c.Helper()
	if c.stopAfter == nil {
		return c.try(c.req)
	}

	ctx, cancel := context.WithCancel(c.Context())
	defer cancel()
	left := *c.stopAfter
	report := func(solver.Progress) {
		if left == 0 {
			cancel()
		}
		left--
	}
	report(solver.Progress{})
	res, err := solver.Do(ctx, c.req, report)
	return res, c.asRefusal(err)
}

func modelOf(req solver.Request) plantest.Model {
	model := plantest.Model{InBand: req.InBand}
	if req.JamDB != nil {
		model.Power = &plantest.Power{JamDB: *req.JamDB, MarginDB: 2, LaunchDBm: req.LaunchDBm, IsolationDB: cmp.Or(req.IsolationDB, 35)}
		if req.MarginDB != nil {
			model.Power.MarginDB = *req.MarginDB
		}
	}
	return model
}

// attacks measures a plan by the request's model.
func (c *combination) attacks(p *plan.Plan) plantest.Attacks {
	return modelOf(c.req).Attacks(plantest.FirstFit(p))
}

func (c *combination) limits() plantest.Limits {
	limits := plantest.Limits{ExtraHops: 2, Km: c.req.Routing.MaxKm, Wavelengths: c.req.Wavelengths}
	if hops := c.req.Routing.MaxExtraHops; hops != nil {
		limits.ExtraHops = *hops
	}
	return limits
}

// allowedRoutes lists those that the limits allow on some links, between the ends of a route.
func (c *combination) allowedRoutes(links []plan.Link, route []string) []plan.Lightpath {
	return c.limits().Paths(links, route[0], route[len(route)-1])
}

// isAllowed reports whether a lightpath is on one of its allowedRoutes.
func (c *combination) isAllowed(links []plan.Link, lightpath plan.Lightpath) bool {
	return slices.ContainsFunc(c.allowedRoutes(links, lightpath.Route), func(other plan.Lightpath) bool { return plantest.SameRoute(links, other, lightpath) })
}

// fitsWavelengths reports whether a plan keeps the request's limit once first fit has filled its gaps.
func (c *combination) fitsWavelengths(p *plan.Plan) bool {
	return c.req.Wavelengths == 0 || len(plantest.Wavelengths(plantest.FirstFit(p))) <= c.req.Wavelengths
}
