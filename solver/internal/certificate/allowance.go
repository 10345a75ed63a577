package certificate

import (
	"context"

	"github.com/lightfence/lightfence/solver/internal/halt"
)

// limits bound a proof. They count steps and not time, so that every machine writes the same file.
type limits struct {
	// work counts the steps of the inner loops, and terms those that the proof's sums have.
	work  int64
	terms int
}

// usualLimits end within the page's usual time limit, and keep a file to about 10 MB.
var usualLimits = limits{work: 5e9, terms: 1_500_000}

// pollEvery is the work between two looks at the clock: a few milliseconds.
const pollEvery = 2_000_000

// allowance counts the work of one proof.
type allowance struct {
	limits
	ctx context.Context

	spent, lastPoll int64
	// stopped is true once the context has been seen to end.
	stopped bool
}

func (a *allowance) spend(work int) { a.spent += int64(work) }

func (a *allowance) over() bool {
	if a.spent-a.lastPoll > pollEvery && !a.stopped {
		a.lastPoll = a.spent
		a.stopped = halt.Due(a.ctx)
	}
	return a.stopped || a.spent > a.work
}
