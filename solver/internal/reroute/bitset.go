package reroute

import "math/bits"

// A block is 320 bits of a set, so that the paper's 300 lightpaths fit in one.
// Its words are written out below, because loops are slow in WebAssembly.
type block [5]uint64

const blockBits = 320

// bitset is a set of lightpaths, of segments or of connections.
type bitset []block

func (s bitset) flip(i int32) {
	u := uint32(i)
	s[u/blockBits][u%blockBits/64] ^= 1 << (u % 64)
}

// intersect keeps the members that another set has too, and reports whether there are any.
func (s bitset) intersect(other bitset) bool {
	var some uint64
	for b := range s {
		x, y := &s[b], &other[b]
		x[0], x[1], x[2], x[3], x[4] = x[0]&y[0], x[1]&y[1], x[2]&y[2], x[3]&y[3], x[4]&y[4]
		some |= x[0] | x[1] | x[2] | x[3] | x[4]
	}
	return some != 0
}

// appendTo appends the members in ascending order.
func (s bitset) appendTo(members []int32) []int32 {
	for b := range s {
		for w, word := range &s[b] {
			for ; word != 0; word &= word - 1 {
				members = append(members, int32(b*blockBits+w*64+bits.TrailingZeros64(word)))
			}
		}
	}
	return members
}

// fibreSets holds a set for each fibre, as [block][fibre], so that it grows without copying.
type fibreSets [][]block

// flip adds a member to the sets of the fibres, or takes it out.
func (t fibreSets) flip(fibres []int32, i int32) {
	u := uint32(i)
	column, word, bit := t[u/blockBits], u%blockBits/64, uint64(1)<<(u%64)
	for _, f := range fibres {
		column[f][word] ^= bit
	}
}

// union stores the union of the fibres' sets.
func (t fibreSets) union(into bitset, fibres []int32) {
	for b, column := range t {
		var w0, w1, w2, w3, w4 uint64
		for _, f := range fibres {
			x := &column[f]
			w0, w1, w2, w3, w4 = w0|x[0], w1|x[1], w2|x[2], w3|x[3], w4|x[4]
		}
		x := &into[b]
		x[0], x[1], x[2], x[3], x[4] = w0, w1, w2, w3, w4
	}
}

// count is the size of the union of the fibres' sets and one more.
func (t fibreSets) count(fibres []int32, also bitset) int {
	count := 0
	for b, column := range t {
		x := &also[b]
		w0, w1, w2, w3, w4 := x[0], x[1], x[2], x[3], x[4]
		for _, f := range fibres {
			x := &column[f]
			w0, w1, w2, w3, w4 = w0|x[0], w1|x[1], w2|x[2], w3|x[3], w4|x[4]
		}
		count += bits.OnesCount64(w0) + bits.OnesCount64(w1) + bits.OnesCount64(w2) + bits.OnesCount64(w3) + bits.OnesCount64(w4)
	}
	return count
}

func newFibreSets(blocks, fibres int) (sets fibreSets) {
	for range blocks {
		sets = append(sets, make([]block, fibres))
	}
	return sets
}
