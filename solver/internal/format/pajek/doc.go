// Package pajek reads the networks of Pajek (.net and .paj), as igraph, NetworkX and Gephi write them too.
//
//	*Vertices 3
//	1 "Bern" 0.4 0.3
//	2 "Genf" 0.1 0.8
//	*Edges
//	1 2 160
//	1 3 240
//
// Links come from *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix, of all relations and times together. A line's value is its weight. A
// vertex that is not listed goes by its number. Of a project (.paj), the first network is read.
package pajek
