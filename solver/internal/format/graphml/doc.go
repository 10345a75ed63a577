// Package graphml reads and writes GraphML, with yEd's labels, positions and groups.
//
// The Topology Zoo's junctions and external nodes count as nodes. Of a yEd drawing Lightfence reads the labels, the positions and the
// nodes inside groups; a group is a node only if an edge ends at it. A graph inside an edge is part of the network, and a hyperedge with
// two ends is a link. Other hyperedges, and the graphs after a file's first, are counted and left out.
//
// In any XML, the file's own entities are expanded. One that stands for another file is refused and never fetched, as is one that holds
// tags.
package graphml
