// Package neighbours reads JSON that lists each node's neighbours, as in
// {"A": ["B", "C"]}, {"A": {"B": 40}} or [{"id": "A", "neighbours": ["B"]}].
//
//   - Names: {"A": ["B", "C"], "B": ["A"]}, or by position [[1, 2], [0], [0]].
//   - With lengths: {"A": [["B", 40]]}, {"A": {"B": {"km": 40}}}, {"A": [{"to": "B", "km": 40}]}.
//   - Records: {"A": {"connected_nodes": ["B"], "position": [3, 4]}}, [{"id": "A", "neighbours": ["B"]}].
//   - A sparse matrix: {"A": {"B": 40}}, which holds links or traffic as any other matrix does.
//
// Each may stand under up to three keys. It counts as neighbours if its key says so, or if the names in the lists are those of the
// entries. Lists of numbers that do not name each other could be routes, so Lightfence asks.
package neighbours
