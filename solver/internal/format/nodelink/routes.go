package nodelink

import (
	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/internal/format/jsondoc"
)

// IsRoutes reports whether a document lists routes, and no links that only another reader finds.
func IsRoutes(root jsondoc.Value) bool {
	return root.Get("traOut", "routes").IsArray() && (edgeList(root).Len() == 0 || IsGraph(root))
}

// ReadRoutes reads the RWA benchmark's "traOut", or Flex Net Sim's "routes", of which each pair gets its first path.
func ReadRoutes(origin *draft.Origin, root jsondoc.Value) {
	format := "Flex Net Sim routes"
	if root.Get("traOut").Exists() {
		format = "RWA benchmark result"
	}
	if origin.Format == "" {
		origin.Format = format
	}
	d, routes := origin.NewDraft(), root.Get("traOut", "routes")
	d.Name = root.Get("name").Text()
	d.Within(routes.At, routes.Len(), draft.MaxLightpaths, "lightpaths")
	if !IsGraph(root) {
		listsBesides(root, routes).NoteUnread(origin)
	}

	others, pathless := 0, 0
	for _, route := range routes.Items() {
		path := route.Get("path", "route")
		if candidates := route.Get("paths"); candidates.IsArray() {
			path = candidates.First()
			others += max(candidates.Len()-1, 0)
		} else if route.IsArray() {
			path = route
		} else if !path.IsArray() {
			d.Failf(route.At, `the route has no list of nodes; give it one like "path": [0, 3, 5]`)
		}
		if path.Len() == 0 {
			pathless++
		} else if d.HasRoom(path.At, path.Len()) {
			stops := path.Texts()
			for hop, stop := range stops {
				stops[hop] = nodename.WholeNumber(stop)
			}
			d.AddRoute(draft.Route{At: path.At, ID: route.Get("id").Text(), Stops: stops, Band: band(route)})
		}
	}
	d.CaveatCount("Gave each pair its first path, and left out %s.", others, "other candidate")
	d.CaveatCount("Left out %s with no path.", pathless, "pair")
}

// band is nil for a route with no wavelength, which the RWA benchmark writes as -1.
func band(route jsondoc.Value) *draft.Band {
	number, ok := draft.Number(route.Get("wave", "wavelength", "lambda").Text())
	if !ok || number < 0 {
		return nil
	}
	return &draft.Band{Centre: number}
}
