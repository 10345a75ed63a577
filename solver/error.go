package solver

import (
	"errors"

	"github.com/lightfence/lightfence/solver/internal/fault"
)

// ErrorKind says whose fault an Error is.
type ErrorKind string

// The kinds of errors.
const (
	// BadInput is a file, a plan or an option that is not valid, or that leaves a question open.
	BadInput ErrorKind = "bad-input"
	// Impossible is a valid request that has no answer, or none within the limits of size, effort and time.
	Impossible ErrorKind = "impossible"
	// InternalFault is a result that failed Lightfence's own check. Please report it.
	InternalFault ErrorKind = "internal"
)

// Error is every error that Do returns.
type Error struct {
	Kind ErrorKind `json:"kind,omitempty"`
	// Message names the place, the cause and the remedy.
	Message string `json:"message"`
	// Advice is set if a higher value of one option would make an Impossible request possible.
	Advice *Advice `json:"advice,omitempty"`
	// Choice is set if a file is ambiguous. Ask the user, and read it again with the answer.
	Choice *Choice `json:"choice,omitempty"`
	// Import is set if rows were found in the files. It has no Files.
	Import *Import `json:"import,omitempty"`
	// NeedsNetwork is set if the files hold demands or routes for a network that was not given.
	NeedsNetwork bool `json:"needsNetwork,omitempty"`
}

func (e *Error) Error() string { return e.Message }

// Tables returns the rows that were found in the files, each with its likeliest reading.
func (e *Error) Tables() []Table {
	if e.Import == nil {
		return nil
	}
	return e.Import.Tables
}

// Advice is the remedy that an Error's message names, for a program that has its own name for the option.
type Advice struct {
	// Option is its key in the request's JSON: target, normalTarget, budget, count, wavelengths or routing.maxKm.
	Option string `json:"option"`
	// Asked is the request's value, and Enough the one to ask for.
	Asked  float64 `json:"asked"`
	Enough float64 `json:"enough"`
}

// Choice is a question about a file that only its owner can answer.
type Choice struct {
	// File is a position in the request's Files, or in its Scenarios' Files if the task is not one that reads.
	File int `json:"file"`
	// Option is the key to set in that file's Answers.
	Option  string   `json:"option"`
	Answers []Answer `json:"answers"`
}

// Answer is one way to settle a Choice.
type Answer struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

var optionKeys = map[fault.Option]string{
	fault.Target: "target", fault.NormalTarget: "normalTarget", fault.Budget: "budget", fault.Count: "count",
	fault.Wavelengths: "wavelengths", fault.Reach: "routing.maxKm",
}

func asError(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		return known
	}
	failure := &Error{Kind: ErrorKind(fault.KindOf(err)), Message: err.Error()}
	if low := fault.AsTooLow(err); low != nil {
		failure.Advice = &Advice{Option: optionKeys[low.Option], Asked: low.Asked, Enough: low.Enough}
	}
	return failure
}
