package state

import (
	"fmt"
	"slices"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver/plan"
)

// scenarioFiles are the user's own scenarios. The list is never changed in place, and nil is the empty one.
type scenarioFiles []*scenarioFile

// scenarioFile is other traffic on the document's nodes.
type scenarioFile struct {
	// plan has no nodes, and links only if they are not the document's.
	plan *plan.Plan
	// packed is a compressed plan file of it, once a worker has made one.
	packed []byte
}

func (files *scenarioFiles) all() scenarioFiles {
	if files == nil {
		return nil
	}
	return *files
}

func listFiles(files scenarioFiles) *scenarioFiles {
	if len(files) == 0 {
		return nil
	}
	return &files
}

// OwnScenarios lists the traffic of the user's own scenarios.
func (d *Document) OwnScenarios() (plans []*plan.Plan) {
	for _, file := range d.files.all() {
		plans = append(plans, file.plan)
	}
	return plans
}

// standalone is the file as a plan that can be written and read by itself. Links that it borrows are marked as generated.
func (file *scenarioFile) standalone(in *plan.Plan) *plan.Plan {
	p := *file.plan
	p.Risks = nil
	for _, node := range in.Nodes {
		p.Nodes = append(p.Nodes, plan.Node{ID: node.ID})
	}
	if len(p.Links) == 0 {
		p.Generated.Links = true
		for _, link := range in.Links {
			p.Links = append(p.Links, plan.Link{ID: link.ID, From: link.From, To: link.To})
		}
	}
	return &p
}

// unpackFile undoes standalone.
func unpackFile(read *plan.Plan, packed []byte) *scenarioFile {
	p := *read
	p.Nodes = nil
	if p.Generated.Links {
		p.Links = nil
		p.Generated.Links = false
	}
	return &scenarioFile{plan: &p, packed: packed}
}

// left reports whether a lightpath uses any other fibre, or none.
func (all Fibres) left(l plan.Lightpath) bool {
	return isEmpty(l) || slices.ContainsFunc(all.of(&l), func(f Fibre) bool { return !slices.Contains(all.Between(f.From, f.To), f.Link) })
}

// changed is the files after a change to a copy of each one's traffic.
func (files *scenarioFiles) changed(change func(*plan.Plan)) *scenarioFiles {
	var changed scenarioFiles
	for _, file := range files.all() {
		p := file.plan.Clone()
		change(p)
		changed = append(changed, &scenarioFile{plan: p})
	}
	return listFiles(changed)
}

// fitted is the files without the traffic that an edited plan has no node or link for, and a line on each loss.
func (files *scenarioFiles) fitted(edited *plan.Plan) (fit *scenarioFiles, losses []string) {
	var kept scenarioFiles
	for _, file := range files.all() {
		p := fitTraffic(file.plan, edited)
		lost := len(file.plan.Lightpaths) - len(p.Lightpaths) + len(file.plan.Demands) - len(p.Demands)

		switch {
		case len(p.Lightpaths)+len(p.Demands) == 0:
			losses = append(losses, fmt.Sprintf("The scenario %q has no traffic left, and is gone.", p.Name))
			continue
		case lost > 0:
			losses = append(losses, fmt.Sprintf("The scenario %q lost %s.", p.Name, TrafficCount(file.plan, lost)))
			file = &scenarioFile{plan: p}
		case len(p.Links) < len(file.plan.Links):
			file = &scenarioFile{plan: p}
		}
		kept = append(kept, file)
	}

	if slices.Equal(kept, files.all()) {
		return files, nil
	}
	return listFiles(kept), losses
}

func fitTraffic(traffic, edited *plan.Plan) *plan.Plan {
	known := make(map[string]bool, len(edited.Nodes))
	for _, node := range edited.Nodes {
		known[node.ID] = true
	}

	p := traffic.Clone()
	p.Links = slices.DeleteFunc(p.Links, func(l plan.Link) bool { return !known[l.From] || !known[l.To] })
	p.Demands = slices.DeleteFunc(p.Demands, func(d plan.Demand) bool { return !known[d.From] || !known[d.To] })

	usable := allFibres(edited)
	if len(traffic.Links) > 0 {
		usable = allFibres(p)
	}
	dropLightpaths(p, usable.left)
	return p
}

// TrafficCount puts so many of a scenario's lightpaths, or of its demands, in words.
func TrafficCount(traffic *plan.Plan, count int) string {
	if len(traffic.Lightpaths) == 0 {
		return spell.Count(count, "demand")
	}
	return spell.Count(count, "lightpath")
}
