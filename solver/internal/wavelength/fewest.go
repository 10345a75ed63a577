package wavelength

import (
	"context"
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/internal/fault"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// Fewest searches for an assignment with as few wavelengths as it can, numbered from 0. It ends early at the congestion.
func Fewest(ctx context.Context, net *network.Network, opt Options) (Result, error) {
	if err := CheckRoom(net, opt.Most); err != nil {
		return Result{}, err
	}
	s := newSearch(ctx, net, opt)
	err := s.reduce(net.Congestion())
	return s.result(), err
}

// reduce takes wavelengths away one by one, until it is down to enough. It fails if it stays above Most.
func (s *search) reduce(enough int) error {
	least := s.quickStart()
	for count := Count(least); ; count = Count(least) {
		fits := s.Most == 0 || count <= s.Most
		if fits {
			s.record(least)
		}
		if count <= enough {
			return nil
		}

		packed := s.pack(least, count-1)
		switch {
		case packed != nil:
			least = renumbered(packed)
		case fits:
			return nil
		default:
			return s.errNotFound(count)
		}
	}
}

// quickStart returns whichever has the fewest wavelengths: the plan's own assignment, first fit, or first fit from the longest route down.
func (s *search) quickStart() []int32 {
	best := FirstFit(s.net)
	if own, err := Complete(s.net); err == nil && Count(own) <= Count(best) {
		best = renumbered(own)
	}
	if sorted := longestFirst(s.net); Count(sorted) < Count(best) {
		best = sorted
	}
	return best
}

func longestFirst(net *network.Network) []int32 {
	byHops := make([][]int32, len(net.Users)+1)
	for l, fibres := range net.Routes {
		byHops[len(fibres)] = append(byHops[len(fibres)], int32(l))
	}

	assignment := make([]int32, len(net.Routes))
	lit := newSpectrum(net)
	for hops := len(byHops) - 1; hops > 0; hops-- {
		for _, l := range byHops[hops] {
			assignment[l] = lit.takeLowest(net.Routes[l])
		}
	}
	return assignment
}

// renumbered closes the gaps between the wavelengths of a complete assignment, from 0.
func renumbered(assignment []int32) []int32 {
	return positionsIn(inUse(assignment), assignment)
}

// positionsIn gives each wavelength's position in an ascending list, or None.
func positionsIn(list, assignment []int32) []int32 {
	positions := vacant(len(assignment))
	for l, w := range assignment {
		if at, found := slices.BinarySearch(list, w); found {
			positions[l] = int32(at)
		}
	}
	return positions
}

// Overload names the busiest fibre and its lightpaths if those are more than most, and is otherwise empty. Zero is no limit.
func Overload(net *network.Network, most int) string {
	congestion := net.Congestion()
	for f, users := range net.Users {
		if most > 0 && congestion > most && len(users) == congestion {
			return fmt.Sprintf("%s carries %d lightpaths", fibreName(net, int32(f)), congestion)
		}
	}
	return ""
}

// TooFew is the refusal of a number of wavelengths.
func TooFew(most, enough int, message func(asked int) string) error {
	return &fault.TooLow{
		Option: fault.Wavelengths, Asked: float64(most), Enough: float64(enough),
		Message: func(asked float64) string { return message(int(asked)) },
	}
}

// CheckRoom refuses a number of wavelengths that is below the congestion.
func CheckRoom(net *network.Network, most int) error {
	if Overload(net, most) == "" {
		return nil
	}
	return errNoAssignment(net, most, net.Congestion(), "")
}

// errNoAssignment refuses a number of wavelengths. The remedy is for one that is not below the congestion.
func errNoAssignment(net *network.Network, most, enough int, remedy string) error {
	return TooFew(most, enough, func(asked int) string {
		if overload := Overload(net, asked); overload != "" {
			return fmt.Sprintf("%s, too many for %s; allow %d or more, or route the lightpaths within %d", overload, spell.Count(asked, "wavelength"), enough, asked)
		}
		return fmt.Sprintf("no assignment within %d wavelengths was found, though no fibre carries more than %d lightpaths; allow %d, or %s",
			asked, net.Congestion(), enough, remedy)
	})
}

func (s *search) errNotFound(least int) error {
	remedy := "raise the effort"
	if s.Stopped {
		remedy = "give the search more time"
	}
	return errNoAssignment(s.net, s.Most, least, remedy)
}
