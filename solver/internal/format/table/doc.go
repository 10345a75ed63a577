// Package table reads links, nodes, demands, matrices and routes from rows of
// cells: delimited text, plain lists and the sheets of a workbook.
//
// This package finds a table's parts: its sections, titles, header and rows.
// Package column says from the first rows what the columns are. The rest are read as they come, so
// that memory is spent only on what goes into the draft.
//
// # Checks
//
//   - The links fall into many pieces, or most rows join a node to itself: A question.
//   - No title named the ends, and the links fall apart at all, or four in five nodes have one link: A question.
//   - A length is over 25,000 km, most are over 10,000 km, or they are a thousand times the distances between their ends: A question. If
//     they are both too long and a thousand times the distances, they are read as metres. Too long and all alike, or a graph file's mere
//     weights, they are not taken as lengths.
//   - A length is shorter than the distance between its ends, by over a tenth and 10 km, or 100 times as long: A caveat, in every format.
//     If most are under a twentieth of the distance and name no unit, they are not taken as lengths.
//   - A route does not run from its stated source to its destination: A question. With the columns stated, one that runs backwards is
//     turned round.
//   - Most pairs have several different paths, and none has a wavelength or a verdict: A question, also if a few paths repeat or each pair
//     has as many.
//
// # Text
//
// Cells are parted by commas, semicolons, tabs, bars or spaces. Titles, comments (#), empty rows and totals are skipped.
//
// A text or sheet may hold several tables, called table 1 and so on. The next starts at a title such as Links or [nodes], at another
// header after an empty row, after as many nodes as a count announced, or where the keyword in front of the rows changes (v, e). Beside a
// network, a table with no known title is read only if it names that network's nodes. The rest are named.
//
// # Plain lists
//
//	Optical RL-Gym    FUSION          RWA .net    RWA .trf    RWA result
//	# comment         0  1  160       3 4         3           {"instance": "alps"}
//	3                 1  0  160       0 1         1 2         {"traOut": [
//	2                 0  2  240       1 0         1 2           {"path": [1, 0, 2], "wave": 0, "ID": 0}]}
//	1 2 160           2  0  240       0 2         2 1
//	1 3 240                           2 0
//
// The counts above a list are checked against its rows. Each row of a .trf file is one request. A result's wave is its wavelength.
//
// # Maps
//
// GeoJSON's points and lines are two tables, and WKT may stand in any column or alone on each line. A position such as 46.95, 7.45 has the
// latitude first, as maps print it; WKT and lists have the longitude first.
//
// A line with no named ends runs between the points within 0.02° (2,000 units of a projected map) and a tenth of its own extent. Where
// there is none, it gets a numbered node. It is split at each node that is exactly one of its vertices. A link without a length is
// measured along its line.
//
// A line's parts may come in any order and direction, and may be parted at 180°. A GeometryCollection counts as its lines, or else as its
// point. Beside lines on the globe, a Shape_Length is not used, since a GIS gives it in degrees or in the units of some projection.
//
// A plain list under two counts that fit it is a declared reading, and so is a .trf file.
package table
