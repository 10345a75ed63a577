package traffic

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
)

// volume is one entry of the random traffic matrix: with probability F uniform
// on [0, C/a], and otherwise on [0, Cγ/a]. It is a hash of the seed and the
// pair, because the matrix of 5,000 nodes is too large to keep.
func (o *Options) volume(from, to int32) float64 {
	bits := splitMix(splitMix(o.Seed) + (uint64(from)<<32|uint64(to))*golden)
	top := o.C / o.A
	if float64(uint32(bits))/(1<<32) >= *o.F {
		top *= o.Gamma
	}
	return float64(uint32(bits>>32)) / (1 << 32) * top
}

const golden = 0x9e3779b97f4a7c15

// splitMix is the output function of SplitMix64 (Steele, Lea and Flood, 2014).
func splitMix(x uint64) uint64 {
	x += golden
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func (c *chooser) random() error {
	if count := c.countPairs(c.Transceivers); count > MaxLightpaths {
		return tooMany(count, "use fewer transceivers")
	}
	free := c.newTransceivers()
	for _, nodes := range c.components {
		batch := 2 * len(nodes) * min(c.Transceivers, len(nodes))
		var last *Pair
		for {
			pairs := c.largest(nodes, free, last, batch)
			c.Pairs = free.grant(c.Pairs, pairs)
			if len(pairs) < batch {
				break
			}
			last = &pairs[len(pairs)-1]
		}
	}
	c.Generated = true
	c.note(caveat.GeneratedDemands, "The traffic is generated, not measured: random volumes (seed %d), of which the largest %d get a lightpath, with the transceivers at each node limited to %d.",
		c.Seed, len(c.Pairs), c.Transceivers)
	c.noteComponents()
	return nil
}

// largest returns the next pairs after last, in the order of byVolume, that
// have transceivers free. There are count of them or more, unless no others remain.
func (c *chooser) largest(nodes []int32, free transceivers, last *Pair, count int) []Pair {
	receivers := slices.DeleteFunc(slices.Clone(nodes), func(v int32) bool { return free.receivers[v] == 0 })
	var pairs []Pair
	cutoff := Pair{Volume: -1}
	for _, from := range nodes {
		if free.transmitters[from] == 0 {
			continue
		}
		for _, to := range receivers {
			p := Pair{from, to, c.volume(from, to)}
			if p.Volume < cutoff.Volume || from == to || byVolume(p, cutoff) > 0 || last != nil && byVolume(p, *last) <= 0 {
				continue
			}
			pairs = append(pairs, p)
			if len(pairs) == 2*count {
				slices.SortFunc(pairs, byVolume)
				pairs, cutoff = pairs[:count], pairs[count-1]
			}
		}
	}
	return pairs
}

func (c *chooser) allPairs() error {
	if count := c.countPairs(len(c.net.Out)); count > MaxLightpaths {
		return tooMany(count, "use random traffic in place of all pairs")
	}
	for _, nodes := range c.components {
		for _, from := range nodes {
			for _, to := range nodes {
				if from != to {
					c.Pairs = append(c.Pairs, Pair{From: from, To: to})
				}
			}
		}
	}
	slices.SortFunc(c.Pairs, byVolume)
	c.Generated = true
	c.note(caveat.GeneratedDemands, "The traffic is generated, not measured: one lightpath for each of %d ordered pairs.", len(c.Pairs))
	c.noteComponents()
	return nil
}

// countPairs is the most joined pairs there can be if each node starts perNode at most.
func (c *chooser) countPairs(perNode int) (count int64) {
	for _, nodes := range c.components {
		count += int64(len(nodes)) * int64(min(perNode, len(nodes)-1))
	}
	return count
}

func (c *chooser) noteComponents() {
	if len(c.components) == 1 {
		return
	}
	n := int64(len(c.net.Out))
	c.note(caveat.Limitation, "The network has %d separate parts, so %d ordered pairs have no path and are left out, such as %s.",
		len(c.components), n*(n-1)-c.countPairs(len(c.net.Out)),
		Describe(c.net, []Pair{{From: c.components[0][0], To: c.components[1][0]}}))
}
