// Package halt tells a search when to stop.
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
