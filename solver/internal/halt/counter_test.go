package halt

import (
	"context"
	"testing"
)

func TestACounterEndsAtItsLimit(t *testing.T) {
	c := NewCounter(t.Context(), 10)
	if !c.Spend(9) || c.Percent() != 90 || c.Spend(1) || c.Stopped {
		t.Errorf("after 10 of 10 steps the counter is %+v", c)
	}
}

func TestACounterSeesTheContextEndOnlyAfterSomeWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	c := NewCounter(ctx, NoLimit)
	if !c.Spend(workBetweenPolls-1) || c.Spend(1) || !c.Stopped {
		t.Errorf("the counter is %+v", c)
	}
}

func TestReportsAreSpacedByWork(t *testing.T) {
	c := NewCounter(t.Context(), NoLimit)
	reports := 0
	for range 30 {
		c.Spend(workBetweenReports / 10)
		if c.ReportDue() {
			reports++
		}
	}
	if reports != 3 {
		t.Errorf("%d reports, want 3", reports)
	}
}
