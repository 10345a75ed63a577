package draft

import "github.com/lightfence/lightfence/internal/intake"

// The limits on input. docs/formats.md states them.
const (
	MaxBytes      = intake.MaxBytes
	MaxWorkbook   = 128 << 20 // of a workbook, unpacked
	MaxNodes      = 10_000
	MaxLinks      = 200_000
	MaxDemands    = 1_000_000
	MaxLightpaths = 200_000
	MaxStops      = 10_000_000 // the nodes of all routes together
	MaxEquipment  = 500_000    // the elements of a GNPy network
	MaxContainers = 4_000_000  // the objects and arrays of a JSON file
	MaxValues     = 2_000_000  // in JSON or XML of no known format
	MaxEntities   = 10_000     // that an XML file declares
	MaxEntityText = 4 << 20    // the bytes that an XML file's entities expand to, all uses together
	MaxColumns    = 16_384
	MaxName       = 500 // bytes
	MaxDepth      = 100
)

// Limit is the most rows that a table of the role may have, and what they are called.
func (r Role) Limit() (limit int, things string) {
	switch r {
	case AsLinks:
		return MaxLinks, "links"
	case AsRoutes:
		return MaxLightpaths, "lightpaths"
	}
	return MaxDemands, string(r)
}

// Limit returns an error if a count of things is past its limit.
func (o *Origin) Limit(at, count, limit int, things string) error {
	if count <= limit {
		return nil
	}
	return o.Errorf(at, "there are more than %d %s, which is the limit; open a part of the network or of its traffic", limit, things)
}

// Within reports whether a count is within its limit, and records the fault if it is not.
func (o *Origin) Within(at, count, limit int, things string) bool {
	if count > limit && o.Err == nil {
		o.Err = o.Limit(at, count, limit, things)
	}
	return count <= limit
}

// TooDeep is the error for nesting past MaxDepth.
func (o *Origin) TooDeep(at int) error {
	return o.Errorf(at, "the nesting is deeper than the limit of %d levels; check that this is a network file", MaxDepth)
}

// TooLarge is the error for a size past its limit. The subject is such as "the file".
func (o *Origin) TooLarge(subject string, limit int) error {
	return o.Errorf(Nowhere, "%s is larger than the limit of %d MB; save only the network and its traffic", subject, limit>>20)
}
