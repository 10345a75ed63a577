package halt

import (
	"context"
	"math"
)

// Counter counts the work of a search, in steps of its inner loops. A million steps are a few milliseconds.
//
// A search that ends after a set amount of work gives the same answer on every machine. The clock is
// read only now and then, to see whether the context has ended. A zero Counter only adds up Work.
type Counter struct {
	// Work is what has been done so far, and Limit the amount at which the search ends.
	Work, Limit int64
	// Stopped is true once the context has been seen to end.
	Stopped bool

	ctx              context.Context
	pollAt, reportAt int64
}

// NoLimit lets a search go on until its context ends.
const NoLimit = math.MaxInt64

const (
	workBetweenPolls   = 400_000
	workBetweenReports = 15_000_000
)

// NewCounter first reads the clock after about a millisecond of work, so that a small search always finishes.
func NewCounter(ctx context.Context, limit int64) Counter {
	return Counter{ctx: ctx, Limit: limit, pollAt: workBetweenPolls, reportAt: workBetweenReports}
}

// Spend counts work, and reports whether the search may go on.
func (c *Counter) Spend(work int) bool {
	c.Work += int64(work)
	return c.Going()
}

// Going reports whether the search is within its limit, and its context has not ended.
func (c *Counter) Going() bool { return !c.Due() && c.Work < c.Limit }

// Due reports whether the context has ended, as last seen.
func (c *Counter) Due() bool {
	if c.Work >= c.pollAt {
		c.Poll()
	}
	return c.Stopped
}

// Poll reads the clock now.
func (c *Counter) Poll() {
	c.pollAt = c.Work + workBetweenPolls
	c.Stopped = c.Stopped || Due(c.ctx)
}

// ReportDue is true several times a second, when a search should tell its progress.
func (c *Counter) ReportDue() bool {
	if c.Work < c.reportAt {
		return false
	}
	c.reportAt = c.Work + workBetweenReports
	return true
}

// Percent is the share of the Limit that has been done.
func (c *Counter) Percent() int { return int(min(100, 100*c.Work/max(1, c.Limit))) }
