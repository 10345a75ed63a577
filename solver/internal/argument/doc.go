// Package argument finds a short reason, fit to be read, why no cheaper placement reaches a target.
//
// The reason is a few groups of attacks. No node stops attacks of two groups, so what the groups need adds up.
// A search chooses them among the rows of the hitting-set model, each row is given its attack,
// and Verify, which knows nothing of rows, works out what they prove.
//
// # Method
//
// The search has three stages, and ends at the first that is complete.
//
//  1. A local search packs disjoint attacks.
//  2. Each independent part gets shares from its linear relaxation. If it has up to 128 nodes, attacks that can stand alone are set aside,
//     those that the optimum can do without are dropped, and what is left is counted as overlapping groups.
//  3. The same again, with cases. They are kept only if they complete the reason.
//
// Each stage has a fixed amount of work, so every machine gives the same reason. It is the simplest that was found, which need not be the
// simplest there is. Of very many scenarios only the most congested are searched: as many as have 2.5 million hops together.
//
// A group has at most 12 cases, nested two deep.
package argument
