// Package fault gives errors a kind, so that a program can tell whose fault they are. An error without one is bad input.
package fault

import (
	"errors"
	"fmt"
)

// Kind says whose fault an error is. solver.ErrorKind explains each.
type Kind string

// The kinds.
const (
	BadInputKind   Kind = "bad-input"
	ImpossibleKind Kind = "impossible"
	InternalKind   Kind = "internal"
)

type kinded struct {
	error
	kind Kind
}

func (e kinded) Unwrap() error { return e.error }

// Impossible is the error for a valid request that has no answer, or none within the limits of size, effort and time.
func Impossible(format string, args ...any) error {
	return kinded{fmt.Errorf(format, args...), ImpossibleKind}
}

// Internal is the error for a result that fails Lightfence's own check.
func Internal(format string, args ...any) error {
	return kinded{fmt.Errorf(format+"; this is a fault in Lightfence, so please report it with the plan", args...), InternalKind}
}

// KindOf looks through wrapped errors. It is empty for nil.
func KindOf(err error) Kind {
	if known, ok := errors.AsType[kinded](err); ok {
		return known.kind
	}
	if AsTooLow(err) != nil {
		return ImpossibleKind
	}
	if err == nil {
		return ""
	}
	return BadInputKind
}
