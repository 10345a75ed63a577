//go:build js && wasm

package js

import (
	"cmp"
	"errors"
	"time"

	"github.com/hack-pad/safejs"
)

// Func makes a function that JavaScript can call until it is released. Handle gets the first argument.
func Func(handle func(Value)) (fn Value, release func()) {
	f, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		var first Value
		if len(args) > 0 {
			first.value = args[0]
		}
		handle(first)
		return nil
	})
	return Value{f.Value(), err}, f.Release
}

// Listen hears events of a kind, in the capture phase so that those which do not bubble come too.
func (v Value) Listen(kind string, handle func(event Value)) (stop func()) {
	fn, release := Func(handle)
	options := Object{"capture": true, "passive": false}
	v.Do("addEventListener", kind, fn, options)
	return func() {
		v.Do("removeEventListener", kind, fn, options)
		release()
	}
}

// After calls do once, later.
func After(delay time.Duration, do func()) {
	var fn Value
	var release func()
	fn, release = Func(func(Value) { release(); do() })
	Global.Do("setTimeout", fn, delay.Milliseconds())
}

// Then calls done with what a promise settles to, and never before it has returned itself.
func (v Value) Then(done func(Value)) {
	if v.Err != nil {
		After(0, func() { done(v) })
		return
	}
	var fulfilled, rejected Value
	var releases [2]func()
	settle := func(result Value) { releases[0](); releases[1](); done(result) }
	fulfilled, releases[0] = Func(settle)
	rejected, releases[1] = Func(func(reason Value) {
		settle(Value{Err: errors.New(cmp.Or(reason.Get("message").String(), "the browser gave no reason"))})
	})
	v.Do("then", fulfilled, rejected)
}

// Await waits for a promise. It must not be called from a callback's own goroutine.
func (v Value) Await() Value {
	settled := make(chan Value, 1)
	v.Then(func(result Value) { settled <- result })
	return <-settled
}
