package attribute

import (
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/column"
)

// Field is the meaning of an attribute.
type Field int

// The fields. Where several give the same thing, the earlier one wins.
const (
	Unknown Field = iota
	Drawn         // the text on a node or an edge in a drawing
	Label
	Name
	City
	Place // another word for a name, which counts only for a node that has just a number
	Lon
	Lat
	X
	Y
	Pos
	Cost
	Site
	Equalizer
	LinkID
	Risks
	Unit // of an edge's length

	// From here on, the fields are an edge's figures.
	Km
	Length
	// A length under a less usual name counts only if it is a number.
	OtherKm
	Metres
	Miles
	OtherLength
	Weight
	fields
)

// own are the names that outrank others with their meaning, and those that mean less on a graph than over a column.
var own = map[string]Field{
	"label": Label, "name": Name, "city": City,
	"cost": Cost, "site": Site, "equalizer": Equalizer, "equaliser": Equalizer,
	"weight": Weight,
}

var byRole = map[column.Role]Field{
	column.Name: Place, column.Units: Unit, column.Risk: Risks, column.Lon: Lon, column.Lat: Lat, column.X: X, column.Y: Y, column.Geometry: Pos,
}

// Meaning returns the field that an attribute's name stands for. A name with a word that is not understood, such as max_length, has none.
func Meaning(name string) Field {
	if field, ok := own[strings.ToLower(name)]; ok {
		return field
	}

	role, exact := column.Suggest(name)
	switch {
	case !exact:
		return Unknown
	case role == column.Km:
		return lengthField(name)
	}
	return byRole[role]
}

func lengthField(name string) Field {
	switch unit := column.Unit(name); {
	case unit == "m":
		return Metres
	case unit == "mi":
		return Miles
	case unit == "" && column.IsPlainLength(name):
		return Length
	case unit == "":
		return OtherLength
	case slices.Contains(column.Words(name), "span"):
		return OtherKm // a link may have several spans
	}
	return Km
}
