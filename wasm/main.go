//go:build js && wasm

// Command wasm is the one WebAssembly module, which plays the page or a worker.
package main

import (
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/page"
	"github.com/lightfence/lightfence/wasm/worker"
)

func main() {
	postponeFirstCollection()
	if js.Global.Get("document").Truthy() {
		page.Start()
	} else {
		worker.Start()
	}
	select {}
}
