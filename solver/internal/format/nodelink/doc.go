// Package nodelink reads graphs and routes in JSON: the node-link form of
// NetworkX, TopoHub, XLRON and Flex Net Sim, and the routes of Flex Net Sim and
// of the RWA benchmark.
//
//	{"directed": false, "graph": {"demands": {"0": {"1": 12.5}}},
//	 "nodes": [{"id": 0, "name": "Bern", "pos": [7.45, 46.95]}, {"id": 1, "name": "Genf", "pos": [6.14, 46.2]}],
//	 "edges": [{"source": 0, "target": 1, "dist": 160}]}
//
// The attributes are those of GML. The list may be links or edges, the ends src and dst, and an edge ["A", "B", 160]. Ends that are
// positions in the list of nodes, as NetworkX 1 wrote them, are recognised. Further lists, objects or arrays of requests or lightpaths are
// read as tables, and the rest are named. If most ends are not the nodes' ids, the file is read as any other list of records. Flex Net
// Sim's routes give each pair its first path:
//
//	{"routes": [{"src": 1, "dst": 2, "paths": [[1, 0, 2], [1, 3, 2]]}]}
package nodelink
