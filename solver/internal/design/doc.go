// Package design chooses routes and equalizers together.
//
// The search counts shared fibres only, and takes wavelengths to be plentiful. What it finds is then given wavelengths, and is
// placed and measured under the conditions that were asked for. So are the given routes, which the answer never falls behind.
//
// # Without scenarios
//
//  1. It routes against attacks and places with the exact method. That is the two-step design, which the answer reports and never falls
//     behind: it costs no more for a target, and reaches no higher maxLAR for a budget.
//  2. If neither those routes nor the given ones can reach the target, it lowers their floor with every allowed node equipped. If that
//     falls short too, the error names the lowest target that it did reach.
//  3. Four joint searches start from there, each with its own random choices. One removes the least missed equalizer, or for a budget
//     lowers the aim, and lets the attack-aware search repair the routes. When that stalls it swaps equalizers, and undoes a swap unless
//     the routes soon catch up.
//  4. The exact method bounds the placement of the best design.
//
// # With scenarios
//
//  1. It makes a design without scenarios: for the normal target, or else for the budget or the default target. The exact method then
//     places for its routes and all scenarios, with shortest restoration. That is the two-step design here, and its floor is the default
//     target under either restoration. The answer never falls behind it, nor behind a placement on the given routes.
//  2. If neither can reach the target with shortest restoration, it lowers their floor with every allowed node equipped, as above.
//  3. Four joint searches start from there. They watch only the scenarios that a check has found above the target, 32 at most, and price
//     each move in all of those. With a normal target they end at the cost of the design without scenarios, which they would hardly beat.
//  4. The exact method bounds the placement on the routes and restoration routes of the best design.
//
// A design counts only if restoration, run afresh on its plan, keeps the target.
//
// # Time limits
//
// The routing gets half of the limit at most. A design that depends on wavelengths may take a second more, to place on the given routes
// too.
package design
