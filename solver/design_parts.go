package solver

import (
	"context"
	"encoding/json"

	"github.com/lightfence/lightfence/solver/internal/design"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/reroute"
	"github.com/lightfence/lightfence/solver/plan"
)

// runDesignParts sends each joint search through the door as a request of its own, which designPart answers.
func (j *job) runDesignParts(ctx context.Context, start design.Start, listen design.PartListener) (skipped bool, _ error) {
	req := j.inPapersModel() // the search counts shared fibres only
	req.Plan = start.Plan
	req.Target = start.Target
	req.Budget = start.Budget
	req.Count = nil
	req.NormalTarget = start.NormalTarget
	if start.Plain {
		req.Scenarios = ScenarioOptions{}
	}
	req.Part, _ = json.Marshal(start.Notes) // finite numbers and strings always marshal

	relay := partListener{answer: func(part int, res *Response) error {
		if !listen.Answer(part, res.Plan, res.Stopped) {
			return errBadPart(part)
		}
		return nil
	}}
	if listen.Progress != nil {
		relay.progress = func(part int, news Progress) {
			var better *plan.Plan
			if news.Best != nil {
				better = news.Best.Plan
			}
			listen.Progress(part, news.Done, better)
		}
	}
	return j.runParts(ctx, req, design.Parts, relay)
}

func (j *job) designPart(ctx context.Context) (*Response, error) {
	number, net, err := j.openPart()
	if err != nil {
		return nil, err
	}
	if j.keepsProtection() {
		net, _ = net.KeepingProtection() // it has compiled
	}
	part := design.Part{Number: number, Goal: j.designGoal(), Routing: j.replanOptions().Routing}
	_, part.Scenarios, err = (&job{Request: j.Request}).designScenarios(net, new(Response))
	if err != nil {
		return nil, err
	}
	if err := j.readNotes(net, &part); err != nil {
		return nil, err
	}
	if j.progress != nil {
		part.Report = func(percent int, better *plan.Plan) {
			news := Progress{Stage: "Searching", Done: percent, Total: 100}
			if better != nil {
				news.Best = &Response{Plan: better}
			}
			j.progress(news)
		}
	}

	found, stopped, err := design.SearchPart(ctx, net, part)
	return &Response{Plan: found, Stopped: stopped}, err
}

// readNotes completes a part. Its moves count from the routes that the whole design was given.
func (j *job) readNotes(net *network.Network, part *design.Part) error {
	ticket, err := j.ticket()
	if err != nil || ticket.Notes != nil && json.Unmarshal(ticket.Notes, &part.Notes) != nil {
		return j.errForeignPart()
	}
	if j.Routing.MaxMoved == nil {
		return nil
	}

	given := design.GivenNetwork(net, part.Away)
	if given == nil || len(part.Away) > *j.Routing.MaxMoved {
		return j.errForeignPart()
	}
	part.Routing.Bound = &reroute.Bound{Given: given, Most: *j.Routing.MaxMoved}
	return nil
}
