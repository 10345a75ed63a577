package wavelength

import (
	"slices"

	"github.com/lightfence/lightfence/solver/plan"
)

// None stands in an assignment for a lightpath that has no wavelength.
const None int32 = -1

// Of returns the assignment that a valid plan states.
func Of(p *plan.Plan) []int32 {
	assignment := make([]int32, len(p.Lightpaths))
	for l, lightpath := range p.Lightpaths {
		assignment[l] = None
		if lightpath.Wavelength != nil {
			assignment[l] = int32(*lightpath.Wavelength)
		}
	}
	return assignment
}

// Apply returns a copy of the plan with the assignment. If that changes a wavelength, they are marked as generated.
func Apply(p *plan.Plan, assignment []int32) *plan.Plan {
	assigned := p.Clone()
	numbers := make([]int, len(assignment))
	for l, before := range Of(p) {
		if assignment[l] == before {
			continue
		}
		assigned.Generated.Wavelengths = true
		assigned.Lightpaths[l].Wavelength = nil
		if assignment[l] != None {
			numbers[l] = int(assignment[l])
			assigned.Lightpaths[l].Wavelength = &numbers[l]
		}
	}
	return assigned
}

// Count is the number of different wavelengths in an assignment.
func Count(assignment []int32) int {
	return len(inUse(assignment))
}

// inUse lists an assignment's different wavelengths in ascending order.
func inUse(assignment []int32) []int32 {
	used := slices.Clone(assignment)
	slices.Sort(used)
	used = slices.Compact(used)
	if len(used) > 0 && used[0] == None {
		return used[1:]
	}
	return used
}

// vacant returns a list that holds None throughout.
func vacant(length int) []int32 {
	list := make([]int32, length)
	for i := range list {
		list[i] = None
	}
	return list
}
