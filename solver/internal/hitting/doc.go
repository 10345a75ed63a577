// Package hitting solves the weighted hitting-set problem: the cheapest set of
// columns, called a cover, that has a member in every row.
//
// Solve reduces the problem and splits it into independent parts. In each part,
// a local search finds covers while cutting planes and a branch and bound raise the lower bound,
// taking turns until they meet. Turns are measured in work, never in time, so
// that a seed gives the same answer everywhere.
//
// Every product that feeds a sum is converted to float64, which keeps the compiler from fusing the two
// on some processors, and so from changing the answer there.
//
// # Steps
//
//   - Reduce: Takes forced nodes, drops dominated rows and nodes, and splits the rest into independent parts (reduce.go, split.go).
//   - Search locally: Finds placements by row weighting: a row that stays unhit gains weight until it is hit. In a large part, it also
//     searches among the nodes of its last few placements, which joins the best of each region (localsearch.go, recombine.go).
//   - Relax: Solves the linear relaxation roughly, by sweeps over the few rows that have been violated: the proximal point method. A part
//     of up to 250 nodes first gets the exact optimum, by the dual simplex method, which proves most (proximal.go, and package simplex).
//   - Add cutting planes: Lists every minimal way to hit a few neighbouring rows, and adds the inequality that all of them obey and the
//     relaxation violates most (root.go, separate.go, neighbourhood.go).
//   - Branch: Searches depth first, in passes, on nodes that are in many short rows. A pass that finds nothing below its limit makes that
//     limit the bound (tree.go, branching.go, passes.go).
//
// The last four take turns on one core. A part whose gap is more than about 15 equalizers is not branched on while cutting planes still
// raise its bound.
//
// # Rounding
//
// The proximal and simplex methods only propose prices for the rows and cutting planes. The bound is computed anew from those prices, less
// the worst rounding error of that sum.
package hitting
