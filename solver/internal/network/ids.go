package network

import (
	"strconv"

	"github.com/lightfence/lightfence/solver/plan"
)

// LightpathIDs is a set of the ids that are taken.
type LightpathIDs map[string]bool

// LightpathIDsOf has those that a plan states.
func LightpathIDsOf(p *plan.Plan) LightpathIDs {
	ids := LightpathIDs{}
	for l := range p.Lightpaths {
		ids[p.Lightpaths[l].ID] = true
	}
	return ids
}

// Take adds an id and returns it: the wanted one, or else that with the lowest number from 2 that makes it new.
func (ids LightpathIDs) Take(wanted string) string {
	id := wanted
	for number := 2; ids[id]; number++ {
		id = wanted + "-" + strconv.Itoa(number)
	}
	ids[id] = true
	return id
}

// NameLightpaths gives each lightpath an id of its own, which a backup can refer to. That is its name, where it can be.
// It returns how many names it had to change.
func NameLightpaths(p *plan.Plan) (renamed int) {
	taken, seen := LightpathIDsOf(p), LightpathIDs{}
	for l := range p.Lightpaths {
		id, name := &p.Lightpaths[l].ID, p.LightpathName(l)
		if *id == "" || seen[*id] {
			*id = taken.Take(name)
		}
		seen[*id] = true
		if *id != name {
			renamed++
		}
	}
	return renamed
}
