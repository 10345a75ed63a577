package column

import (
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// Role is what a column holds. Its value is the name that users give it.
type Role string

// The roles.
const (
	Unused Role = "unused"

	From       Role = "from"
	To         Role = "to"
	Ends       Role = "ends"
	Neighbours Role = "neighbours"
	Km         Role = "km"
	Units      Role = "unit" // of the length or the volume in its row
	Volume     Role = "demand"
	Weight     Role = "weight" // a length if the rows are links, and a volume if they are demands
	Lightpaths Role = "lightpaths"
	Risk       Role = "risk"

	ID        Role = "id"
	Name      Role = "name"
	Cost      Role = "cost"
	Site      Role = "site"
	Installed Role = "installed"
	Forbidden Role = "forbidden"
	Equalizer Role = "equalizer"

	Lon       Role = "lon"
	Lat       Role = "lat"
	X         Role = "x"
	Y         Role = "y"
	Geometry  Role = "geometry"
	FromLon   Role = "from-lon"
	FromLat   Role = "from-lat"
	ToLon     Role = "to-lon"
	ToLat     Role = "to-lat"
	FromPoint Role = "from-point"
	ToPoint   Role = "to-point"

	Route        Role = "route"
	Protection   Role = "protection"
	Protects     Role = "protects"
	Duty         Role = "role" // working or backup
	Links        Role = "links"
	Via          Role = "via"
	Order        Role = "order"
	Blocked      Role = "blocked"
	Accepted     Role = "accepted"
	Regenerators Role = "regenerators"

	// These two describe the first column of protection routes.
	ProtectionLinks      Role = "protection-links"
	ProtectionWavelength Role = "protection-wavelength"

	Wavelength Role = "wavelength"
)

var labels = map[Role]string{
	Unused: "Not used", From: "From", To: "To", Ends: "Both ends", Neighbours: "Neighbours", Km: "Length", Units: "Unit", Volume: "Volume",
	Weight: "Weight", Lightpaths: "Number of lightpaths", ID: "Id", Name: "Name", Cost: "Cost", Site: "Site",
	Installed: "Installed", Forbidden: "Forbidden", Equalizer: "Equalizer", Lon: "Longitude", Lat: "Latitude", X: "x", Y: "y",
	Geometry: "Geometry", FromLon: "From: longitude", FromLat: "From: latitude", ToLon: "To: longitude", ToLat: "To: latitude",
	FromPoint: "From: position", ToPoint: "To: position", Route: "Route", Protection: "Protection route", Links: "Route, by links",
	Via: "Node on the route", Order: "Place on the route", Blocked: "Blocked", Accepted: "Accepted", Regenerators: "Regenerators",
	Wavelength: "Wavelength", Risk: "Shared risk", Protects: "Backup of", Duty: "Working or backup",
	ProtectionLinks: "Protection route: links", ProtectionWavelength: "Protection route: wavelength",
}

// Label is the role in a menu.
func (r Role) Label() string { return labels[r] }

// Repeats reports whether several columns may have the role.
func (r Role) Repeats() bool {
	return r == Unused || r == Via || r == Protection || r == Neighbours || r == Risk
}

var (
	placesOfEnds = []Role{Geometry, FromLon, FromLat, ToLon, ToLat, FromPoint, ToPoint}
	linkRoles    = slices.Concat([]Role{Unused, From, To, Km, Units, Weight, ID, Ends, Neighbours, Risk}, placesOfEnds)
	demandRoles  = slices.Concat([]Role{Unused, From, To, Volume, Units, Weight, Lightpaths, ID, Ends}, placesOfEnds)
	pairRoles    = slices.Concat([]Role{Unused, From, To, Km, Volume, Units, Weight, Lightpaths, ID, Ends, Neighbours, Risk}, placesOfEnds)
	nodeRoles    = []Role{Unused, ID, Name, Lon, Lat, Geometry, X, Y, Cost, Site, Installed, Forbidden, Equalizer}
	backupRoles  = []Role{Protects, Duty, ProtectionLinks, ProtectionWavelength}
	routeRoles   = slices.Concat([]Role{Unused, Route, Protection, From, To, Via, Links, ID, Wavelength, Order, Lightpaths, Blocked, Accepted, Regenerators}, backupRoles)
	riskRoles    = []Role{Unused, Risk, ID, From, To, Ends}
)

// RolesIn lists the roles that a table may have, by what it holds.
func RolesIn(holds draft.Role) []Role {
	switch holds {
	case draft.AsLinks:
		return linkRoles
	case draft.AsDemands:
		return demandRoles
	case draft.AsNodes:
		return nodeRoles
	case draft.AsRoutes:
		return routeRoles
	case draft.AsRisks:
		return riskRoles
	}
	return pairRoles
}
