package solver_test

import (
	"errors"
	"regexp"
	"strconv"

	"github.com/lightfence/lightfence/solver"
)

// remedies are the values that a refusal can advise, in the words that a user reads.
var remedies = []struct {
	words  *regexp.Regexp
	follow func(r *solver.Request, value float64)
}{
	{regexp.MustCompile(`use a target of (\d+)`), func(r *solver.Request, value float64) { r.Target = int(value) }},
	{regexp.MustCompile(`use a normal target of (\d+)`), func(r *solver.Request, value float64) { r.NormalTarget = int(value) }},
	{regexp.MustCompile(`raise the budget to ([\d.e+-]*\d)`), func(r *solver.Request, value float64) { r.Budget = &value }},
	{regexp.MustCompile(`raise the count to (\d+)`), func(r *solver.Request, value float64) { r.Count = new(int(value)) }},
	{regexp.MustCompile(`; allow (\d+)`), func(r *solver.Request, value float64) { r.Wavelengths = int(value) }},
	{regexp.MustCompile(`raise the reach to ([\d.]*\d) km`), func(r *solver.Request, value float64) { r.Routing.MaxKm = value }},
}

// followAdvice requires that the advised value is enough. The request may then be refused only over another option.
func (c *combination) followAdvice(refused *solver.Error) {
	c.Helper()
	for _, remedy := range remedies {
		advice := remedy.words.FindStringSubmatch(refused.Message)
		if advice == nil {
			continue
		}
		value, err := strconv.ParseFloat(advice[1], 64)
		c.require(err == nil, "the advice is no number: %v", refused)

		advised := c.req
		remedy.follow(&advised, value)
		_, again := c.try(advised)
		c.require(again == nil || !remedy.words.MatchString(again.Message), "following %q leads to %q", refused, again)
	}
}

// checkMistake makes the request invalid in a random way, and requires an error of that kind.
// If the request is impossible anyway, either cause may be named.
func (c *combination) checkMistake() {
	c.Helper()
	wrong := c.req
	mistake := c.rng.IntN(len(drawnMistakes))
	drawnMistakes[mistake](&wrong)
	if len(wrong.Ignored()) > 0 {
		return
	}

	_, err := solver.Do(c.Context(), wrong, nil)
	refused, _ := errors.AsType[*solver.Error](err)
	c.require(refused != nil, "mistake %d is accepted", mistake)
	if refused.Kind != solver.BadInput {
		_, anyway := c.try(c.req)
		c.require(refused.Kind == solver.Impossible && anyway != nil, "mistake %d gets the error %s", mistake, asJSON(refused))
	}
}
