//go:build js && wasm

package worker

import (
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/wasm/protocol"
)

// pause is the least time between reports that bring no better answer.
const pause = 80 * time.Millisecond

// reporter passes progress on to the page without letting that slow the search.
type reporter struct {
	started, last time.Time
	// spent is the time that went into reports.
	spent time.Duration
	// best is an answer that has not been sent yet.
	best *solver.Response
	// whole is the job's protocol.Whole.
	whole bool
}

// report sends a better answer at once, since no timer could send it later,
// unless such answers come so thick that sending them takes a tenth of the time.
func (r *reporter) report(progress solver.Progress) {
	if progress.Best != nil {
		r.best = progress.Best
	}
	now := time.Now()
	affordable := r.spent < pause+now.Sub(r.started)/10
	if now.Sub(r.last) < pause && r.best == nil || !affordable {
		return
	}
	progress.Best, r.best = r.best, nil
	if message, err := (protocol.News{Progress: &progress, Whole: r.whole}).Write(); err == nil {
		post(message)
	}
	r.last = time.Now()
	r.spent += r.last.Sub(now)
}
