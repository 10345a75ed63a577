package reasoning

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
)

// Step is a few sentences of an argument, with the steps that they rest on.
type Step struct {
	Text  string
	Steps []Step
}

// Steps has one for each group, and a last that adds them up.
func (t Text) Steps() []Step { return t.steps(t.Groups, false) }

func (t Text) steps(groups []solver.AttackGroup, inCase bool) (steps []Step) {
	var terms []string
	for _, group := range groups {
		steps = append(steps, t.step(group, inCase))
		terms = append(terms, spell.Amount(group.Bound))
	}
	if len(groups) > 1 {
		sum := strings.Join(terms, " + ") + " = " + spell.Amount(total(groups))
		steps = append(steps, Step{Text: "No node helps in two of these groups, so they add up: " + sum + "."})
	}
	return steps
}

func total(groups []solver.AttackGroup) (sum float64) {
	for _, group := range groups {
		sum += group.Bound
	}
	return sum
}

func (t Text) step(group solver.AttackGroup, inCase bool) Step {
	switch group.Kind {
	case solver.DisjointGroup:
		return Step{Text: t.disjoint(group)}
	case solver.OverlappingGroup:
		return Step{Text: t.overlapping(group)}
	case solver.SharesGroup:
		return Step{Text: shares(group, inCase)}
	default:
		return t.cases(group)
	}
}

func (t Text) disjoint(group solver.AttackGroup) string {
	attacks, bound := numbers(group.Attacks), spell.Amount(group.Bound)
	switch alone := len(group.Attacks) == 1; {
	case alone && t.Priced:
		return "The cheapest node that can stop attack " + attacks + " costs " + bound + "."
	case alone:
		return "Attack " + attacks + " needs 1 equalizer."
	case t.Priced:
		return "No node can stop two of attacks " + attacks + ", so each needs its own. Their cheapest nodes cost " + bound + " together."
	default:
		return "No node can stop two of attacks " + attacks + ", so they need " + t.amount(group.Bound) + "."
	}
}

func (t Text) overlapping(group solver.AttackGroup) string {
	count, most := len(group.Attacks), group.MostStopped
	tooFew := (count - 1) / most
	text := fmt.Sprintf("No node can stop more than %d of attacks %s. So %s can stop at most %d of these %d, and they need %d",
		most, numbers(group.Attacks), spell.Count(tooFew, "equalizer"), tooFew*most, count, tooFew+1)
	if t.Priced {
		text += ", which cost at least " + spell.Amount(group.Bound)
	}
	return text + "."
}

// shares lists the amounts only within a case. Elsewhere they stand with the attacks.
func shares(group solver.AttackGroup, inCase bool) string {
	sum := 0.0
	var amounts []string
	for i, amount := range group.Shares {
		sum += amount
		amounts = append(amounts, fmt.Sprintf("%s for attack %d", share(amount), group.Attacks[i]+1))
	}

	text := "Attacks " + numbers(group.Attacks) + " each have a share of the cost."
	if inCase {
		text = "Take shares of " + series(amounts, "and") + "."
	}
	text += " No node costs less than the shares of those that it can stop, so stopping them all costs at least the sum of the shares, " + share(sum) + "."
	if group.Bound > sum*(1+noise) {
		text += " Their nodes' costs are whole numbers, so that means " + spell.Amount(group.Bound) + "."
	}
	return text
}

// noise is the relative error that subtracting costs may leave in a share.
const noise = 1e-11

// share hides that noise, and cuts an endless fraction, such as a third, short.
func share(amount float64) string {
	const scale = 1e4
	rounded := math.Round(amount*scale) / scale
	switch {
	case amount < 0.01:
		return spell.Amount(amount)
	case math.Abs(rounded-amount) <= noise*amount:
		return spell.Amount(rounded)
	default:
		return "about " + spell.Amount(rounded)
	}
}

func (t Text) cases(group solver.AttackGroup) Step {
	at := group.Attacks[0]
	step := Step{Text: fmt.Sprintf("Attack %d needs an equalizer at %s. In each case, this group takes at least %s.", at+1, t.Stoppers(at), t.amount(group.Bound))}
	for _, c := range group.Cases {
		text := "With one at " + t.NodeName(c.Node) + ", the cost is " + spell.Amount(c.Cost) + " already."
		if len(c.Groups) > 0 {
			left := attacksOf(c.Groups)
			remain := "attacks " + numbers(left) + " remain"
			if len(left) == 1 {
				remain = "attack " + numbers(left) + " remains"
			}
			rest := total(c.Groups)
			text = fmt.Sprintf("With one at %s, %s: %s + %s = %s.", t.NodeName(c.Node), remain, spell.Amount(c.Cost), spell.Amount(rest), spell.Amount(c.Cost+rest))
		}
		step.Steps = append(step.Steps, Step{Text: text, Steps: t.steps(c.Groups, true)})
	}
	return step
}

// attacksOf includes those within cases.
func attacksOf(groups []solver.AttackGroup) (attacks []int) {
	for _, group := range groups {
		attacks = append(attacks, group.Attacks...)
		for _, c := range group.Cases {
			attacks = append(attacks, attacksOf(c.Groups)...)
		}
	}
	slices.Sort(attacks)
	return slices.Compact(attacks)
}

// numbers counts attacks from 1, such as "1–4, 7 and 8".
func numbers(attacks []int) string {
	attacks = slices.Clone(attacks)
	slices.Sort(attacks)

	var words []string
	for len(attacks) > 0 {
		run := 1
		for run < len(attacks) && attacks[run] == attacks[0]+run {
			run++
		}
		word := strconv.Itoa(attacks[0] + 1)
		if run > 2 {
			word += "–" + strconv.Itoa(attacks[0]+run)
		} else {
			run = 1
		}
		words = append(words, word)
		attacks = attacks[run:]
	}
	return series(words, "and")
}
