package fault

import "errors"

// Option names a number in a request that can be too low.
type Option string

// The options.
const (
	Target       Option = "target"
	NormalTarget Option = "normal target"
	Budget       Option = "budget"
	Count        Option = "count"
	Reach        Option = "reach"
	Wavelengths  Option = "wavelengths"
)

// TooLow is an impossible request that a higher value of one option would make possible.
type TooLow struct {
	Option Option
	// Asked is the request's value, and Enough the one that the message advises.
	Asked, Enough float64
	// Message words the refusal of any value below Enough.
	Message func(asked float64) string
}

func (e *TooLow) Error() string { return e.Message(e.Asked) }

// AsTooLow looks through wrapped errors. It returns nil for any other error.
func AsTooLow(err error) *TooLow {
	low, _ := errors.AsType[*TooLow](err)
	return low
}

// After returns the same refusal with some words before its message.
func (e *TooLow) After(words string) *TooLow {
	longer := *e
	longer.Message = func(asked float64) string { return words + e.Message(asked) }
	return &longer
}
