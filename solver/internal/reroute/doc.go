// Package reroute searches for routes that keep attacks small: alone, or together with the equalizers.
//
// A search counts its work and ends after a set amount, so a seed gives the same answer everywhere.
//
// # The attack-aware search
//
// The search starts from the plan's routes and aims just below the best maxLAR so far. Its penalty is the sum, over the segments, of how
// far each one's radius is above that aim, times the weight of the lightpaths that own it.
//
//  1. A step picks a random segment above the aim, and prices other routes for up to 28 of the lightpaths on it. If a lightpath has 64
//     allowed routes or fewer, all are tried. Otherwise a shortest-path search proposes one, with tolls on the segments near the aim.
//  2. The best move is made even if it is a bad one, and that lightpath is tabu for a few steps.
//  3. If the move did not lower the penalty, the segment's owners gain weight. Weights fade again.
//
// At the end, routes are shortened wherever that raises neither maxLAR nor the congestion. The search does not aim at the congestion. That
// usually falls, but can rise above that of routes that were already optimized for it.
//
// Its memory follows lightpaths times fibres. Beyond 1.5 billion of those, about 6,000 nodes with the default traffic, it is refused.
//
// # Restoration
//
// After a cut, the attack-aware search moves the lightpaths that used the link, and no others, for the lowest maxLAR with the equalizers
// in place. Their extra hops count from the shortest route that is left. It starts from shortest restoration, so it is never worse and
// loses the same lightpaths. It begins anew when it stalls, and ends early at the maxLAR that the unbroken lightpaths have among
// themselves, which no restoration can beat.
//
// A cut's routes depend on the plan, its equalizers, the limits, --seed and --effort, and not on the other cuts. Its work is in step with
// the lightpaths that it breaks, and less for each in a plan of more than 15,000 hops.
//
// # A bound on moves
//
// In the searches, a lightpath that leaves its route when the most allowed have left sends back the one whose return costs least. At the
// end, a move is undone if the result holds without it. Shortest and k-shortest routing keep those of their moves that save the most hops,
// or km.
//
// # Adding lightpaths
//
// With a target, the search first takes the new lightpaths that fit, the shortest first. It then forces in one more at a time, lets the
// new ones make way, and leaves one out again if they cannot.
//
// # Why it does not use routing.Finder for everything
//
// Listing a lightpath's routes by Yen's algorithm is slower as WebAssembly than the search's own listing. So is searching by tolls with
// the Finder, which also finds worse routes, because it cannot price a turn from one fibre to the next.
package reroute
