package state

import (
	"encoding/json"
	"hash/crc32"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
)

const (
	// confirmedKey is in the shared storage: the checksums of the readings that were last confirmed.
	confirmedKey  = "lightfence:confirmed"
	mostConfirmed = 200

	confirmLabel = "It is right"
)

// account is what the page says of a reading.
type account struct {
	// inferences are the caveats that a confirmation ends, and checksums those of their readings.
	inferences, checksums []string
	caveats, notes        []string
}

// account sorts a reader's notes. An inference that the user has confirmed before is a plain note.
func (v *Visit) account(read *solver.Response) (a account) {
	a.caveats = slices.Clone(read.Caveats)
	a.notes = slices.Clone(read.Warnings[len(read.Caveats):])
	confirmed := v.confirmed()
	for at, file := range read.Import.Files {
		if !file.Inferred {
			continue
		}
		a.caveats = without(a.caveats, file.Caveat)
		if sum := checksum(read, at); slices.Contains(confirmed, sum) {
			a.notes = append(a.notes, "You have confirmed this reading of "+file.Name+" before. "+file.Inference)
		} else {
			a.inferences = append(a.inferences, "The reading of "+file.Name+" is inferred. "+file.Inference)
			a.checksums = append(a.checksums, sum)
		}
	}

	for i, text := range a.caveats {
		a.caveats[i] = withoutFlags(text)
	}
	return a
}

// withoutFlags drops a last sentence that is advice for the command line.
func withoutFlags(text string) string {
	text = strings.TrimSuffix(text, " "+caveat.KeepApart)
	if at := strings.LastIndex(text, ". If "); at >= 0 && strings.Contains(text[at:], " --") {
		return text[:at+1]
	}
	return text
}

// checksum tells one reading of a file from another. The page never has a file's bytes, so it goes by all that the preview shows.
func checksum(read *solver.Response, file int) string {
	sheets := slices.DeleteFunc(slices.Clone(read.Import.Sheets), func(s solver.Sheet) bool { return s.File != file })
	shown, _ := json.Marshal([]any{read.Import.Files[file].Inference, sheets, read.Plan.Nodes, read.Plan.Links}) // all of it came from JSON
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE(shown)), 36)
}

func (v *Visit) confirmed() []string {
	if v.Options.Embedded {
		return nil
	}
	text, _ := v.Host.Saved().Get(confirmedKey) // without it, the user is asked again
	return strings.Fields(text)
}

func (v *Visit) rememberConfirmed(checksums []string) {
	if v.Options.Embedded || len(checksums) == 0 {
		return
	}
	all := append(v.confirmed(), checksums...)
	_ = v.Host.Saved().Set(confirmedKey, strings.Join(all[max(0, len(all)-mostConfirmed):], " "))
}

// Inferences are the caveats of readings that the user has yet to confirm.
func (d *Document) Inferences() []string {
	from := d.unconfirmed()
	all := slices.Clone(from.Plan)
	for _, traffic := range d.OwnScenarios() {
		if text := from.Scenarios[traffic.Name]; text != "" {
			all = union(all, []string{text})
		}
	}
	return all
}

// inferences are those of a plan's files, and those of its scenario files by their names. Neither is changed in place.
type inferences struct {
	Plan      []string          `json:"plan,omitempty"`
	Scenarios map[string]string `json:"scenarios,omitempty"`
}

func (d *Document) unconfirmed() inferences {
	if d.source == nil {
		return inferences{}
	}
	return inferences{Plan: d.source.inferences, Scenarios: d.source.scenarioInferences}
}

// inferScenario notes the inference of a scenario file that has just been added. An empty one ends that of an earlier file of its name.
func (s *Store) inferScenario(name, text string) {
	var from source
	if s.source != nil {
		from = *s.source
	}
	from.scenarioInferences = map[string]string{}
	maps.Copy(from.scenarioInferences, s.unconfirmed().Scenarios)
	from.scenarioInferences[name] = text
	s.source = &from
}

// Unconfirmed is the notice that stands beside the answer while it rests on an inferred reading, or nil.
func (s *Opening) Unconfirmed() *Notice {
	caveats := s.Inferences()
	if len(caveats) == 0 {
		return nil
	}
	n := &Notice{Topic: TopicInferred, Standing: true, Title: "The answer rests on a guess.", Caveats: caveats}
	switch from := s.source; {
	case s.Options.ReadOnly:
	case len(from.checksums) > 0:
		n.ActionLabel = "Check and confirm"
		n.Action = s.previewSource
	default: // the files are no longer at hand
		n.ActionLabel = confirmLabel
		n.Action = func() { s.confirm(n.Caveats) }
	}
	return n
}

// confirm ends some of the open plan's inferences. That is no step to undo, so it holds for the whole history.
func (s *Opening) confirm(texts []string) {
	was := s.source
	confirmed := *was
	isConfirmed := func(text string) bool { return slices.Contains(texts, text) }
	confirmed.inferences = slices.DeleteFunc(slices.Clone(was.inferences), isConfirmed)
	confirmed.scenarioInferences = maps.Clone(was.scenarioInferences)
	maps.DeleteFunc(confirmed.scenarioInferences, func(_, text string) bool { return isConfirmed(text) })
	confirmed.checksums = nil
	confirmed.reading.input = was.reading.allAnswered(solver.ConfirmAnswer, "yes")
	s.rememberConfirmed(was.checksums)

	for _, history := range [][]Document{s.undo, s.redo} {
		for i := range history {
			if history[i].source == was {
				history[i].source = &confirmed
			}
		}
	}
	s.source = &confirmed
	s.touch()
}
