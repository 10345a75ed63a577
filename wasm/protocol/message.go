//go:build js && wasm

package protocol

import (
	"encoding/json"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/wasm/js"
)

// News is a message about a running job, with its Progress or, at its end, its Outcome.
type News struct {
	Progress *solver.Progress
	Outcome  *Outcome
	// Lists are those of the plan that it holds, if any.
	Lists *Lists
	// Whole leaves that plan in the message's Body.
	Whole bool
}

// Write makes a message of the news.
func (n News) Write() (js.Object, error) {
	message := js.Object{Kind: Progress}
	var body any
	var res **solver.Response
	if n.Outcome != nil {
		outcome := *n.Outcome
		message[Kind], body, res = Done, &outcome, &outcome.Response
	} else {
		progress := *n.Progress
		body, res = &progress, &progress.Best
	}
	if !n.Whole && *res != nil && (*res).Plan != nil {
		light := **res
		var lists Lists
		light.Plan, lists = Split(light.Plan)
		bulk, err := lists.Encode()
		if err != nil {
			return nil, err
		}
		*res, message[Bulk] = &light, js.Bytes(bulk)
	}
	text, err := json.Marshal(body)
	message[Body] = js.Bytes(text)
	return message, err
}

// ReadNews reads a Progress or Done message. One that cannot be read ends the job with an error.
func ReadNews(message js.Value) News {
	var n News
	var res **solver.Response
	var err error
	if text := message.Get(Body).Bytes(); message.Get(Kind).String() == Done {
		n.Outcome = &Outcome{}
		res, err = &n.Outcome.Response, json.Unmarshal(text, n.Outcome)
	} else {
		n.Progress = &solver.Progress{}
		res, err = &n.Progress.Best, json.Unmarshal(text, n.Progress)
	}
	if err == nil && *res != nil && (*res).Plan != nil {
		n.Lists = &Lists{}
		*n.Lists, err = DecodeLists(message.Get(Bulk).Bytes())
		n.Lists.Fill((*res).Plan)
	}
	if err != nil {
		return Failure(err)
	}
	return n
}

// Failure is the news that a job ended with an error. One that is not the solver's own comes from a message that cannot be read or written.
func Failure(err error) News {
	known, ok := err.(*solver.Error) //nolint:errorlint // a wrapped one has a message of its own
	if !ok {
		known = &solver.Error{Kind: solver.InternalFault, Message: err.Error()}
	}
	return News{Outcome: &Outcome{Err: known}}
}
