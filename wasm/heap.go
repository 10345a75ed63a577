//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
)

const (
	// firstHeapPercent raises the heap at which Go first collects from 4 MB to 16.
	firstHeapPercent = 400
	// earlyLimit holds the heap down until the cleanup, which a busy worker runs only a few collections later.
	earlyLimit = 32 << 20
)

// postponeFirstCollection lets the page and its worker reach their first answer without the collector, whose code
// the browser would have to compile first. After that, the heap grows as usual.
func postponeFirstCollection() {
	percent := debug.SetGCPercent(firstHeapPercent)
	limit := debug.SetMemoryLimit(earlyLimit)
	runtime.AddCleanup(new([32]byte), func(struct{}) {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}
