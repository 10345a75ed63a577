// Package gnpy reads the networks, requests and responses of GNPy, in its JSON, its YANG form, its workbook and its CSV report.
//
//		{"elements": [{"uid": "roadm Bern", "type": "Roadm"}, {"uid": "roadm Genf", "type": "Roadm"},
//		              {"uid": "f1", "type": "Fiber", "params": {"length": 160, "length_units": "km"}}],
//		 "connections": [{"from_node": "roadm Bern", "to_node": "f1"}, {"from_node": "f1", "to_node": "roadm Genf"}]}
//
//	  - Each ROADM is a node. Each chain of fibres and amplifiers between two is a link, as long as its spans together. A fibre with no
//	    length has 80 km. A link of 0 km has no length in the plan, and gets none from its coordinates. A line with no ROADM is refused.
//	  - GNPy's ROADMs equalize every channel, but the plan starts with no equalizer, and a caveat says so. Give the nodes that do equalize
//	    the site installed.
//	  - A length on a connection between two ROADMs, which GNPy itself does not write, is taken as km. That reading is inferred.
//	  - Each entry of path-request is one request between the ROADMs of its transceivers. Only GNPy's response knows how many channels it
//	    needs. Route constraints are mentioned but not applied. Disjoint requests between the same nodes become a working lightpath and its
//	    backup, if the response is opened with them.
//	  - Each entry of response, or row of the CSV report, is a lightpath for each of its channels, unless it was blocked. A route that
//	    leaves a ROADM for a transceiver and comes back is regenerated there, and is one lightpath for each transparent piece. Without the
//	    network, the ROADMs are the elements whose uid starts with roadm.
//	  - Bidirectional requests and responses count in the stated direction only: in GNPy the flag adds a check of the way back.
//	  - In the workbook, Nodes, Links and Service are read. A site with two links is an amplifier unless its type is ROADM, and a service
//	    needs a route id. Other sheets are named, but for Eqpt and Roadms, which only set gains and powers.
//
//	  - The CSV report: nb of tsp pairs, but no more than fit its spectrum at its baud rate.
//	  - JSON, which states no count: The most equal channels that fill its slots M. Each is 1.1 times as wide as the symbol rate, or wider,
//	    and there is at most one for each merged request (3 | 2 | 1) or each 100 Gb/s begun, whichever is more.
//
// The symbol rate follows from the response's SNR in 0.1 nm and in the signal's band. Without those a channel is taken to need 50 GHz, and
// below 25 Gbaud it may carry as little as 10 Gb/s. Channels on a very loose grid can be counted too often, so prefer the CSV report.
package gnpy
