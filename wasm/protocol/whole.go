package protocol

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// requestOptions is a request whose plans are left unread.
type requestOptions struct {
	solver.Request
	Plan      json.RawMessage `json:"plan"`
	Scenarios struct {
		solver.ScenarioOptions
		Plans json.RawMessage `json:"plans"`
	} `json:"scenarios"`
}

// DecodeWhole reads a request that a user's program wrote. It refuses an unknown option, since a misspelt
// one would get the answer to another question. A plan may have further keys, as its file may.
func DecodeWhole(text []byte) (req solver.Request, err error) {
	if err = json.Unmarshal(text, &req); err == nil {
		strict := json.NewDecoder(bytes.NewReader(text))
		strict.DisallowUnknownFields()
		err = strict.Decode(new(requestOptions))
	}
	if err != nil {
		return req, &solver.Error{Kind: solver.BadInput, Message: describe(err) + "; see the type Request for what it takes"}
	}
	return req, nil
}

func describe(err error) string {
	if wrong, ok := err.(*json.UnmarshalTypeError); ok { //nolint:errorlint // json does not wrap it
		return "the request's " + wrong.Field + " cannot take this " + wrong.Value
	}
	return "the request has an " + strings.TrimPrefix(err.Error(), "json: ")
}
