package replan

import (
	"strconv"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/plan"
)

// named returns the plan with an id of its own on each lightpath, which a backup can refer to. That is its name, where it can be.
func (p *protecting) named(given *plan.Plan) *plan.Plan {
	named, taken, seen := given.Clone(), idsOf(given), idSet{}
	renamed := 0
	for l := range named.Lightpaths {
		id, name := &named.Lightpaths[l].ID, given.LightpathName(l)
		if *id == "" || seen[*id] {
			*id = taken.free(name)
		}
		seen[*id] = true
		if *id != name {
			renamed++
		}
	}
	if renamed > 0 {
		p.warnings = append(p.warnings, caveat.Remark.Notef("A backup refers to an id, so a number is added to the name of %s whose name another has.", spell.Count(renamed, "lightpath")))
	}
	return named
}

// idSet holds the ids of lightpaths.
type idSet map[string]bool

func idsOf(p *plan.Plan) idSet {
	ids := idSet{}
	for l := range p.Lightpaths {
		ids[p.Lightpaths[l].ID] = true
	}
	return ids
}

// free adds an id and returns it: the wanted one, or else that with the lowest number from 2 that makes it new.
func (ids idSet) free(wanted string) string {
	id := wanted
	for number := 2; ids[id]; number++ {
		id = wanted + "-" + strconv.Itoa(number)
	}
	ids[id] = true
	return id
}
