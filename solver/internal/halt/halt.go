// Package halt tells a search when to stop, and shares out its time.
package halt

import (
	"context"
	"time"
)

// Due reports whether ctx is cancelled or past its deadline.
//
// It reads the clock itself, because no timer fires while WebAssembly is busy.
// That costs a call into JavaScript, so ask about once a millisecond at most.
func Due(ctx context.Context) bool {
	if ctx.Err() != nil {
		return true
	}
	deadline, ok := ctx.Deadline()
	return ok && !time.Now().Before(deadline)
}

// WithShareOfTime ends after a share of the time that ctx has left, if it has a deadline.
func WithShareOfTime(ctx context.Context, share float64) (context.Context, context.CancelFunc) {
	if deadline, limited := ctx.Deadline(); limited {
		return context.WithTimeout(ctx, time.Duration(share*float64(time.Until(deadline))))
	}
	return ctx, func() {}
}
