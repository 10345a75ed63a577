package format

import (
	"slices"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format/planfile"
	"github.com/lightfence/lightfence/solver/plan"
)

// ReadOnTop is Read for demands that are to be added. Demands usually replace generated lightpaths; here those stay,
// and the demands that they were made from give way instead. The live plan is the open one, or else the first file's.
func ReadOnTop(files []File, open *plan.Plan) (*Result, error) {
	live := open
	if live == nil && len(files) > 1 {
		// If the first file cannot be read alone, reading them all has the last word.
		first, _ := Read(files[:1], nil)
		live = first.Plan
	}
	if live == nil || !live.Generated.Lightpaths {
		return Read(files, open)
	}

	settled := live.Clone()
	settled.Demands = nil
	settled.DemandKind = ""
	settled.Generated = plan.Generated{
		Links: live.Generated.Links, Wavelengths: live.Generated.Wavelengths, Traffic: caveat.GeneratedTraffic(live),
		Backups: live.Generated.Backups,
	}
	if open != nil {
		open = settled
	} else {
		data, err := planfile.Write(settled)
		if err != nil {
			return &Result{}, err
		}
		files = slices.Clone(files)
		files[0].Data = data
	}

	result, err := Read(files, open)
	if err == nil && (open == nil || result.Added) {
		result.Plan.Generated.Lightpaths = true
	}
	return result, err
}
