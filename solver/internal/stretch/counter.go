package stretch

import (
	"math/bits"

	"github.com/lightfence/lightfence/solver/internal/halt"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// longUnion is the size of a bit set, in blocks, from which it is quicker to add only the lightpaths that the previous fibre lacks.
const longUnion = 64

// counter counts the lightpaths on a run of fibres, as the union of bit sets.
type counter struct {
	net *network.Network
	// store holds the set of lightpaths on each busy fibre, made on first use. sets says where each begins, or is zero.
	store []block
	sets  []int32
	union []block
	// turns holds, for two fibres in a row, the lightpaths that use only the second.
	// room is how many more it may hold, so that memory follows the hops.
	turns map[uint64][]int32
	room  int
	halt.Counter
}

// block is four words of a bit set. They are handled together, because each turn of a loop is slow in WebAssembly.
type block [4]uint64

func newCounter(net *network.Network) counter {
	c := counter{net: net, sets: make([]int32, len(net.Users)), union: make([]block, (len(net.Routes)+255)/256)}
	if len(c.union) >= longUnion {
		c.turns, c.room = map[uint64][]int32{}, 4*net.Hops()
	}
	return c
}

func (c *counter) count(fibres []int32) int32 {
	union := c.union
	c.Work += int64(len(fibres) * len(union))
	for i, f := range fibres {
		users := c.net.Users[f]
		if i > 0 && c.turns != nil {
			users = c.newAt(fibres[i-1], f)
		}
		// Only a fibre with a lightpath for each block gets a set, so that memory follows the hops.
		if len(users) < len(union) {
			include(union, users)
			continue
		}
		if c.sets[f] == 0 {
			c.makeSet(f)
		}
		set := c.store[c.sets[f]:][:len(union)]
		for i := range set {
			a, b := &union[i], &set[i]
			a[0], a[1], a[2], a[3] = a[0]|b[0], a[1]|b[1], a[2]|b[2], a[3]|b[3]
		}
	}
	count := 0
	for i := range union {
		a := &union[i]
		count += bits.OnesCount64(a[0]) + bits.OnesCount64(a[1]) + bits.OnesCount64(a[2]) + bits.OnesCount64(a[3])
		*a = block{}
	}
	return int32(count)
}

func (c *counter) makeSet(fibre int32) {
	if c.store == nil {
		busy := 0
		for _, users := range c.net.Users {
			if len(users) >= len(c.union) {
				busy++
			}
		}
		c.store = make([]block, 1, 1+busy*len(c.union))
	}
	c.sets[fibre] = int32(len(c.store))
	c.store = c.store[:len(c.store)+len(c.union)]
	include(c.store[c.sets[fibre]:], c.net.Users[fibre])
}

// newAt returns lightpaths on a fibre, among them all that are not on the one before it.
func (c *counter) newAt(before, fibre int32) []int32 {
	turn := uint64(before)<<32 | uint64(fibre)
	fresh, known := c.turns[turn]
	if known {
		return fresh
	}
	users, old := c.net.Users[fibre], c.net.Users[before]
	if c.room < len(users) {
		return users
	}
	for _, l := range users {
		for len(old) > 0 && old[0] < l {
			old = old[1:]
		}
		if len(old) == 0 || old[0] > l {
			fresh = append(fresh, l)
		}
	}
	c.turns[turn], c.room = fresh, c.room-cap(fresh)
	return fresh
}

func include(set []block, lightpaths []int32) {
	for _, l := range lightpaths {
		set[l>>8][l>>6&3] |= 1 << (l & 63)
	}
}
