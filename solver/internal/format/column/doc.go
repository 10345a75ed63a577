// Package column is the one place that decides what a column is.
//
// It weighs the words of the titles and the values below them, and proposes a
// Mapping. Where the evidence is weak or tied, the proposal carries a doubt.
//
// # Evidence
//
// It looks at a table's first 2,000 rows.
//
//   - Words count in the larger European languages, in any case, behind a #, run together, inside a longer title, or at the end of a path
//     such as spans/0/start. A word such as port or time shows that a column is no end and no length.
//   - Values count too. The two ends draw on one set of names, which recur, never meet themselves in a row, and make one network. An id
//     does not recur.
//   - A known network counts if a table is unclear alone: that of the other tables and files, or else the open one.
//   - Place only breaks a tie. Without a header the ends come first, or behind an id, and the next number is their weight.
//
// If no title says whether pairs are links or demands, these decide in turn: a word such as links or traffic in the table's or the file's
// name; another table that gives the links; the shape, since a network is sparse and alike in both directions.
package column
