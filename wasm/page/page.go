//go:build js && wasm

// Package page puts the components of package ui into the browser's document.
package page

import (
	"strings"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/pool"
)

// progressPause is how long a redraw waits for more progress.
const progressPause = 60 * time.Millisecond

// firstPatience is how long the splash waits for the first answer, which comes sooner if no steps to it are drawn.
const firstPatience = 500 * time.Millisecond

var (
	window   = js.Global
	document = window.Get("document")
	location = window.Get("location")
)

// page is the state.Host.
type page struct {
	app  *ui.App
	pool *pool.Pool
	// loader is what public/loader.js hands over.
	loader js.Value

	screen screen
	// running is true from the first drawing on.
	running bool
	// overdue is true once the first drawing may wait no longer for the first answer.
	overdue bool
	// drawIsDue is true while a redraw for progress is waiting.
	drawIsDue bool
	// stopPicking lets go of the last input of PickFiles.
	stopPicking func()
}

// Start draws the page and listens to it.
func Start() {
	loader := window.Get("lightfence")
	p := &page{loader: loader}
	p.pool = &pool.Pool{Start: func() js.Value { return loader.Call("startWorker") }, Replaced: p.workerReplaced}
	p.app = ui.New(p, state.ParseOptions(address(loader)), loader.Get("land").String())
	p.app.AwaitSizes()
	p.watchSizes()
	p.listenToWindow()
	p.listenForFiles()
	js.After(0, p.draw) // a worker that is ready gets its first job before the page is drawn
	p.After(firstPatience, func() { p.overdue = true })
	if !p.app.State.Options.Embedded {
		offer, _ := js.Func(p.offerUpdate)
		loader.Do("keepOffline", offer)
	}
}

func address(loader js.Value) state.Address {
	base, _, _ := strings.Cut(location.Get("href").String(), "#")
	base, _, _ = strings.Cut(base, "?")
	a := state.Address{
		Base: base, Fragment: fragment(), Query: map[string]string{},
		Framed: loader.Get("framed").Truthy(), SingleFile: loader.Get("singleFile").Truthy(),
	}
	for _, pair := range window.Get("Array").Call("from", window.Get("URLSearchParams").New(loader.Get("query"))).Items() {
		a.Query[pair.Get("0").String()] = pair.Get("1").String()
	}
	navigation := window.Get("performance").Call("getEntriesByType", "navigation").Get("0")
	a.Reloaded = navigation.Get("type").String() == "reload"
	return a
}

func fragment() string { return strings.TrimPrefix(location.Get("hash").String(), "#") }

func (p *page) workerReplaced() {
	p.app.State.Notify(state.Notice{Topic: state.TopicWorker, Failure: true, Title: "A worker stopped unexpectedly and was replaced. Your plan is unchanged."})
	p.draw()
}

func (p *page) offerUpdate(apply js.Value) {
	p.app.State.Notify(state.Notice{Topic: state.TopicUpdate, Title: "A new version of Lightfence is ready.",
		ActionLabel: "Reload", Action: func() { apply.Do("call") }})
	p.draw()
}

func (p *page) Solve(job state.Job, progress func(solver.Progress), done func(state.Outcome)) func() {
	return p.pool.Solve(job, func(news solver.Progress) {
		progress(news)
		if !p.drawIsDue {
			p.drawIsDue = true
			p.After(progressPause, func() { p.drawIsDue = false })
		}
	}, func(outcome state.Outcome) {
		done(outcome)
		p.draw()
	})
}

func (p *page) After(delay time.Duration, do func()) { js.After(delay, func() { do(); p.draw() }) }

// ClearFragment ignores a refusal: a sandboxed frame has no address bar to keep right.
func (p *page) ClearFragment() { p.loader.Call("clearFragment") }

// Tell goes through the loader, which alone deals with the parent window.
func (p *page) Tell(message []byte) { p.loader.Do("tellParent", string(message)) }

func (p *page) Copy(text string, done func(error)) {
	window.Get("navigator").Get("clipboard").Call("writeText", text).Then(func(result js.Value) {
		done(result.Err)
		p.draw()
	})
}

// Print waits for the redraw that closes the dialog.
func (*page) Print() { window.Do("setTimeout", window.Get("print").Call("bind", window), 0) }
