//go:build js && wasm

package page

import (
	"slices"

	"github.com/lightfence/lightfence/ui/view"
	"github.com/lightfence/lightfence/wasm/js"
)

// screen is what the host keeps of the document between redraws.
type screen struct {
	// patching is true while the document changes, and fires events that no user caused.
	patching bool
	// typing is true while the focused field holds text that has not been handed over yet.
	typing       bool
	focus        string
	title, theme string
	sizes        js.Value
	sized        []js.Value
}

func element(id string) js.Value { return document.Call("getElementById", id) }

func (p *page) Focus(id string) { p.screen.focus = id }

func (*page) SetAttribute(id, name, value string) { element(id).Do("setAttribute", name, value) }

// draw brings the document up to date with the state.
func (p *page) draw() {
	if p.running {
		p.apply(p.app.Draw())
	} else {
		p.takeOver()
	}
}

func (p *page) apply(patches []view.Patch) {
	s := &p.screen
	s.patching = true
	focused := document.Get("activeElement")
	focusedID := focused.Get("id").String()
	for _, patch := range patches {
		p.loader.Do("patch", patch.ID, patch.HTML, js.Object{"replace": patch.Replace, "typing": s.typing})
	}
	if len(patches) > 0 {
		p.showDialog()
	}
	if s.focus != "" {
		focusOn(element(s.focus))
	} else if focusedID != "" && !focused.Get("isConnected").Truthy() {
		element(focusedID).Call("focus", js.Object{"preventScroll": true}) // it may be gone for good
	}
	s.focus, s.patching = "", false

	if title := p.app.Title(); title != s.title {
		s.title = title
		document.Set("title", title)
	}
	if theme := p.app.State.Theme(); theme != s.theme {
		s.theme = theme
		document.Get("documentElement").Do("setAttribute", "data-theme", theme)
	}
	if len(patches) > 0 {
		p.measureNewElements()
	}
}

func focusOn(target js.Value) {
	target.Call("focus")
	if target.Get("select").Truthy() {
		target.Do("select")
	}
}

func (p *page) showDialog() {
	dialog := document.Call("querySelector", "dialog")
	switch wanted, open := dialog.Call("hasAttribute", "data-open").Truthy(), dialog.Get("open").Truthy(); {
	case wanted && !open:
		dialog.Do("showModal")
		if !p.app.State.Options.Embedded {
			p.loader.Call("enterDialog") // where the history is refused, Back is as it was
		}
	case open && !wanted:
		dialog.Do("close")
	}
}

// watchSizes turns changes of size into "resize" events. They wait for the next turn, since a redraw may change sizes again.
func (p *page) watchSizes() {
	changed, _ := js.Func(func(entries js.Value) {
		js.After(0, func() {
			for _, entry := range entries.Items() {
				p.resized(entry.Get("target"))
			}
		})
	})
	p.screen.sizes = window.Get("ResizeObserver").New(changed)
}

// measureNewElements tells new elements their size at once, so that no frame shows a guess.
func (p *page) measureNewElements() {
	s := &p.screen
	old := s.sized
	s.sized = document.Call("querySelectorAll", "[data-on-resize]").Items()
	for _, target := range old {
		if !slices.ContainsFunc(s.sized, target.Is) {
			s.sizes.Do("unobserve", target)
		}
	}
	for _, target := range s.sized {
		if !slices.ContainsFunc(old, target.Is) {
			s.sizes.Do("observe", target)
			p.resized(target)
		}
	}
}

func (p *page) resized(target js.Value) {
	if handle := p.handler(target, "resize"); handle != nil && target.Get("isConnected").Truthy() {
		e := &view.Event{X: target.Get("clientWidth").Float(), Y: target.Get("clientHeight").Float(), Scroll: target.Get("scrollTop").Float()}
		e.Top = target.Call("getBoundingClientRect").Get("top").Float()
		if handle(e); !e.Quiet {
			p.draw()
		}
	}
}
