package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/certificate"
	"github.com/lightfence/lightfence/solver/internal/format"
)

// Certificate says what the file of Prove shows.
type Certificate struct {
	// Target is the one that it holds for. With scenarios it bounds the worst maxLAR.
	Target int `json:"target"`
	// LowerBound is certified: no placement for Target costs less. Cost is that of the plan's equalizers.
	LowerBound float64 `json:"lowerBound"`
	Cost       float64 `json:"cost"`
	// Outcome says whether the two meet, or else why not.
	Outcome ProofOutcome `json:"outcome"`
	// Statement says all this in whole sentences, as the file's comments do.
	Statement string `json:"statement"`
}

// ProofOutcome says how far a certificate got.
type ProofOutcome string

// The outcomes of Prove. With each of them the file is a valid proof of its LowerBound.
const (
	ProvedMinimum ProofOutcome = "minimum"  // no placement costs less than the plan's
	FoundCheaper  ProofOutcome = "cheaper"  // another placement costs just LowerBound
	ProofTooLong  ProofOutcome = "too-long" // a higher bound would take too many steps
	ProofStopped  ProofOutcome = "stopped"  // the time limit or the context ended the proof
)

func (j *job) prove(ctx context.Context) (*Response, error) {
	if j.Budget != nil {
		return nil, errors.New("a certificate is for a target, and not for a budget; give the target of the placement that the budget bought")
	}
	p, res, err := j.equippedPlan(ctx)
	if err != nil {
		return nil, err
	}
	if err := j.countInsteadOfCost(p); err != nil {
		return nil, err
	}
	opt, err := j.restoredProblem(ctx, p, res)
	if err != nil {
		return nil, err
	}

	made, err := certificate.Make(ctx, p.net, certificate.Options{
		Target: j.Target, NormalTarget: j.NormalTarget, Scenarios: opt.Scenarios,
		Restoration: string(cmp.Or(j.Scenarios.Restoration, ShortestRestoration)), Seed: j.seed(), Conditions: j.proofConditions(),
		Nodes: p.equalizers, ClaimedBound: j.ClaimedBound,
		Progress: func(bound float64) { j.tell(fmt.Sprintf("Certified so far: a cost of at least %.6g", bound), 0, 0) },
	})
	if err != nil {
		return nil, err
	}

	res.Files = []File{{Name: format.FileName(j.Plan.Name) + ".vipr", Data: made.File}}
	res.Certificate = &Certificate{
		Target: made.Target, LowerBound: made.LowerBound, Cost: made.Cost, Outcome: ProofOutcome(made.Outcome), Statement: made.Statement,
	}
	res.Stopped = made.Outcome == certificate.Stopped
	return res, nil
}

// proofConditions names the options that change a certificate's model, and that its target and scenarios do not show.
func (j *job) proofConditions() (sentences []string) {
	if j.Count != nil {
		sentences = append(sentences, "Costs: each equalizer counts as 1.")
	}
	if !j.Scenarios.Any() {
		return sentences
	}

	limits := spell.Count(j.limits().ExtraHops, "extra hop")
	if j.Routing.MaxKm > 0 {
		limits += fmt.Sprintf(" and %v km", j.Routing.MaxKm)
	}
	sentences = append(sentences, "Limits on a new route in a scenario: "+limits+".")
	if j.Scenarios.Fails() && j.Wavelengths > 0 {
		sentences = append(sentences, fmt.Sprintf("Wavelengths that a restored lightpath can choose from: %d.", j.Wavelengths))
	}
	return sentences
}
