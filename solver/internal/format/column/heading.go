package column

import (
	"slices"
)

// Heading says how far a row looks like the titles of a table.
type Heading struct {
	// Known counts the cells that are understood, and Certain those of them that no node would be called.
	Known, Certain int
	// NamesEnds is set if the row has a certain word for each end.
	NamesEnds bool
}

// RateHeader weighs a row as a header.
func RateHeader(cells []string) Heading {
	var h Heading
	var certain [meanings]bool
	for _, text := range cells {
		c := classify(text)
		if c.meaning == unknown || c.partial && c.nameable {
			continue
		}
		h.Known++
		if !c.nameable && !c.partial && c.meaning != aside {
			h.Certain++
			certain[c.meaning] = true
		}
	}
	for _, letters := range [][2]string{{"u", "v"}, {"i", "j"}} {
		if slices.Contains(cells, letters[0]) && slices.Contains(cells, letters[1]) {
			h.Known += 2
		}
	}
	h.NamesEnds = certain[from] && certain[to]
	return h
}
