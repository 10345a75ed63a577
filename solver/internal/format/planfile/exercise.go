package planfile

import (
	"errors"
	"fmt"
	"math"

	"github.com/lightfence/lightfence/solver/internal/exercise"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/plan"
)

// addExercise gives a valid plan the file's exercise and student. One that makes no sense costs only itself.
func addExercise(origin *draft.Origin, root jsondoc.Value, net *network.Network) {
	if student := root.Get("student"); student.IsString() {
		net.Plan.Student = student.Text()
	} else if student.Exists() {
		origin.Notef(`The "student" was dropped: write the name in double quotes.`)
	}

	value := root.Get("exercise")
	if !value.Exists() {
		return
	}
	terms, err := decodeExercise(value)
	if err == nil && terms.Model == nil { // the solver checks the terms in any other model
		err = exercise.Check(net, terms)
	}
	if err != nil {
		origin.Caveatf("The exercise was dropped: %v.", err)
		return
	}
	net.Plan.Exercise = terms
	net.Plan.Version = net.Plan.NeededVersion()
}

func decodeExercise(value jsondoc.Value) (*plan.Exercise, error) {
	text := value.Get("text")
	target := value.Get("target")
	budget := value.Get("budget")
	switch {
	case target.Exists() == budget.Exists():
		return nil, errors.New(`it needs either a target or a budget; write it like {"text": "…", "target": 3}`)
	case text.Exists() && !text.IsString():
		return nil, errors.New(`its "text" is no text; write it in double quotes`)
	}

	model, err := decodeModel(value.Get("model"))
	if err != nil {
		return nil, err
	}

	terms := &plan.Exercise{Text: text.Text(), Model: model}
	if budget.Exists() {
		amount, ok := draft.Number(budget.Text())
		if !ok {
			return nil, fmt.Errorf("its budget is %.40q; use a number", budget.Text())
		}
		terms.Budget = &amount
		return terms, nil
	}

	bound, ok := draft.Number(target.Text())
	if !ok || bound != math.Trunc(bound) || math.Abs(bound) > math.MaxInt32 {
		return nil, fmt.Errorf("its target is %.40q; use a whole number of lightpaths", target.Text())
	}
	terms.Target = int(bound)
	return terms, nil
}

// decodeModel refuses what it does not know, since the exercise would then be marked in another model than was meant.
func decodeModel(value jsondoc.Value) (*plan.ModelOptions, error) {
	if !value.Exists() {
		return nil, nil
	}
	const advice = `write it like {"jamDb": 10, "marginDb": 2, "inBand": true}`
	if !value.IsObject() {
		return nil, errors.New("its model is no object; " + advice)
	}

	var m plan.ModelOptions
	for key, member := range value.Members() {
		number, known := draft.Number(member.Text())
		switch key {
		case "inBand":
			m.InBand = member.Text() == "true"
			known = m.InBand || member.Text() == "false"
		case "jamDb":
			m.JamDB = &number
		case "marginDb":
			m.MarginDB = &number
		case "launchDbm":
			m.LaunchDBm = number
		case "isolationDb":
			m.IsolationDB = number
		default:
			known = false
		}
		if !known {
			return nil, fmt.Errorf("its model cannot have %.40q as %.40q; %s", member.Text(), key, advice)
		}
	}
	if m.JamDB == nil && m != (plan.ModelOptions{InBand: m.InBand}) {
		return nil, errors.New(`its model has power levels without "jamDb"; ` + advice)
	}
	return &m, nil
}
