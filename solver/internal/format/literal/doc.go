// Package literal turns the values that Python, NumPy and MATLAB print, or
// that stand in their source, into JSON. It runs nothing.
//
//	topology = [0 160 Inf;        [[  0. 160.  inf]        edges = [(0, 1, {'km': 160}),
//	            160 0 240;         [160.   0. 240.]                 (1, 2, {'km': 240})]
//	            Inf 240 0];        [ inf 240.   0.]]
//
// Matrices, lists of rows and dicts are read as they stand in source or are printed, MATLAB's blocks of columns and common factor
// included. Arrays of arrays in JSON are read alike. Each is a table or a list of neighbours under the name of its variable or key. A list
// of names beside a matrix names its nodes. Calls such as G.add_edge(0, 1, km=160) are read if the file has no table.
//
//   - Nothing is run. A value that needs working out, such as 2*80, is refused. A later line that changes the table is named.
//   - A print that leaves values out (...) or rounds them to 0.0000 is refused.
//   - If several values could be the network, Lightfence takes the one whose name says so, or asks for the table.
//   - [1, 2, 4] on a line of its own is a route, unless the lines make a matrix.
package literal
