package state

import (
	"encoding/json"
	"slices"

	"github.com/lightfence/lightfence/internal/envelope"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// The versions of share links and of saved work. Every one that was ever
// written must stay readable; doc.go describes them.
const (
	plainVersion = 1
	// filesVersion is written only if there are scenario files, which a reader of the first would have to drop.
	filesVersion = 2
	// conditionsVersion is written only for conditions that an earlier reader would drop, and so answer another question.
	conditionsVersion = 3
)

// snapshot is a document as it is stored: "version.header.plan.files….checksum", with
// the header's JSON and the compressed plan files in URL-safe base64.
type snapshot struct {
	header
	plan  []byte
	files [][]byte
}

// header is all but the plan, so that a click is saved without packing the plan again.
type header struct {
	// Caveats are those of reading the plan's files.
	Caveats []string `json:"caveats,omitempty"`
	// Inferences are further ones, which last until the user confirms the reading.
	Inferences inferences `json:"inferences,omitzero"`

	Settings   Settings `json:"settings"`
	Equalizers []string `json:"equalizers,omitempty"`
	Origin     origin   `json:"origin,omitempty"`
	Challenge  bool     `json:"challenge,omitempty"`
	Attempt    Attempt  `json:"attempt,omitzero"`
	LinksNamed bool     `json:"linksNamed,omitempty"`

	// The rest describes saved work in a list.
	Name    string `json:"name,omitempty"`
	Counts  string `json:"counts,omitempty"`
	SavedAt int64  `json:"savedAt,omitempty"`
	Touched bool   `json:"touched,omitempty"`
	// Example marks a built-in example that has not been changed.
	Example bool `json:"example,omitempty"`
	// Before names the action that this version was kept from, and Study is the key of its study's results.
	Before string `json:"before,omitempty"`
	Study  string `json:"study,omitempty"`
	// Rerouted compares the routes with those before the last routing or design.
	Rerouted *solver.Response `json:"rerouted,omitempty"`
}

func (d *Document) snapshot() snapshot {
	s := snapshot{
		header: header{Settings: d.Settings, Equalizers: d.Plan.Equalizers, Origin: d.origin, Challenge: d.Challenge, Attempt: d.Attempt},
		plan:   d.network.packed,
	}
	s.LinksNamed = d.linksNamed
	s.Caveats = d.readingCaveats()
	s.Inferences = d.unconfirmed()
	for _, file := range d.files.all() {
		s.files = append(s.files, file.packed)
	}
	return s
}

func (s snapshot) encode() string {
	header, _ := json.Marshal(s.header) // settings hold finite numbers only
	return envelope.Seal(s.version(), append([][]byte{header, s.plan}, s.files...))
}

// version is the lowest whose readers show the same.
func (s snapshot) version() int {
	switch c := &s.Settings; {
	case c.Power.On() || c.Scenarios.HoldNodes:
		return conditionsVersion
	case len(s.files) > 0:
		return filesVersion
	default:
		return plainVersion
	}
}

var errDamaged = envelope.ErrDamaged

func decodeSnapshot(text string) (snapshot, error) {
	s := snapshot{header: header{Settings: defaultSettings()}}
	pieces, err := envelope.Open(text)
	if err != nil {
		return s, err
	}
	if json.Unmarshal(pieces[0], &s.header) != nil {
		return s, errDamaged
	}
	s.plan = pieces[1]
	s.files = pieces[2:]
	return s, nil
}

func readJob(name string, data []byte) Job {
	return Job{Request: solver.Request{Task: solver.Read, Files: []solver.File{{Name: name, Data: data}}}}
}

// openSnapshot reads the scenario files that are not among those read, and then the plan, so that all opens or nothing does.
func (s *Opening) openSnapshot(name string, snap snapshot, w *work, read ...*plan.Plan) {
	if len(read) < len(snap.files) {
		s.run(&s.opening, "Opening", readJob(name, snap.files[len(read)]), func(r *Result) {
			if r.Err != nil {
				s.refuse("The plan's scenarios could not be opened.", r.Err)
			} else if !r.Stopped {
				s.openSnapshot(name, snap, w, append(read, r.Response.Plan)...)
			}
		})
		return
	}

	s.open(opener{job: readJob(name, snap.plan), exact: true, pose: snap.Challenge, finish: func(d *Document, _ *solver.Response) {
		*d = d.withEqualizers(snap.Equalizers, snap.Origin)
		d.Settings = snap.Settings
		d.Challenge = snap.Challenge
		d.work = w
		d.network.packed = snap.plan
		d.network.rerouted = snap.Rerouted
		d.Attempt = snap.Attempt
		d.linksNamed = snap.LinksNamed
		if snap.Challenge {
			d.network.packed = nil // a challenge of the first release has just got its exercise
		}

		var files scenarioFiles
		for i, traffic := range read {
			files = append(files, unpackFile(traffic, snap.files[i]))
		}
		d.files = listFiles(files)

		d.network.name = d.Plan.Name
		d.source = storedSource(snap.Caveats, snap.Inferences)
	}})
}

// packed reports whether the plan and its scenario files are ready for a snapshot.
func (d *Document) packed() bool {
	return d.network.packed != nil && !slices.ContainsFunc(d.files.all(), func(file *scenarioFile) bool { return file.packed == nil })
}

// pack has a worker pack the next thing that a snapshot lacks.
func (s *Saving) pack(d *Document, job *Result) {
	if d.network.packed == nil {
		s.packInto(job, &d.network.packed, func() *plan.Plan { return d.withEqualizers(nil, byHand).Plan })
		return
	}
	for _, file := range d.files.all() {
		if file.packed == nil {
			s.packInto(job, &file.packed, func() *plan.Plan { return file.standalone(d.Plan) })
			return
		}
	}
}

func (s *Saving) packInto(job *Result, packed *[]byte, content func() *plan.Plan) {
	if !job.expect(packed) {
		return
	}
	s.run(job, "", Job{Request: solver.Request{Task: solver.Export, Plan: content(), Format: solver.PlanGzip}}, func(r *Result) {
		if r.Err != nil {
			s.fail(TopicStorage, "Your work could not be saved.", r.Err)
			return
		}
		*packed = r.Response.Files[0].Data
	})
}
