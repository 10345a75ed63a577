//go:build js && wasm

package pool

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

// silence is how long an idle worker may take to confirm a task. A worker that the browser has closed gives no other sign.
const silence = 3 * time.Second

var errBlocked = errors.New("the browser did not let Lightfence start its Web Worker; " +
	"if this page has a Content-Security-Policy, it needs worker-src blob: and script-src 'wasm-unsafe-eval'")

// worker is the page's end of one Web Worker.
type worker struct {
	pool         *Pool
	port         js.Value
	stops        []func()
	ready, ended bool

	task          *task
	confirmed     bool
	began, rested time.Time
	// holds is the plan whose lists the worker has.
	holds *bulk
}

func (p *Pool) spawn() *worker {
	w := &worker{pool: p, port: p.Start()}
	if w.port.Err != nil {
		js.After(0, func() { w.die(w.port.Err.Error()) })
		return w
	}
	w.stops = []func(){
		w.port.Listen("message", func(event js.Value) { w.hear(event.Get("data")) }),
		w.port.Listen("error", func(event js.Value) {
			event.Do("preventDefault")
			w.die(event.Get("message").String())
		}),
	}
	return w
}

func (w *worker) idle() bool { return w.ready && w.task == nil }

func (w *worker) terminate() {
	for _, stop := range w.stops {
		stop()
	}
	w.port.Call("terminate")
	*w = worker{ended: true}
}

func (w *worker) begin(t *task) {
	w.task, w.confirmed, w.began = t, false, time.Now()
	message := maps.Clone(t.message)
	if t.bulk != nil && t.bulk != w.holds {
		message[protocol.Bulk], w.holds = t.bulk.encoded, t.bulk
	}
	w.port.Do("postMessage", message)
	w.await(w.began, 2)
}

// await looks more than once, so that a confirmation which queued behind a busy page is heard first.
func (w *worker) await(began time.Time, looks int) {
	js.After(silence/2, func() {
		switch p, t := w.pool, w.task; {
		case t == nil || w.confirmed || !w.began.Equal(began):
		case looks > 1:
			w.await(began, looks-1)
		default:
			if !t.cancelled {
				p.queue = slices.Insert(p.queue, 0, t)
			}
			p.remove(w)
			p.Replaced()
		}
	})
}

func (w *worker) hear(message js.Value) {
	p, t := w.pool, w.task
	switch kind := message.Get(protocol.Kind).String(); {
	case kind == protocol.Ready:
		w.ready = true
		w.rest()
	case kind == protocol.Died:
		w.die(message.Get(protocol.Body).String())
	case t == nil:
	case kind == protocol.Begun:
		w.confirmed = true
	case kind == protocol.Done:
		w.finish(message)
	case t.cancelled:
	case kind == protocol.Progress:
		t.hear(message)
	case kind == protocol.Delegate:
		part := w.part(message)
		t.parts = append(t.parts, part)
		p.submit(part)
	}
}

// finish frees the worker before the answer is heard, so that the task which follows from it runs while the page draws.
func (w *worker) finish(message js.Value) {
	p, t := w.pool, w.task
	if encoded := message.Get(protocol.Bulk); encoded.Truthy() {
		w.holds = &bulk{encoded: encoded}
		t.made = w.holds
	}
	if w.task = nil; message.Get(protocol.Memory).Float() > maxMemory {
		p.remove(w)
	} else {
		w.rest()
	}
	if !t.cancelled {
		t.hear(message)
	}
}

func (w *worker) rest() {
	w.rested = time.Now()
	w.pool.dispatch()
	if len(w.pool.workers) > keptIdle {
		js.After(lingering, w.pool.trim)
	}
}

// part is the task that a Delegate message asks for. Its answers go back unread.
func (w *worker) part(order js.Value) *task {
	t := &task{message: js.Object{protocol.Kind: protocol.Solve, protocol.Body: order.Get(protocol.Body)}}
	if encoded := order.Get(protocol.Bulk); encoded.Truthy() {
		t.bulk = &bulk{encoded: encoded}
	}
	t.hear = func(news js.Value) {
		w.port.Do("postMessage", js.Object{protocol.Kind: protocol.PartNews, protocol.Part: order.Get(protocol.Part), protocol.Body: news})
	}
	return t
}

func (w *worker) die(reason string) {
	if w.ended {
		return
	}
	p, t := w.pool, w.task
	if !w.ready {
		// Another try would fail alike, so the waiting tasks fail with this one.
		waiting := p.queue
		p.queue = nil
		p.remove(w)
		for _, t := range waiting {
			p.fail(t, errBlocked)
		}
		return
	}
	p.remove(w)
	p.Replaced()
	if t != nil {
		p.fail(t, fmt.Errorf("the worker died (%s), perhaps for lack of memory; try again, or use the command line for a plan this large", reason))
	}
}
