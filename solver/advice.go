package solver

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
)

// runWithTrueAdvice is run. If that is refused with advice to raise an option, and the advised value may
// be refused too, it tries that value. It returns the refusal whose advice works, in the words for the value that was asked.
func (j *job) runWithTrueAdvice(ctx context.Context) (*Response, error) {
	res, err := j.run(ctx)
	advice := fault.AsTooLow(err)
	if advice == nil || j.Part != nil || !j.mayRefuseAgain(advice) {
		return res, err
	}

	asked := advice.Asked
	for !halt.Due(ctx) {
		j.tell(fmt.Sprintf("Checking that %v would do", advice.Enough), 0, 0)
		_, next := (&job{Request: j.following(advice)}).run(ctx)
		again := fault.AsTooLow(next)
		if again == nil || again.Option != advice.Option || again.Enough <= advice.Enough || halt.Due(ctx) {
			break
		}
		advice = again
		advice.Asked = asked
		err = advice
	}
	return nil, err
}

// mayRefuseAgain is true for the searches that take another course for another value, and for a reach that a later scenario or connection may exceed.
func (j *job) mayRefuseAgain(advice *fault.TooLow) bool {
	switch {
	case advice.Option == fault.Reach:
		return j.Scenarios.Any() || j.Plan != nil && j.Plan.HasBackups()
	case advice.Option == fault.Target && j.Task == Route:
		return false // the advice is the plan's own maxLAR
	}
	return j.Task == Route || j.Task == Design || j.Task == Protect || j.Task == Assign
}

// following returns the request with the value that a refusal advises.
func (r Request) following(advice *fault.TooLow) Request {
	switch advice.Option {
	case fault.Target:
		r.Target = int(advice.Enough)
	case fault.NormalTarget:
		r.NormalTarget = int(advice.Enough)
	case fault.Budget:
		r.Budget = &advice.Enough
	case fault.Count:
		r.Count = new(int(advice.Enough))
	case fault.Reach:
		r.Routing.MaxKm = advice.Enough
	case fault.Wavelengths:
		r.Wavelengths = int(advice.Enough)
	}
	r.Scenarios.FreshDraws = new(0)
	return r
}
