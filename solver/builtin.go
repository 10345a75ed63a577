package solver

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/examples"
	"github.com/lightfence/lightfence/solver/internal/network"
)

// ExampleInfo describes a built-in plan.
type ExampleInfo struct {
	// Name is the Name to give the Example task.
	Name  string `json:"name"`
	Title string `json:"title"`
}

// Examples lists the built-in plans, from small to large. The default is "nobel-eu".
func Examples() []ExampleInfo {
	infos := make([]ExampleInfo, len(examples.All))
	for i, e := range examples.All {
		infos[i] = ExampleInfo{Name: e.Name, Title: e.Title}
	}
	return infos
}

func (j *job) example() (*Response, error) {
	var names []string
	for _, e := range examples.All {
		if e.Name != cmp.Or(j.Name, "nobel-eu") {
			names = append(names, e.Name)
			continue
		}
		net, err := network.Compile(e.Plan())
		if err != nil {
			return nil, err
		}
		net, res, err := j.withLightpaths(net)
		if err != nil {
			return nil, err
		}
		res.Plan = net.Plan
		return res, nil
	}
	return nil, fmt.Errorf("there is no example %q; use one of %s", j.Name, strings.Join(names, ", "))
}
