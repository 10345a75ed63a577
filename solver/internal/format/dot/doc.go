// Package dot reads the DOT language of Graphviz (https://graphviz.org/doc/info/lang.html).
//
//	graph alps {
//	  Bern -- Genf [label="160 km"];
//	  Bern -- {Chur "St Gallen"};
//	}
//
// The whole grammar is read. Ports are ignored, and so are edges with style=invis. A node goes by its label, unless that is a record or a
// table. Without a length, the weight is the first of label, xlabel, len and weight that most edges have a number for, unless those
// numbers are all alike or only count the edges.
package dot
