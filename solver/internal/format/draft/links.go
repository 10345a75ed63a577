package draft

import (
	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/plan"
)

// Ends is the same for a link and its reverse.
func Ends(from, to string) [2]string { return [2]string{min(from, to), max(from, to)} }

// The answers to the option Parallel.
const (
	MergeParallel = "merge"
	KeepApart     = "apart"
)

// NoteParallel records that parallel links were merged.
func (o *Origin) NoteParallel(count int) {
	o.Merged += count
	o.CaveatCount("Merged %s, so the attack radius is an upper bound. "+caveat.KeepApart, count, "parallel link")
}

// NoteBothWays records that links were listed once in each direction.
func (o *Origin) NoteBothWays(count int) {
	o.NoteCount("Read the entries for the two directions of %s as one pair of fibres.", count, "link")
}

// ImplyLinks gives a plan the links that its routes travel, and says so.
func (o *Origin) ImplyLinks(p *plan.Plan) error {
	seen := map[[2]string]bool{}
	for _, link := range p.Links {
		seen[Ends(link.From, link.To)] = true
	}
	for _, lightpath := range p.Lightpaths {
		for hop := 1; hop < len(lightpath.Route); hop++ {
			from, to := lightpath.Route[hop-1], lightpath.Route[hop]
			if ends := Ends(from, to); from != to && !seen[ends] {
				seen[ends] = true
				p.Links = append(p.Links, plan.Link{From: from, To: to})
			}
		}
		if err := o.Limit(Nowhere, len(p.Links), MaxLinks, "links"); err != nil {
			return err
		}
	}
	p.Generated.Links = true
	o.Caveatf(caveat.NoLinksGiven+", so the network is the %s that the routes use.", spell.Count(len(p.Links), "link"))
	return nil
}

// RisksOf returns the names of the risks that each link is in, by its id.
func RisksOf(p *plan.Plan) map[string][]string {
	names := map[string][]string{}
	for _, risk := range p.Risks {
		for _, id := range risk.Links {
			names[id] = append(names[id], risk.Name)
		}
	}
	return names
}
