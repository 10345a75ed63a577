//go:build js && wasm

package pool

import (
	"encoding/json"
	"fmt"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

// submitWith gives a task the bytes of its files, and submits it. It waits for them, so it needs a goroutine of its own.
// The page gets the bytes, because in WebKit the worker of a page on a disk may not.
func (p *Pool) submitWith(t *task, uploads []state.Upload) {
	var loaded []any
	for _, upload := range uploads {
		content := upload.Handle.(js.Value).Call("slice", 0, intake.MostLoaded).Call("arrayBuffer").Await()
		if content.Err != nil {
			err := fmt.Errorf("%s: the browser could not read it (%w); if it is a folder or has just changed, choose the files again", upload.Name, content.Err)
			js.After(0, func() { p.fail(t, err) })
			return
		}

		file, _ := json.Marshal(solver.File{Name: upload.Name, Answers: upload.Answers}) // only text
		loaded = append(loaded, js.Object{protocol.Body: js.Bytes(file), protocol.Content: content})
	}

	t.message[protocol.Uploads] = loaded
	if !t.cancelled {
		p.submit(t)
	}
}
