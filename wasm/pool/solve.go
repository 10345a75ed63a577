//go:build js && wasm

package pool

import (
	"encoding/json"
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/wasm/js"
	"github.com/lightfence/lightfence/wasm/protocol"
)

// Solve is the Solve of a state.Host.
func (p *Pool) Solve(job state.Job, progress func(solver.Progress), done func(state.Outcome)) (cancel func()) {
	t := &task{urgent: slices.Contains([]solver.Task{solver.Evaluate, solver.Jam}, job.Request.Task)}
	t.hear = func(message js.Value) {
		news := protocol.ReadNews(message)
		if news.Outcome == nil {
			progress(*news.Progress)
			return
		}
		if news.Lists != nil {
			t.made.lists, p.recent = *news.Lists, t.made
		}
		done(state.Outcome(*news.Outcome))
	}

	err := p.write(t, job)
	switch {
	case err != nil:
		js.After(0, func() { p.fail(t, err) })
	case len(job.Uploads) > 0:
		go p.submitWith(t, job.Uploads)
	default:
		p.submit(t)
	}
	return func() { p.cancel(t) }
}

func (p *Pool) write(t *task, job state.Job) error {
	req := job.Request
	cores := cores(req)
	if req.Plan != nil {
		var lists protocol.Lists
		req.Plan, lists = protocol.Split(req.Plan)
		if p.recent == nil || !p.recent.lists.Same(lists) {
			encoded, err := lists.Encode()
			if err != nil {
				return err
			}
			p.recent = &bulk{lists: lists, encoded: js.Bytes(encoded)}
		}
		t.bulk = p.recent
	}
	scenarios, err := p.splitScenarios(&req.Scenarios)
	if err != nil {
		return err
	}
	text, err := json.Marshal(req)
	t.message = js.Object{protocol.Kind: protocol.Solve, protocol.Body: js.Bytes(text), protocol.Scenarios: scenarios, protocol.Cores: cores}
	return err
}

// splitScenarios takes the lists out of the scenarios' plans and returns them encoded. Every click sends the same ones, so it keeps them.
func (p *Pool) splitScenarios(options *solver.ScenarioOptions) (bulks []any, err error) {
	if len(options.Plans) == 0 {
		return []any{}, nil
	}

	var heads []*plan.Plan
	sent := map[*plan.Plan]js.Value{}
	for _, scenario := range options.Plans {
		head, lists := protocol.Split(scenario)
		encoded, known := p.scenarios[scenario]
		if !known {
			data, err := lists.Encode()
			if err != nil {
				return nil, err
			}
			encoded = js.Bytes(data)
		}
		sent[scenario] = encoded
		heads = append(heads, head)
		bulks = append(bulks, encoded)
	}

	options.Plans = heads
	p.scenarios = sent
	return bulks, nil
}

// cores is how many workers a job may spread over. Each has its own copy of the plan, so a large one gets fewer.
func cores(req solver.Request) int {
	most := 8
	if req.Plan != nil && len(req.Plan.Nodes) > 200 {
		most = 2
	}
	return min(most, js.Global.Get("navigator").Get("hardwareConcurrency").Int())
}
