package draft

import (
	"cmp"
	"slices"
	"strconv"
)

// NamesEachHop reports whether the route has as many Links as hops.
func (r Route) NamesEachHop() bool { return len(r.Links) > 0 && len(r.Links) == len(r.Stops)-1 }

// Reverse turns the route round.
func (r Route) Reverse() {
	slices.Reverse(r.Stops)
	slices.Reverse(r.Links)
}

// Compact drops the hops from a node to itself.
func (r *Route) Compact() {
	if r.NamesEachHop() {
		links := r.Links[:0]
		for hop, id := range r.Links {
			if r.Stops[hop] != r.Stops[hop+1] {
				links = append(links, id)
			}
		}
		r.Links = links
	}
	r.Stops = slices.Compact(r.Stops)
}

// Pieces cuts a route where it is regenerated, since a jamming signal ends there.
// The cuts are rising positions among its stops, without the first and the last.
func (r Route) Pieces(cuts []int) []Route {
	if len(cuts) == 0 {
		return []Route{r}
	}

	var pieces []Route
	start := 0
	for i, end := range append(slices.Clone(cuts), len(r.Stops)-1) {
		piece := r
		piece.Key, piece.IsPiece = cmp.Or(r.Key, r.ID), true
		piece.Stops = slices.Clone(r.Stops[start : end+1])
		if r.NamesEachHop() {
			piece.Links = r.Links[start:end:end]
		}
		if r.ID != "" {
			piece.ID += "." + strconv.Itoa(i+1)
		}
		pieces = append(pieces, piece)
		start = end
	}
	return pieces
}

// NoteRegenerated records that routes were cut into Pieces.
func (o *Origin) NoteRegenerated(routes int) {
	o.CaveatCount("Split %s at the regenerators, into one lightpath for each transparent piece.", routes, "route")
}

// ChannelKey is the Key of the route of a request's channel, counted from 0.
func ChannelKey(request string, channel int) string { return request + " #" + strconv.Itoa(channel) }
