//go:build js && wasm

package page

import (
	"github.com/lightfence/lightfence/ui/view"
	"github.com/lightfence/lightfence/wasm/js"
)

// textFields take keys and pasted text themselves.
const textFields = "textarea, input:not([type=radio], [type=checkbox], [type=file], [type=range])"

var componentEvents = []string{
	"click", "change", "input", "keydown", "scroll", "wheel", "cancel", "pointerdown", "pointermove", "pointerup", "pointercancel",
	"pointerleave", "dblclick", "focusin", "focusout",
}

func inTextField(event js.Value) bool {
	return event.Get("target").Call("matches", textFields).Truthy()
}

func (p *page) handler(target js.Value, kind string) func(*view.Event) {
	return p.app.Handler(target.Call("getAttribute", "data-on-"+kind).String())
}

// listenToComponents sends each event to the nearest element that asks for its kind.
func (p *page) listenToComponents() {
	for _, kind := range componentEvents {
		document.Listen(kind, func(event js.Value) {
			if !p.screen.patching {
				p.dispatch(kind, event)
			}
		})
	}
	for _, kind := range []string{"pointerdown", "keydown", "wheel", "click"} {
		document.Listen(kind, func(js.Value) {
			if p.app.State.Intro.End() {
				p.draw()
			}
		})
	}
	document.Listen("focusout", func(js.Value) { p.screen.typing = false })
}

func (p *page) dispatch(kind string, event js.Value) {
	if kind == "input" || kind == "change" {
		p.screen.typing = kind == "input" && inTextField(event)
	}
	if kind == "pointerdown" && event.Get("button").Int() != 0 {
		return // a context menu would swallow its release
	}
	var handle func(*view.Event)
	target := document.Get("documentElement")
	if origin := event.Get("target"); !origin.Is(document) {
		target = origin.Call("closest", "[data-on-"+kind+"]")
	}
	if target.Truthy() {
		handle = p.handler(target, kind)
	}
	isShortcut := kind == "keydown" && !p.screen.typing && !event.Get("target").Call("closest", "dialog").Truthy()
	if handle == nil && !isShortcut {
		return
	}
	e := readEvent(kind, event, target)
	if handle != nil {
		handle(e)
	}
	if isShortcut && !e.Handled {
		p.app.Shortcut(e)
	}
	if e.Handled {
		event.Do("preventDefault")
	}
	if kind == "pointerdown" {
		target.Call("setPointerCapture", e.Pointer) // a synthetic event has no pointer to capture
	}
	if e.Focus != "" {
		p.Focus(e.Focus)
	}
	if !e.Quiet {
		p.draw()
	}
	if e.Reveal != "" {
		element(e.Reveal).Do("scrollIntoView", js.Object{"block": "nearest"})
	}
}

func readEvent(kind string, event, target js.Value) *view.Event {
	e := &view.Event{
		Key: event.Get("key").String(), Pointer: event.Get("pointerId").Int(), Shift: event.Get("shiftKey").Truthy(),
		Command: event.Get("ctrlKey").Truthy() || event.Get("metaKey").Truthy(),
	}
	switch kind {
	case "keydown", "cancel", "focusin", "focusout":
		e.Target = event.Get("target").Get("id").String()
		e.InField = inTextField(event)
	case "change", "input":
		e.Value, e.Checked = target.Get("value").String(), target.Get("checked").Truthy()
		if target.Get("validity").Get("badInput").Truthy() {
			e.Value = "?" // a number field hides text that is no number
		}
	case "scroll":
		e.Scroll = target.Get("scrollTop").Float()
	default:
		box := target.Call("getBoundingClientRect")
		e.X, e.Y = event.Get("clientX").Float()-box.Get("left").Float(), event.Get("clientY").Float()-box.Get("top").Float()
		if drawn, laidOut := box.Get("width").Float(), target.Get("clientWidth").Float(); drawn > 0 && laidOut > 0 {
			// The presenter's view magnifies the map, which counts in its own pixels.
			e.X *= laidOut / drawn
			e.Y *= laidOut / drawn
		}
		e.Scroll = event.Get("deltaY").Float()
		if inLines := event.Get("deltaMode").Int() != 0; inLines {
			e.Scroll *= 32
		}
	}
	return e
}

func (p *page) listenToWindow() {
	s := p.app.State
	window.Listen("hashchange", func(js.Value) { s.Opening.OpenLink(fragment()); p.draw() })
	window.Listen("beforeprint", func(js.Value) { p.app.Printing = true; p.draw() })
	window.Listen("afterprint", func(js.Value) { p.app.Printing = false; p.draw() })

	dark := window.Call("matchMedia", "(prefers-color-scheme: dark)")
	p.app.SystemDark = dark.Get("matches").Truthy()
	dark.Listen("change", func(js.Value) { p.app.SystemDark = dark.Get("matches").Truthy(); p.draw() })

	touch := window.Call("matchMedia", "(pointer: coarse)")
	s.Touch = touch.Get("matches").Truthy()
	touch.Listen("change", func(js.Value) { s.Touch = touch.Get("matches").Truthy(); p.draw() })

	hear, _ := js.Func(func(message js.Value) { s.Embedding.Hear([]byte(message.String())); p.draw() })
	p.loader.Do("hearParent", hear)
}
