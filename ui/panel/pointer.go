package panel

import (
	"strings"

	"github.com/lightfence/lightfence/ui/state"
)

// forPointer has an instruction speak of tapping on a touch screen. It must hold no text of the user's.
func forPointer(s *state.Store, instruction string) string {
	if !s.Touch {
		return instruction
	}
	return strings.NewReplacer("Click", "Tap", "click", "tap").Replace(instruction)
}

// byPointer picks the instruction that the visitor's device can follow.
func byPointer(s *state.Editing, mouse, touch string) string {
	if s.Touch {
		return touch
	}
	return mouse
}
