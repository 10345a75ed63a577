// Package protocol is what the page and its workers say to each other.
//
// Both run the same compiled module, so they cannot disagree on its version.
// A message is an object with a Kind, and with the fields that the kind lists.
package protocol

import (
	"time"

	"github.com/lightfence/lightfence/solver"
)

// The kinds of messages from the page.
const (
	// Solve starts a job: Body is a solver.Request, with Bulk if the worker does not hold it yet, Scenarios, Uploads and Cores.
	Solve = "solve"
	// PartNews passes on, as Body, a message of the worker that runs Part.
	PartNews = "part-news"
)

// The kinds of messages from a worker.
const (
	Ready = "ready"
	// Begun shows that the worker was alive when the job came.
	Begun = "begun"
	// Progress has a solver.Progress as its Body, and Done an Outcome. Either has Bulk if it holds a plan.
	Progress = "progress"
	Done     = "done"
	// Delegate asks that another worker run Body, a solver.Request, as Part.
	Delegate = "delegate"
	// Died comes from the worker's script when the module has exited, with the reason as Body.
	Died = "died"
)

// The fields of messages.
const (
	Kind = "kind"
	Body = "body"
	// Bulk is the encoded lists of the plan in Body.
	Bulk = "bulk"
	// Scenarios lists the encoded lists of each of the scenarios' plans in Body.
	Scenarios = "scenarios"
	// Uploads lists objects with a file's ArrayBuffer as Content, and a solver.File without data as Body.
	Uploads = "uploads"
	Content = "content"
	// Whole, in a Solve message, says that plans travel inside the Body, both ways. The solver for JavaScript sets it.
	Whole = "whole"
	// Cores is how many parts of the job may run at once.
	Cores = "cores"
	// Part numbers a worker's Delegate messages.
	Part = "part"
	// Memory is the size of the worker's memory in bytes, when a job is Done.
	Memory = "memory"
)

// Outcome is how a job ended.
type Outcome struct {
	Response *solver.Response
	Err      *solver.Error
	Elapsed  time.Duration
}
