//go:build js && wasm

// Package worker answers the page's jobs inside a Web Worker, one at a time.
package worker

import (
	"cmp"
	"context"
	"encoding/json"
	"runtime"
	"time"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

type worker struct {
	// lists are those of the last plan that came in or went out.
	lists protocol.Lists
	parts parts
}

// Start listens to the page.
func Start() {
	w := &worker{}
	js.Global.Listen("message", func(event js.Value) {
		switch message := event.Get("data"); message.Get(protocol.Kind).String() {
		case protocol.Solve:
			post(js.Object{protocol.Kind: protocol.Begun})
			go w.answer(message)
		case protocol.PartNews:
			w.parts.hear(message)
		}
	})
	post(js.Object{protocol.Kind: protocol.Ready})
}

func post(message js.Object) { js.Global.Do("postMessage", message) }

func (w *worker) answer(order js.Value) {
	news := w.solve(order)
	message, err := news.Write()
	if err != nil {
		message, _ = protocol.Failure(err).Write() // an error is only text
	} else if res := news.Outcome.Response; res != nil && res.Plan != nil {
		_, w.lists = protocol.Split(res.Plan)
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	message[protocol.Memory] = float64(memory.Sys)
	post(message)
}

func (w *worker) solve(order js.Value) protocol.News {
	req, err := w.request(order)
	if err != nil {
		return protocol.Failure(err)
	}
	reports := reporter{started: time.Now(), whole: order.Get(protocol.Whole).Truthy()}
	res, err := solver.Do(context.Background(), req, reports.report)
	if err != nil {
		return protocol.Failure(err)
	}
	return protocol.News{Outcome: &protocol.Outcome{Response: res, Elapsed: time.Since(reports.started) - reports.spent}, Whole: reports.whole}
}

func (w *worker) request(order js.Value) (req solver.Request, err error) {
	if order.Get(protocol.Whole).Truthy() {
		req, err = protocol.DecodeWhole(order.Get(protocol.Body).Bytes())
	} else {
		req, err = w.assemble(order)
	}

	cores := max(1, order.Get(protocol.Cores).Int())
	if req.Workers = min(cmp.Or(req.Workers, cores), cores); req.Workers > 1 {
		req.Delegate = w.parts.delegate
	}
	return req, err
}

// assemble joins a request with the lists and the files that travel beside it.
func (w *worker) assemble(order js.Value) (req solver.Request, err error) {
	if bulk := order.Get(protocol.Bulk); bulk.Truthy() {
		if w.lists, err = protocol.DecodeLists(bulk.Bytes()); err != nil {
			return req, err
		}
	}
	if err = json.Unmarshal(order.Get(protocol.Body).Bytes(), &req); err != nil {
		return req, err
	}
	if req.Plan != nil {
		w.lists.Fill(req.Plan)
	}
	for i, bulk := range order.Get(protocol.Scenarios).Items() {
		lists, err := protocol.DecodeLists(bulk.Bytes())
		if err != nil {
			return req, err
		}
		lists.Fill(req.Scenarios.Plans[i])
	}
	for _, upload := range order.Get(protocol.Uploads).Items() {
		file, err := load(upload)
		if err != nil {
			return req, err
		}
		req.Files = append(req.Files, file)
	}
	return req, nil
}

func load(upload js.Value) (file solver.File, err error) {
	if err = json.Unmarshal(upload.Get(protocol.Body).Bytes(), &file); err != nil {
		return file, err
	}
	file.Data = js.Global.Get("Uint8Array").New(upload.Get(protocol.Content)).Bytes()
	return file, nil
}
