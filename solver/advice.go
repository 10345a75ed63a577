package solver

import (
	"context"
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/halt"
)

// withTrueAdvice runs a search. If that is refused with advice to raise an option, it tries the advised value, since a search
// for another value takes another course. It returns the refusal whose advice works, in the words for the value that was asked.
func (j *job) withTrueAdvice(ctx context.Context, search func(*job, context.Context) (*Response, error)) (*Response, error) {
	res, err := search(j, ctx)
	advice := fault.AsTooLow(err)
	if advice == nil || j.Part != nil {
		return res, err
	}

	asked := advice.Asked
	for !halt.Due(ctx) {
		j.tell(fmt.Sprintf("Checking that %v would do", advice.Enough), 0, 0)
		_, next := search(&job{Request: j.following(advice)}, ctx)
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
	case fault.Wavelengths:
		r.Wavelengths = int(advice.Enough)
	}
	r.Scenarios.FreshDraws = new(0)
	return r
}
