package state

import (
	"errors"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// errLostLetters is for a file that was decoded as UTF-8 and is not.
var errLostLetters = errors.New("the nodes' names have lost letters to a wrong encoding, and show \uFFFD in their place; " +
	"send the file as bytes, which the current lightfence-demo.js does, or save it as UTF-8")

// mayMergeNodes reports whether names that differed only in lost letters could have become one node.
// They cannot in a plan file, which lists each node once.
func mayMergeNodes(read *solver.Response) bool {
	if read.Import.Files[0].Format == "Lightfence plan" {
		return false
	}
	return slices.ContainsFunc(read.Plan.Nodes, func(node plan.Node) bool { return strings.Contains(node.ID, "\uFFFD") })
}
