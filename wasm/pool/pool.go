//go:build js && wasm

package pool

import (
	"slices"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

const (
	// grace lets a short job that is no longer wanted end by itself, which is cheaper than a new worker.
	grace = 100 * time.Millisecond
	// keptIdle workers are enough for a search and the clicks beside it. Others end after lingering for more parts.
	keptIdle  = 2
	lingering = 2 * time.Second
	// maxMemory is the size past which a worker is replaced, because WebAssembly's memory never shrinks.
	maxMemory = 200 << 20
)

// Pool is a queue of tasks and the workers that take them.
type Pool struct {
	// Start returns a new Web Worker that runs this module.
	Start func() js.Value
	// Replaced is told when a worker has died.
	Replaced func()

	workers []*worker
	queue   []*task
	// recent is the plan that was last sent or received, which is most likely the next to be sent.
	recent *bulk
	// scenarios holds the encoded lists of the scenarios' plans that were last sent.
	scenarios map[*plan.Plan]js.Value
}

// task is one Solve message, and where its answers go.
type task struct {
	message js.Object
	// bulk is that of the request's plan, and made that of the answer's.
	bulk, made *bulk
	// urgent tasks answer a click, and go first.
	urgent bool
	// hear gets the worker's Progress and Done messages.
	hear      func(message js.Value)
	parts     []*task
	cancelled bool
}

// bulk is a plan's lists with their encoding.
type bulk struct {
	lists   protocol.Lists
	encoded js.Value
}

// Busy reports whether a task is waiting or running.
func (p *Pool) Busy() bool {
	return len(p.queue) > 0 || slices.ContainsFunc(p.workers, func(w *worker) bool { return w.task != nil })
}

func (p *Pool) submit(t *task) {
	at := len(p.queue)
	if t.urgent {
		at = 0
	}
	p.queue = slices.Insert(p.queue, at, t)
	p.dispatch()
}

// dispatch gives tasks to idle workers, and starts another worker if tasks are left.
// They stay in the queue meanwhile, for whichever worker is free first.
func (p *Pool) dispatch() {
	for len(p.queue) > 0 {
		t := p.queue[0]
		w := p.idleFor(t)
		if w == nil {
			break
		}
		p.queue = slices.Delete(p.queue, 0, 1)
		w.begin(t)
	}
	if len(p.queue) > 0 && !slices.ContainsFunc(p.workers, func(w *worker) bool { return !w.ready }) {
		p.workers = append(p.workers, p.spawn())
	}
}

// idleFor prefers a worker that holds the task's plan already.
func (p *Pool) idleFor(t *task) (found *worker) {
	for _, w := range p.workers {
		if w.idle() && (found == nil || w.holds == t.bulk && found.holds != t.bulk) {
			found = w
		}
	}
	return found
}

func (p *Pool) cancel(t *task) {
	t.cancelled = true
	for _, part := range t.parts {
		p.cancel(part)
	}
	p.queue = slices.DeleteFunc(p.queue, func(queued *task) bool { return queued == t })
	for _, w := range p.workers {
		if w.task != t {
			continue
		}
		js.After(max(0, grace-time.Since(w.began)), func() {
			if w.task == t {
				p.remove(w)
			}
		})
	}
}

// remove ends a worker, which is the only way to stop a busy one.
func (p *Pool) remove(w *worker) {
	w.terminate()
	p.workers = slices.DeleteFunc(p.workers, func(other *worker) bool { return other == w })
	p.dispatch()
}

func (p *Pool) trim() {
	idle := 0
	for _, w := range slices.Clone(p.workers) {
		if !w.idle() {
			continue
		}
		if idle++; idle > keptIdle && time.Since(w.rested) > lingering/2 {
			p.remove(w)
		}
	}
}

// fail ends a task that the browser cannot run, in the form that its worker would have sent.
func (p *Pool) fail(t *task, err error) {
	if t.cancelled {
		return
	}
	p.cancel(t)
	message, _ := protocol.Failure(&solver.Error{Kind: solver.Impossible, Message: err.Error()}).Write() // an error is only text
	t.hear(js.Global.Call("Object", message))
}
