package main

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/internal/wording"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// caveats are the keys that end the JSON object of every solving command.
type caveats struct {
	Generated generatedParts `json:"generated"`
	Stopped   bool           `json:"stopped"`
	Caveats   []string       `json:"caveats"`
	Warnings  []string       `json:"warnings"`
	// Notes are the Caveats and then the Warnings that leave the answer as it is, with their kinds.
	Notes []solver.Note `json:"notes"`
}

// generatedParts is plan.Generated with every key present that all plans can have.
type generatedParts struct {
	Links       bool `json:"links"`
	Demands     bool `json:"demands"`
	Lightpaths  bool `json:"lightpaths"`
	Wavelengths bool `json:"wavelengths,omitempty"`
	Traffic     bool `json:"traffic,omitempty"`
	Backups     bool `json:"backups,omitempty"`
}

func caveatsOf(con *console, res *solver.Response) caveats {
	all := append(wording.Caveats(res.Plan, con.notes), beyondModel(res)...)
	remarks := slices.DeleteFunc(slices.Clone(con.notes), solver.Note.IsCaveat)
	return caveats{
		Generated: generatedParts(res.Plan.Generated), Stopped: res.Stopped,
		Caveats: list(caveat.Sentences(all)), Warnings: con.warnings(), Notes: list(slices.Concat(all, remarks)),
	}
}

// beyondModel is what the words of a claim say of too strong a jammer, for output that lacks those words.
func beyondModel(res *solver.Response) []solver.Note {
	if res.Claim == nil || res.Claim.Model.Power.JamDB <= solver.HighestValidJamDB {
		return nil
	}
	return caveat.Notes(caveat.Limitation, caveat.BeyondNoiseModel)
}

// planField says what an answer is about, and which parts of that no file stated.
func planField(p *plan.Plan) field {
	parts := []string{spell.Count(len(p.Nodes), "node"), spell.Count(len(p.Links), "link")}
	if len(p.Lightpaths) > 0 {
		parts = append(parts, spell.Count(len(p.Lightpaths), "lightpath"))
	}
	text := strings.Join(parts, ", ")
	if p.Name != "" {
		text = p.Name + ": " + text
	}
	switch traffic := caveat.GeneratedTraffic(p); {
	case traffic && p.Generated.Lightpaths:
		text += " (generated traffic and routes)"
	case traffic:
		text += " (generated traffic)"
	case p.Generated.Lightpaths:
		text += " (generated routes)"
	}
	if coverage := caveat.Coverage(p); len(coverage) > 0 {
		text += ". " + strings.Join(coverage, " ")
	}
	return field{"Plan", text}
}

// siteField lists the nodes of a restricted site, if there are any.
func siteField(label string, p *plan.Plan, site plan.Site) field {
	var ids []string
	for _, node := range p.Nodes {
		if node.Site == site {
			ids = append(ids, node.ID)
		}
	}
	if len(ids) == 0 {
		return field{}
	}
	return field{label, namesOf(p).join(ids, ", ")}
}

// modelField says that the figures are not the paper's.
func modelField(model solver.AttackModel) field {
	var words wording.Claim
	words.Model = model
	if words.Counted() == "" {
		return field{}
	}
	if model.Power.On() {
		return field{"Counted", words.Counted()}
	}
	return field{"Counted", "shared fibres, and " + words.Counted()}
}
