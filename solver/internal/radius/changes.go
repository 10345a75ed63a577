package radius

import "math/bits"

// changes records which of a failure's broken lightpaths leave each place, and which come to it. The places are all fibres, or all switches.
type changes struct {
	// marks holds a row for each place that is touched. Its words take turns: a bit for each broken lightpath that was at
	// the place, and one for each detour that is. rowOf says where the row starts. The first row is empty, for the other places.
	marks []uint64
	rowOf []int32
	words int
	// newcomers counts, for each place, the detours at it whose lightpath was not there before.
	newcomers []int32
	touched   []int32
}

func newChanges(places int) changes {
	return changes{rowOf: make([]int32, places), newcomers: make([]int32, places)}
}

// reset forgets the last failure, and prepares for one with so many detours.
func (c *changes) reset(detours int) {
	for _, place := range c.touched {
		c.rowOf[place] = 0
		c.newcomers[place] = 0
	}
	c.touched = c.touched[:0]
	c.words = (detours + 63) / 64
	c.marks = append(c.marks[:0], make([]uint64, 2*c.words)...)
}

// move records the places of one broken lightpath, before and after. detour is its position among the failure's.
func (c *changes) move(detour int, before, after []int32) {
	word, bit := int32(2*(detour/64)), uint64(1)<<(detour%64)
	for _, place := range before {
		if c.rowOf[place] == 0 {
			c.addRow(place)
		}
		c.marks[c.rowOf[place]+word] |= bit
	}
	for _, place := range after {
		if int(place) >= len(c.rowOf) || c.rowOf[place] == 0 {
			c.addRow(place)
		}
		at := c.rowOf[place] + word
		c.marks[at+1] |= bit
		if c.marks[at]&bit == 0 {
			c.newcomers[place]++
		}
	}
}

func (c *changes) addRow(place int32) {
	for int(place) >= len(c.rowOf) { // a switch that only detours pass
		c.rowOf = append(c.rowOf, 0)
		c.newcomers = append(c.newcomers, 0)
	}
	c.rowOf[place] = int32(len(c.marks))
	c.touched = append(c.touched, place)
	for range c.words {
		c.marks = append(c.marks, 0, 0)
	}
}

// gainCeiling is at least the gain of some places, and quicker to find.
func (c *changes) gainCeiling(places []int32) int {
	var sum int32
	for _, place := range places {
		sum += c.newcomers[place]
	}
	return int(sum)
}

// gain is how many more lightpaths are at some places after the failure. It may be negative.
func (c *changes) gain(places []int32) int {
	gain := 0
	for word := range c.words {
		var was, is uint64
		for _, place := range places {
			at := int(c.rowOf[place]) + 2*word
			was |= c.marks[at]
			is |= c.marks[at+1]
		}
		gain += bits.OnesCount64(is) - bits.OnesCount64(was)
	}
	return gain
}
