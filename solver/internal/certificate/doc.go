// Package certificate writes a proof of a placement's lower bound that another program can check in exact arithmetic.
// The format is VIPR 1.0, of Cheung, Gleixner and Steffy (IPCO 2017).
//
// It does not log the search of package hitting, whose reductions and cutting planes the format has no rules for, but proves the bound anew
// by a small branch and bound. Floating point only proposes multipliers and cases. All that is written is worked out in whole numbers.
//
// # Method
//
//  1. Groups. A node whose rows all have another node, at no higher cost, joins that node's group. The proof speaks only of each group's
//     sum, which does the work of dropping the node. Rows that contain others go, and the rest fall into independent parts.
//  2. Weights. A part's costs become whole numbers of their common unit. If the sum would pass 2⁴⁸ units, they are rounded down to 12
//     digits of it, and the placements that this cannot tell apart are compared one by one, exactly. Costs that differ by more than those
//     digits can make that too long.
//  3. Cases. Assume a placement lighter than the bound, and split on groups until a sum of rows gives 0 ≥ 1 in every case. The dual
//     simplex method proposes each sum's multipliers. They are rounded to whole numbers and lowered to fit, so an error of floating point
//     can only make a proof longer.
//  4. Passes. If the whole proof is not short, passes aim at ever higher bounds, and the last that ends is written. A part of more than
//     400 groups gets one sum, from the search's proximal method, and no cases. The limits count steps, so every machine writes the same
//     file.
//
// # The file
//
//   - Comments (%): The outcome, the plan, target, routes, scenarios and their limits, the node of each variable, and the attack behind
//     each row. Names are quoted and escaped as in Go.
//   - VAR, INT, OBJ: A whole variable and the cost for each node that is neither installed nor forbidden. x7 is the plan's seventh node,
//     as in the LP export.
//   - CON: That no variable is negative, and those rows of the model that the proof uses.
//   - RTP, SOL: The range, and the placement.
//   - DER: The steps: assumptions (asm), sums of earlier rows (lin), and the joining of two cases (uns).
//
// Outside the comments every amount is a whole number or a fraction in lowest terms, so a cost of 1.5 is 3/2. A plan with no free site
// gets the one row 0 ≥ 0. Both are for VIPR's own checker, viprchk, not every version of which reads decimals or a model without rows.
// lightfence check reads those too.
//
// The routes' checksum is the CRC-32 of a line for each lightpath, with its nodes' positions from 1 and spaces between them. A parallel
// link follows the node that it leaves, as L and its position from 1.
//
// Costs are the decimals of the plan file, so three nodes at 0.3333333333333333 cost less than one at 1. Where another placement wins only
// by such digits, beyond the 13th, the outcome is Minimum, the range is the exact least cost, and the file lists both placements. A
// placement that costs less than the search's own bound is an error, and no file is written.
package certificate
