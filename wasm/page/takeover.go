//go:build js && wasm

package page

import (
	"time"

	"github.com/lightfence/lightfence/wasm/js"
)

// takeOver draws the page for the first time. It leaves a first screen standing until the
// same answers have come from the workers, so that the document need not change. The splash stands
// until the first answer, or until that is overdue.
func (p *page) takeOver() {
	if s := p.app.State; s.Plan != nil && s.Opening.Running() {
		return // a file has come meanwhile, and the example's answer must not be taken for its own
	}

	p.app.State.Sync()
	firstScreen := p.loader.Call("firstScreen")
	if !firstScreen.Truthy() && !p.overdue && !p.app.State.Settled() {
		return
	}
	if firstScreen.Truthy() {
		if p.pool.Busy() {
			return
		}

		played := time.Duration(firstScreen.Get("played").Int()) * time.Millisecond
		p.app.Resume(firstScreen.Get("sheet").Float(), played)
		p.screen.typing = document.Get("activeElement").Call("matches", textFields).Truthy()
	}

	patches := p.app.Draw()
	// Morphing keeps the first screen's focus, scroll and animations.
	patches[0].Replace = !firstScreen.Truthy()
	p.running = true
	p.apply(patches)
	p.listenToComponents()

	// What the visitor did meanwhile comes as new events, which must find this call finished.
	js.Global.Do("queueMicrotask", p.loader.Get("running"))
}
