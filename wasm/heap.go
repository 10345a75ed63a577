//go:build js && wasm

package main

import (
	"runtime"
	"runtime/debug"
)

// firstHeapPercent raises the heap at which Go first collects from 4 MB to 16.
const firstHeapPercent = 400

// postponeFirstCollection lets the page and its worker reach their first answer without the collector, whose code
// the browser would have to compile first. From that collection on, the heap grows as usual.
func postponeFirstCollection() {
	usual := debug.SetGCPercent(firstHeapPercent)
	runtime.AddCleanup(new([32]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
}
