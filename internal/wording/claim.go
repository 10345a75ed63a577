// Package wording puts the solver's claims and caveats into words, for the command line, the page, the report and the figures.
//
// Equalizers lower an attack, and a cut is a broken link.
package wording

import (
	"fmt"
	"math"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Claim is a response's Claim, or a request's Question, with what its words need.
type Claim struct {
	solver.Claim
	// Currency, if any, goes with each cost.
	Currency string
}

// Figures measure a placement under a claim's conditions. It need not be the solver's.
type Figures struct {
	// Equipped counts the new equalizers.
	Equipped int
	Cost     float64
	// Before is the maxLAR to compare with: that without the new equalizers, on the routes that were given. Zero leaves it out.
	Before int
	// MaxLAR is the plan's own.
	MaxLAR int
	// Worst is the highest maxLAR over the plan and the claim's scenarios, or zero while that is not known.
	Worst int
	// KeepsProtection is true if the placement is known to keep the claim's rule on protection.
	KeepsProtection bool
}

// FiguresOf measures the solver's own placement.
func FiguresOf(p *solver.Placement, before int) Figures {
	return Figures{Equipped: len(p.Equalizers), Cost: p.Cost, Before: before, MaxLAR: p.MaxLAR, Worst: p.WorstMaxLAR, KeepsProtection: true}
}

// Sentence says what a placement achieves, with every condition that a proof of it rests on.
func (c Claim) Sentence(f Figures) string {
	text := c.effect(f) + " " + c.routes()
	if c.Scenarios != nil && f.Worst > 0 {
		verb := agreeing("hold", f.Equipped) + " it to"
		if f.Equipped == 0 {
			verb = "at most"
		}
		text += fmt.Sprintf(", and %s %d %s", verb, f.Worst, c.heldInFull())
	}
	if c.KeepProtection && f.KeepsProtection {
		text += ", with no connection exposed that equalizers can protect"
	}
	if model := c.Counted(); model != "" {
		text += ", counting " + model
	}
	return text + "." + prefixed(" ", c.BeyondModel())
}

// effect says what the equalizers do to the plan's own worst attack.
func (c Claim) effect(f Figures) string {
	after := spell.Count(f.MaxLAR, "lightpath")
	switch {
	case f.Equipped == 0 && f.Before > 0 && f.Before != f.MaxLAR:
		return fmt.Sprintf("%s, the worst attack goes from %s to %d", c.withoutEqualizers(), spell.Count(f.Before, "lightpath"), f.MaxLAR)
	case f.Equipped == 0:
		return c.withoutEqualizers() + ", the worst attack hits " + after
	case f.Before == f.MaxLAR:
		return fmt.Sprintf("%s %s the worst attack at %s", c.equalizers(f), agreeing("leave", f.Equipped), after)
	case f.Before < f.MaxLAR:
		return fmt.Sprintf("%s %s the worst attack to %s", c.equalizers(f), agreeing("hold", f.Equipped), after)
	}
	return fmt.Sprintf("%s %s the worst attack from %s to %d",
		c.equalizers(f), agreeing("lower", f.Equipped), spell.Count(f.Before, "lightpath"), f.MaxLAR)
}

// agreeing gives a verb the ending for so many equalizers.
func agreeing(verb string, equalizers int) string {
	if equalizers == 1 {
		return verb + "s"
	}
	return verb
}

// equalizers is the subject of a Sentence.
func (c Claim) equalizers(f Figures) string {
	subject := "Equalizers"
	if f.Equipped == 1 {
		subject = "An equalizer"
	}
	subject += fmt.Sprintf(" at %d of %s", f.Equipped, spell.Count(c.Sites.Nodes, "node"))

	var asides []string
	if c.Sites.Priced {
		asides = append(asides, "at a cost of "+c.Money(f.Cost))
	}
	if c.Sites.Installed > 0 {
		asides = append(asides, fmt.Sprintf("beside %d installed", c.Sites.Installed))
	}
	if c.Sites.Forbidden > 0 {
		asides = append(asides, "with "+c.forbidden())
	}
	if len(asides) == 0 {
		return subject
	}
	return subject + ", " + spell.List(asides) + ","
}

func (c Claim) withoutEqualizers() string {
	text := "With no equalizer"
	if c.Sites.Installed > 0 {
		text = "With the installed equalizers alone"
	}
	if c.Sites.Forbidden > 0 {
		text += ", and " + c.forbidden()
	}
	return text
}

// Money is a cost with the currency.
func (c Claim) Money(cost float64) string { return spell.Money(c.Currency, cost) }

// Spending puts a cost in words: as a count of equalizers if each costs 1.
func (c Claim) Spending(cost float64) string {
	if c.Sites.Priced {
		return "a cost of " + c.Money(cost)
	}
	return spell.Count(int(math.Ceil(cost)), "equalizer")
}

// Headline is the Sentence and the Verdict, for the solver's own placement or one as good.
func (c Claim) Headline(f Figures) string { return c.Sentence(f) + " " + c.Verdict() }

func capitalized(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
