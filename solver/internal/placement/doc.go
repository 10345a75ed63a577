// Package placement chooses where to put equalizers: for a target, for a budget, or along the whole trade-off curve.
//
// Every method works on the rows of package stretch. Every placement that leaves this
// package has had its maxLAR measured by package radius, which knows nothing of rows.
//
// # Budgets and sweeps
//
// A count is a budget with every cost at 1. A budget bisects the targets, and a sweep walks down them. A placement for one target serves
// all higher ones, and a bound all lower ones. The exact method goes over the targets in rounds of growing work, so that one hard target
// does not hold up the others.
//
// On a large plan, the first placement is a rough one from a single pass over the routes. Any method returns that one, with the bound 0,
// if its time ends before the rows are built.
//
// # Scenarios
//
// A placement holds in all scenarios exactly when it hits the union of their rows. So every method, cost and site works as without them.
//
//   - The exact method begins with the plan's rows. It solves them, adds those that its answer misses in any scenario, and solves again. A
//     bound for some rows is one for all, so an answer that misses none and meets the bound is proven.
//   - Greedy and GRASP get the whole union, which on a large network takes longer to build than the exact method takes. They rank nodes by
//     the plan's own loads. Greedy's functions iii and iv look at the worst scenario of each step.
//   - A cut is never built as a network. After it, a run of fibres or switches has its lightpaths of before, less the broken ones that
//     were there, plus those restored onto it. The search and the check each apply that with their own code.
//
// With attack-aware restoration the routes depend on the placement, and the placement on the routes. The search takes turns, from the
// answer for shortest restoration: it places for given routes, and restores for that placement, or for it less one node.
//
// A draw's own placement is for the same target, or for its floor if that is higher. It comes from the exact method with a bound on its
// work. Where several placements tie, it is one of them, so two nodes that can stand in for each other share their count.
package placement
