package state

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// Editing changes the network by hand: its nodes, links and lightpaths.
type Editing struct {
	*Store
	selection selection
}

func (s *Store) edit(change func(*plan.Plan, *solver.Drawing)) { s.commit(s.edited(change)) }

// edited is the document with a changed copy of the plan and the drawing.
func (s *Store) edited(change func(*plan.Plan, *solver.Drawing)) Document {
	p := s.Plan.Clone()
	drawing := &solver.Drawing{Geographic: s.Drawing.Geographic, Points: slices.Clone(s.Drawing.Points)}
	change(p, drawing)
	// A made-up layout is written down, or it would come out differently after the edit.
	for v := range p.Nodes {
		if node := &p.Nodes[v]; !drawing.Geographic && node.X == nil {
			locate(node, drawing, drawing.Points[v])
		}
	}
	fitRisks(p)
	next := s.withPlan(p)
	next.Drawing = drawing
	next.linksNamed = namesLinks(p) && (s.linksNamed || !namesLinks(s.Plan))
	if next.linksNamed && !next.needsLinkIDs() {
		forgetLinkIDs(p)
		next.linksNamed = false
	}
	p.Version = p.NeededVersion()
	return next
}

func locate(node *plan.Node, drawing *solver.Drawing, at [2]float64) {
	if drawing.Geographic {
		node.Lon, node.Lat = &at[0], &at[1]
	} else {
		node.X, node.Y = &at[0], &at[1]
	}
}

// RenamePlan sets the plan's name.
func (s *Editing) RenamePlan(name string) {
	renamed := *s.Plan
	renamed.Name = strings.TrimSpace(name)

	next := s.Document
	next.Plan = &renamed
	s.commit(next)
}

func (s *Editing) tellLosses(before *plan.Plan) {
	if lost := len(before.Lightpaths) - len(s.Plan.Lightpaths); lost > 0 {
		s.inform(TopicChange, spell.Count(lost, "lightpath")+" went with it. Undo brings everything back.", otherLosses(before, s.Plan)...)
		// Of several removals in a row, the version before the first holds all that they took.
		if was := s.undo[len(s.undo)-1]; was.network != s.work.trimmed {
			s.keepEarlier(was, "lightpaths were removed")
		}
		s.work.trimmed = s.network
	} else if lines := otherLosses(before, s.Plan); lines != nil {
		s.inform(TopicChange, lines[0]+" Undo brings everything back.")
	}
}

func otherLosses(before, after *plan.Plan) (lines []string) {
	if lost := len(before.Risks) - len(after.Risks); lost > 0 {
		lines = append(lines, spell.Count(lost, "shared risk")+" had no link left, and went.")
	}
	if lost := connections(before) - connections(after); lost > 0 {
		lines = append(lines, spell.Count(lost, "connection")+" lost the protection of a second path.")
	}
	return lines
}
