package wavelength

import (
	"fmt"

	"github.com/lightfence/lightfence/solver/internal/network"
)

// Clash is two lightpaths that have one wavelength on one fibre.
type Clash struct {
	// First and Second are the lightpaths' positions in the plan, in ascending order.
	First, Second     int32
	Fibre, Wavelength int32

	net *network.Network
}

// FindClash returns the first clash in the order of the fibres, or nil. A lightpath with None clashes with nothing.
func FindClash(net *network.Network, assignment []int32) *Clash {
	used := inUse(assignment)
	if len(used) == 0 {
		return nil
	}
	// By position in used: the last lightpath that had the wavelength, and on which fibre, from 1.
	positions := positionsIn(used, assignment)
	holder, heldOn := make([]int32, len(used)), make([]int, len(used))
	for f, users := range net.Users {
		for _, l := range users {
			at := positions[l]
			if at == None {
				continue
			}
			if heldOn[at] == f+1 {
				return &Clash{First: holder[at], Second: l, Fibre: int32(f), Wavelength: used[at], net: net}
			}
			holder[at], heldOn[at] = l, f+1
		}
	}
	return nil
}

// Cause names the two lightpaths and the fibre.
func (c *Clash) Cause() string {
	p := c.net.Plan
	return fmt.Sprintf("lightpaths %.60q and %.60q both have wavelength %d on %s",
		p.LightpathName(int(c.First)), p.LightpathName(int(c.Second)), c.Wavelength, fibreName(c.net, c.Fibre))
}

func (c *Clash) Error() string {
	return c.Cause() + "; give one of them another, or assign the wavelengths anew"
}

func fibreName(net *network.Network, fibre int32) string {
	from, to := net.Ends(fibre)
	return fmt.Sprintf("the fibre from %.60q to %.60q", net.Plan.Nodes[from].Name(), net.Plan.Nodes[to].Name())
}

// Complete returns the plan's own wavelengths, with first-fit ones for the lightpaths that have none.
// Its error is a *Clash.
func Complete(net *network.Network) ([]int32, error) {
	assignment := Of(net.Plan)
	if clash := FindClash(net, assignment); clash != nil {
		return nil, clash
	}
	Fill(net, assignment)
	return assignment, nil
}
