// Package exercise makes placement problems for students, gives hints on them, and marks what is handed in.
package exercise

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/radius"
	"github.com/lightfence/lightfence/solver/plan"
)

// longestText keeps an exercise within a panel and a link.
const longestText = 10_000

// Floor is the lowest target that an exercise on the network can have.
func Floor(net *network.Network) int { return radius.MaxLAR(net, net.Allowed()) }

// Check says why no placement on the network can meet the terms, if that is so.
func Check(net *network.Network, terms *plan.Exercise) error {
	switch {
	case len(net.Routes) == 0:
		return errors.New("the plan has no lightpaths, so there is nothing to protect; add or generate some")
	case utf8.RuneCountInString(terms.Text) > longestText:
		return fmt.Errorf("the text has more than %d characters; shorten it", longestText)
	case terms.Budget != nil && terms.Target != 0:
		return errors.New("it has both a target and a budget; keep one")
	case terms.Budget != nil:
		return checkBudget(*terms.Budget)
	}

	if floor := Floor(net); terms.Target < floor {
		return fault.Impossible("no placement reaches a target of %d; use %d or more", terms.Target, floor)
	}
	return nil
}

func checkBudget(budget float64) error {
	if budget >= 0 && !math.IsInf(budget, 0) {
		return nil
	}
	return fmt.Errorf("the budget is %v; use a positive amount", budget)
}

// Pose returns the network's plan as an exercise, unsolved. With neither a target nor a budget, the target is the floor.
func Pose(net *network.Network, terms plan.Exercise) (*plan.Plan, error) {
	if terms.Budget == nil && terms.Target == 0 {
		terms.Target = Floor(net)
	}
	if err := Check(net, &terms); err != nil {
		return nil, err
	}

	affordable := func(node plan.Node) bool { return node.Site == "" && node.Price() <= *terms.Budget }
	if terms.Budget != nil && !slices.ContainsFunc(net.Plan.Nodes, affordable) {
		return nil, fault.Impossible("a budget of %v buys no equalizer; raise it", *terms.Budget)
	}

	posed := *net.Plan
	posed.Exercise = &terms
	posed.Equalizers = nil
	posed.Student = ""
	return &posed, nil
}
