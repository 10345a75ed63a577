package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// interruptEcho is how long a second interrupt counts as the first: wrappers such as timeout(1) deliver one twice.
const interruptEcho = 100 * time.Millisecond

// interruptible returns a context that ends at Ctrl-C. A second Ctrl-C ends the process.
// Before the call and after release, the first one does.
func interruptible(ctx context.Context) (_ context.Context, release func()) {
	ctx, cancel := context.WithCancel(ctx)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	go func() {
		defer signal.Stop(signals)
		select {
		case <-ctx.Done():
			return
		case <-signals:
		}
		cancel()
		for first := time.Now(); time.Since(first) < interruptEcho; {
			<-signals
		}
		os.Exit(exitInterrupted)
	}()
	return ctx, cancel
}
