package halt

import (
	"context"
	"testing"
	"time"
)

// timerless has a deadline but never ends, as a context does in busy WebAssembly.
type timerless struct {
	context.Context
	deadline time.Time
}

func (c timerless) Deadline() (time.Time, bool) { return c.deadline, true }

func TestDue(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if Due(t.Context()) || Due(timerless{t.Context(), time.Now().Add(time.Hour)}) {
		t.Error("due too early")
	}
	if !Due(cancelled) || !Due(timerless{t.Context(), time.Now()}) {
		t.Error("not due")
	}
}
