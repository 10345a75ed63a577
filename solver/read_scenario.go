package solver

import (
	"cmp"
	"fmt"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver/internal/format"
	"github.com/lightfence/lightfence/solver/internal/network"
	"github.com/lightfence/lightfence/solver/internal/scenario"
)

func (j *job) readScenario() (*Response, error) {
	net, err := j.network()
	if err != nil {
		return nil, err
	}
	return readScenario(net, j.Files)
}

// readScenario reads files onto the bare network, so that their traffic takes the place of the plan's.
func readScenario(net *network.Network, files []File) (*Response, error) {
	res, err := readWith(format.ReadTraffic, files, scenario.Bare(net.Plan))
	if err != nil {
		refusal := asError(err)
		refusal.NeedsNetwork = false // another network would not help
		return nil, refusal
	}

	name := cmp.Or(files[0].Name, "Scenario")
	given, caveats, err := scenario.Adopt(net, res.Plan)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	given.Name = name
	res.Plan = given
	res.note(caveat.Notes(caveat.Reading, caveats...)...)
	return res, nil
}

// aboutFile points the questions in an error of readScenario at one of the Scenarios' Files.
func aboutFile(err error, position int) *Error {
	refusal := asError(err)
	if refusal.Choice != nil {
		refusal.Choice.File = position
	}
	if im := refusal.Import; im != nil {
		for i := range im.Tables {
			im.Tables[i].File = position
		}
		for i := range im.Sheets {
			im.Sheets[i].File = position
		}
		for i := range im.Problems {
			im.Problems[i].File = position
		}
	}
	return refusal
}
