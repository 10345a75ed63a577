package protocol

import (
	"errors"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/solver"
)

func TestAWholeRequestKeepsPlansWithFurtherKeys(t *testing.T) {
	const plan = `{"nodes": [{"id": "A", "colour": "red"}]}`
	req, err := DecodeWhole([]byte(`{"task": "place", "plan": ` + plan + `, "scenarios": {"cuts": true, "plans": [` + plan + `]}}`))
	if err != nil || req.Plan.Nodes[0].ID != "A" || !req.Scenarios.Cuts || req.Scenarios.Plans[0].Nodes[0].ID != "A" {
		t.Errorf("got %+v, %v", req, err)
	}
}

func TestAWholeRequestNamesWhatIsWrong(t *testing.T) {
	for text, want := range map[string]string{
		`{"budgt": 3}`:                     `the request has an unknown field "budgt"`,
		`{"scenarios": {"cut": true}}`:     `the request has an unknown field "cut"`,
		`{"target": 1.5}`:                  "the request's target cannot take this number 1.5",
		`{"plan": {"nodes": [{"id": 1}]}}`: "the request's plan.nodes.id cannot take this number",
	} {
		_, err := DecodeWhole([]byte(text))
		if got, ok := errors.AsType[*solver.Error](err); !ok || got.Kind != solver.BadInput || !strings.HasPrefix(got.Message, want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}
