package traffic

import (
	"cmp"
	"slices"
)

// byVolume is the order in which pairs get a lightpath: the largest volume first, ties by node.
func byVolume(a, b Pair) int {
	return cmp.Or(cmp.Compare(b.Volume, a.Volume), cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
}

// transceivers counts the free transmitters and receivers of each node.
type transceivers struct{ transmitters, receivers []int }

func (c *chooser) newTransceivers() transceivers {
	each := []int{c.Transceivers}
	return transceivers{slices.Repeat(each, len(c.net.Out)), slices.Repeat(each, len(c.net.Out))}
}

// grant sorts the pairs, and appends to chosen each that still finds a transmitter and a receiver.
func (t transceivers) grant(chosen, pairs []Pair) []Pair {
	slices.SortFunc(pairs, byVolume)
	for _, p := range pairs {
		if t.transmitters[p.From] > 0 && t.receivers[p.To] > 0 {
			t.transmitters[p.From]--
			t.receivers[p.To]--
			chosen = append(chosen, p)
		}
	}
	return chosen
}
