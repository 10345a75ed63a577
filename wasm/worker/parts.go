//go:build js && wasm

package worker

import (
	"context"
	"encoding/json"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

// parts hands pieces of a job to other workers, by way of the page.
type parts struct {
	count   int
	waiting map[int]*inbox
}

// inbox queues a part's messages. It has no limit, because the callback that fills it must not block.
type inbox struct {
	messages []js.Value
	filled   chan struct{}
}

func (p *parts) hear(message js.Value) {
	if box := p.waiting[message.Get(protocol.Part).Int()]; box != nil {
		box.messages = append(box.messages, message.Get(protocol.Body))
		select {
		case box.filled <- struct{}{}:
		default:
		}
	}
}

func (box *inbox) next() protocol.News {
	for len(box.messages) == 0 {
		<-box.filled
	}
	message := box.messages[0]
	box.messages = box.messages[1:]
	return protocol.ReadNews(message)
}

// delegate is a solver.Runner. The request carries the time that is left, so the part always answers.
func (p *parts) delegate(_ context.Context, req solver.Request, progress func(solver.Progress)) (*solver.Response, error) {
	p.count++
	number, box := p.count, &inbox{filled: make(chan struct{}, 1)}
	message := js.Object{protocol.Kind: protocol.Delegate, protocol.Part: number}
	if req.Plan != nil {
		var lists protocol.Lists
		req.Plan, lists = protocol.Split(req.Plan)
		bulk, err := lists.Encode()
		if err != nil {
			return nil, err
		}
		message[protocol.Bulk] = js.Bytes(bulk)
	}
	text, err := json.Marshal(req)
	if err != nil {
		return nil, err
	}
	message[protocol.Body] = js.Bytes(text)

	if p.waiting == nil {
		p.waiting = map[int]*inbox{}
	}
	p.waiting[number] = box
	defer delete(p.waiting, number)
	post(message)
	for {
		switch news := box.next(); {
		case news.Outcome == nil && progress != nil:
			progress(*news.Progress)
		case news.Outcome == nil:
		case news.Outcome.Err != nil:
			return nil, news.Outcome.Err
		default:
			return news.Outcome.Response, nil
		}
	}
}
