package main

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lightfence/lightfence/solver"
)

// redrawEvery is also how long a task runs before it shows any progress.
const redrawEvery = 200 * time.Millisecond

// showProgress keeps the latest news on the last line of a terminal, until erase is called.
// Without a terminal, report is nil.
func (con *console) showProgress(ctx context.Context) (report func(solver.Progress), erase func()) {
	if con.stderrColumns == 0 {
		return nil, func() {}
	}
	var latest atomic.Pointer[solver.Progress]
	latest.Store(&solver.Progress{Stage: "Working"})
	start, done := time.Now(), make(chan struct{})
	var drawing sync.WaitGroup
	drawing.Go(func() {
		ticker := time.NewTicker(redrawEvery)
		defer ticker.Stop()
		for drawn := false; ; drawn = true {
			select {
			case <-ticker.C:
				con.redraw(progressLine(*latest.Load(), time.Since(start), ctx.Err() != nil))
			case <-done:
				if drawn || ctx.Err() != nil { // a terminal echoes ^C
					con.redraw("")
				}
				return
			}
		}
	})
	return func(p solver.Progress) { latest.Store(&p) }, func() { close(done); drawing.Wait() }
}

func progressLine(p solver.Progress, elapsed time.Duration, stopping bool) string {
	if stopping {
		return "Stopping with the best answer so far; Ctrl-C again exits at once"
	}
	line := fmt.Sprintf("%.1f s  %s", elapsed.Seconds(), p.Stage)
	switch {
	case p.Total > 0:
		line += fmt.Sprintf(" (%.0f%%)", 100*float64(p.Done)/float64(p.Total))
	case p.Iteration != nil:
		line += fmt.Sprintf(": iteration %d, best cost %s", p.Done, number(p.Iteration.Best))
	}
	return line
}

// redraw overwrites the line with spaces, since not every Windows console knows escape codes.
func (con *console) redraw(line string) {
	room := con.stderrColumns - 1 // the last column would wrap
	letters := []rune(printable(line) + strings.Repeat(" ", room))
	fmt.Fprintf(con.stderr, "\r%s\r", string(letters[:room]))
}
