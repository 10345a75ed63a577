package assemble

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// decideRoles settles whether each table that does not say holds links or demands:
// by the user's answer, by its name, by the other files, or by its shape.
func decideRoles(drafts []*draft.Draft, open *plan.Plan) error {
	var shapes []*shape
	alone := !slices.ContainsFunc(drafts, func(d *draft.Draft) bool { return d.Index != drafts[0].Index })
	for _, d := range drafts {
		if d.Role != draft.Undecided {
			continue
		}
		if d.Hint.IsPairs() && (!answer(d).IsPairs() || !alone) {
			d.Decide(d.Hint)
			d.Notef("The table does not say whether it holds links or demands; it was read as %s, going by its name or title.", d.Hint)
		} else {
			shapes = append(shapes, measure(d, open))
		}
		if d.Err != nil {
			return d.Err
		}
	}
	// The table that is most like a network comes first.
	slices.SortStableFunc(shapes, func(x, y *shape) int {
		return cmp.Or(y.rank()-x.rank(), y.nodes-x.nodes, x.pairs-y.pairs)
	})
	hasNetwork := func() bool {
		return slices.ContainsFunc(drafts, func(d *draft.Draft) bool { return isNetwork(d) || d.Plan != nil && !lacksLinks(d.Plan) })
	}
	// An answer that was passed to every file cannot be meant for their only network.
	toAll := !alone && !slices.ContainsFunc(drafts, func(d *draft.Draft) bool { return answer(d) != draft.AsDemands })
	for i, s := range shapes {
		if answer(s.Draft).IsPairs() && (!toAll || i > 0 || hasNetwork() || s.looks != draft.AsLinks || s.fitsOpen) {
			s.Decide(answer(s.Draft))
		}
	}
	shapes = slices.DeleteFunc(shapes, func(s *shape) bool { return s.Role != draft.Undecided })
	for i, s := range shapes {
		switch rival := shapes[min(i+1, len(shapes)-1)]; {
		case hasNetwork():
			decide(s.Draft, draft.AsDemands, "the other files, which give the links")
		case s.looks == draft.AsLinks && rival != s && rival.rank() == s.rank() && rival.nodes == s.nodes:
			return ask(rival.Draft)
		case s.looks == draft.AsDemands && s.isGuessedMesh() && !s.fitsOpen:
			return ask(s.Draft)
		case s.looks == draft.AsDemands, s.fitsOpen && !s.repeatsOpen && (s.looks != draft.AsLinks || !s.connected):
			decide(s.Draft, draft.AsDemands, "its shape")
		case s.looks == draft.AsLinks && !s.isScattered() && (!s.fitsOpen || s.repeatsOpen || s.isOwnNetwork), s.repeatsOpen:
			decide(s.Draft, draft.AsLinks, "its shape")
		default:
			return ask(s.Draft)
		}
	}
	for _, d := range drafts {
		if d.Err != nil {
			return d.Err
		}
	}
	return nil
}

func answer(d *draft.Draft) draft.Role { return draft.Role(d.Answer(draft.As)) }

func decide(d *draft.Draft, role draft.Role, reason string) {
	d.Decide(role)
	d.Inferf(draft.As, "Nothing says whether %s holds links or demands; it was read as %s, going by %s.", d.Table.Called(), role, reason)
}

func ask(d *draft.Draft) error {
	why := d.Errorf(draft.Nowhere, "the table could hold links or demands; say which, or give it the header from,to,km or from,to,demand")
	if d.Matrix {
		why = d.Errorf(draft.Nowhere, "the matrix could hold links or demands; say which, or put the word links or traffic above it")
	}
	if d.Table != nil {
		d.Table.Doubted = true
	}
	return d.Ask(why, draft.As, draft.AsLinks.Answer(), draft.AsDemands.Answer())
}
