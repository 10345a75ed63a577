package nested

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// likelihood ranks the parts that could be the network. It is zero for the others.
func (p part) likelihood() int {
	switch {
	case p.subject == draft.AsLinks:
		return 3
	case p.subject == draft.AsDemands, p.subject == draft.AsRoutes, p.subject == draft.AsNodes && p.listing == nil && !p.square:
		return 0
	case p.listing != nil, p.square:
		return 2
	}
	return 1
}

// chooseNetwork keeps one of the parts that could be the network, since a program often holds several networks and other tables.
func (c *contents) chooseNetwork(origin *draft.Origin) {
	if origin.TakesAll() {
		return
	}
	stated := func(p part) draft.Role { return draft.Role(origin.Answer(draft.As + ":" + p.name)) }
	c.parts = c.leaveOut(func(p part) bool { return stated(p) == draft.AsNothing && p.listing != nil })

	rival := func(p part) draft.Rival {
		return draft.Rival{Name: p.name, Called: p.name, Stated: stated(p) == draft.AsLinks}
	}
	isChosen := func(p part) bool { return origin.Chooses(rival(p)) }
	isOpen := func(p part) bool { return stated(p) == "" && !isChosen(p) && p.likelihood() > 0 }
	if slices.ContainsFunc(c.parts, isChosen) {
		c.parts = c.leaveOut(isOpen)
		return
	}

	best := 0
	for _, p := range c.parts {
		if isOpen(p) {
			best = max(best, p.likelihood())
		}
	}
	c.parts = c.leaveOut(func(p part) bool { return isOpen(p) && p.likelihood() < best })

	var rivals []draft.Rival
	for _, p := range c.parts {
		if isOpen(p) {
			rivals = append(rivals, rival(p))
		}
	}
	if len(rivals) > 1 {
		origin.AskWhich("each of %s could be the network; say which", rivals)
	}
}
