package state

import (
	"slices"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Connection lists the working lightpath with an id, and then its backups. It is nil if there is no backup.
func Connection(p *plan.Plan, id string) []int {
	lightpaths := []int{-1}
	for i := range p.Lightpaths {
		switch {
		case id == "":
		case p.Lightpaths[i].ID == id:
			lightpaths[0] = i
		case p.Lightpaths[i].Protects == id:
			lightpaths = append(lightpaths, i)
		}
	}
	if len(lightpaths) == 1 {
		return nil
	}
	return lightpaths
}

// connections counts the working lightpaths that have a backup.
func connections(p *plan.Plan) int {
	protected := map[string]bool{"": true}
	for i := range p.Lightpaths {
		protected[p.Lightpaths[i].Protects] = true
	}
	return len(protected) - 1
}

// Protectable lists the working lightpaths that lightpath i could back up: those between its ends, and the one that it does.
// One that has a backup itself can protect none.
func (d *Document) Protectable(i int) (working []int) {
	own := &d.Plan.Lightpaths[i]
	if Connection(d.Plan, own.ID) != nil {
		return nil
	}
	for other, l := range d.Plan.Lightpaths {
		sameEnds := l.Route[0] == own.Route[0] && l.Route[len(l.Route)-1] == own.Route[len(own.Route)-1]
		if other != i && l.Protects == "" && (sameEnds || l.ID != "" && l.ID == own.Protects) {
			working = append(working, other)
		}
	}
	return working
}

// SetProtects makes lightpath i the backup of one that is Protectable, or of none with -1.
func (s *Editing) SetProtects(i, working int) {
	s.edit(func(p *plan.Plan, _ *solver.Drawing) {
		p.Lightpaths[i].Protects = ""
		if working < 0 {
			return
		}
		name := p.LightpathName(working)
		if hasLightpathID(p, name, working) {
			name = freeLightpathName(p)
		}
		p.Lightpaths[working].ID = name
		p.Lightpaths[i].Protects = name
	})
}

// hasLightpathID reports whether a lightpath other than the one at a position has an id.
func hasLightpathID(p *plan.Plan, id string, except int) bool {
	for i := range p.Lightpaths {
		if i != except && p.Lightpaths[i].ID == id {
			return true
		}
	}
	return false
}

// SharedFailure names a link or a risk whose failure breaks both a backup and its working lightpath. It is empty if there is none.
func (d *Document) SharedFailure(backup, working int) string {
	fibres := d.Fibres()
	own, other := fibres.of(&d.Plan.Lightpaths[backup]), fibres.of(&d.Plan.Lightpaths[working])
	for _, f := range own {
		if slices.Contains(other, f) || slices.Contains(other, Fibre{f.To, f.From, f.Link}) {
			return "the link " + f.From + " – " + f.To
		}
	}
	for _, risk := range d.Plan.Risks {
		atRisk := func(f Fibre) bool { return slices.Contains(risk.Links, f.Link) }
		if slices.ContainsFunc(own, atRisk) && slices.ContainsFunc(other, atRisk) {
			return "the risk " + risk.Name
		}
	}
	return ""
}

// promoteBackups has the first backup of a lightpath that is gone take its place, and the others protect that one.
func promoteBackups(p *plan.Plan) {
	if !p.HasBackups() {
		p.Generated.Backups = false
		return
	}
	heirs := map[string]string{}
	for _, l := range p.Lightpaths {
		heirs[l.ID] = l.ID
	}
	for i := range p.Lightpaths {
		l := &p.Lightpaths[i]
		heir, known := heirs[l.Protects]
		if !known && l.Protects != "" {
			if hasLightpathID(p, l.ID, i) {
				l.ID = freeLightpathName(p)
			}
			heirs[l.Protects] = l.ID
		}
		l.Protects = heir
	}
	p.Generated.Backups = p.Generated.Backups && p.HasBackups()
}
