package assemble

import (
	"github.com/lightfence/lightfence/internal/nodename"
)

// noLink stands where a link's position would.
const noLink = -1

// linkIndex finds the plan's links by their ends, the lower first, and by the ids that files give them.
type linkIndex struct {
	// linkAt has the first link between two nodes, and parallel all of them where there are several.
	linkAt   map[[2]int32]int
	parallel map[[2]int32][]int
	// joining has the link with an id between two nodes. Some files number only the links of each pair.
	joining map[hop]int
	// called has the link with an id, or noLink if several have it.
	called map[string]int
}

type hop struct {
	id   string
	ends [2]int32
}

func newLinkIndex() linkIndex {
	return linkIndex{linkAt: map[[2]int32]int{}, parallel: map[[2]int32][]int{}, joining: map[hop]int{}, called: map[string]int{}}
}

func (x *linkIndex) indexLink(ends [2]int32, link int) {
	if others := x.linksBetween(ends); others != nil {
		x.parallel[ends] = append(others, link)
	} else {
		x.linkAt[ends] = link
	}
}

// indexID records a file's id for a link. It returns the link that had the id between these nodes already, or else the given one.
func (x *linkIndex) indexID(id string, ends [2]int32, link int) int {
	if id == "" {
		return link
	}
	if first, seen := x.joining[hop{id, ends}]; seen {
		return first
	}

	x.joining[hop{id, ends}] = link
	if _, seen := x.called[id]; seen {
		x.called[id] = noLink
	} else {
		x.called[id] = link
	}
	return link
}

func (x *linkIndex) linksBetween(ends [2]int32) []int {
	if several := x.parallel[ends]; several != nil {
		return several
	}
	if link, exists := x.linkAt[ends]; exists {
		return []int{link}
	}
	return nil
}

// nameLinks gives each link an id. That is its file's own, unless the file repeats its ids.
// Only parallel links and risks call for it, so that other plans stay in version 1.
func (b *builder) nameLinks() {
	for _, m := range b.networks {
		b.takeIDs(m)
	}
	b.plan.NameLinks()
}

func (b *builder) takeIDs(m *match) {
	taken := map[string]bool{}
	for _, link := range b.plan.Links {
		taken[link.ID] = true
	}
	for _, id := range m.PairIDs {
		if b.called[id] == noLink {
			return
		}
	}
	for e, link := range m.linkOf {
		if id := nodename.Clean(m.PairID(e)); link != noLink && b.plan.Links[link].ID == "" && !taken[id] {
			b.plan.Links[link].ID = id
			taken[id] = true
		}
	}
}
