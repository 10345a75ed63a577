package state

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

const previewLabel = "Check the columns"

// mostRemedies keeps the summary short. The preview lists them all.
const mostRemedies = 3

// source is the files that a document came from, and what was said of them.
type source struct {
	// reading's network is the revision that the files gave.
	reading reading
	found   *solver.Import

	title string
	// The inferences of these files come first, one for each checksum. Those of the plan that they joined follow.
	account
	scenarioInferences map[string]string
	// generation says how that revision's lightpaths were made, if the files had none.
	generation []string
}

func (s *Opening) newSource(r reading, d *Document, read *solver.Response, generation []string) *source {
	r.network = d.network
	r.again = true

	title := opened(read.Import) + ": " + Counts(d.Plan) + "." + builtCounts(d.Plan)
	from := &source{reading: r, found: read.Import, title: title, account: s.account(read), generation: generation}
	from.caveats = withoutImpliedLinks(from.caveats)
	if read.Import.Added {
		from.caveats = union(from.caveats, r.caveats)
		from.inferences = union(from.inferences, r.inferences)
		from.scenarioInferences = s.unconfirmed().Scenarios
	}
	return from
}

// storedSource is all that is left of a source without its files. It is nil if that is nothing.
func storedSource(caveats []string, inferred inferences) *source {
	caveats = withoutImpliedLinks(caveats)
	if len(caveats)+len(inferred.Plan)+len(inferred.Scenarios) == 0 {
		return nil
	}
	return &source{account: account{caveats: caveats, inferences: inferred.Plan}, scenarioInferences: inferred.Scenarios}
}

// withoutImpliedLinks leaves that fact to the plan, which shows it for as long as it is true.
func withoutImpliedLinks(caveats []string) []string {
	return slices.DeleteFunc(slices.Clone(caveats), func(text string) bool { return strings.HasPrefix(text, caveat.NoLinksGiven) })
}

func union(list, more []string) []string {
	for _, text := range more {
		if !slices.Contains(list, text) {
			list = append(list, text)
		}
	}
	return list
}

func opened(imported *solver.Import) string {
	files := make([]string, len(imported.Files))
	for i, file := range imported.Files {
		files[i] = file.Name + " as " + file.Format
	}
	if imported.Added {
		return "Added " + strings.Join(files, ", ")
	}
	return "Opened " + strings.Join(files, ", ")
}

// ShowSummary says what the open plan rests on and, while its files are at hand, how they were read.
func (s *Opening) ShowSummary() {
	n := Notice{Topic: TopicOpen, Title: cmp.Or(s.Plan.Name, "Untitled") + ": " + Counts(s.Plan) + "." + builtCounts(s.Plan), Caveats: caveat.Of(s.Plan)}
	from := s.source
	if from == nil || from.title == "" {
		n.Caveats = slices.Concat(s.readingCaveats(), n.Caveats)
		if s.Plan.Source != "" {
			n.Lines = []string{"Source: " + s.Plan.Source}
		}
		s.Notify(n)
		return
	}

	if from.reading.network == s.network && len(from.generation) > 0 {
		n.Caveats = from.generation
	}
	n.Title = from.title
	n.Caveats = slices.Concat(from.caveats, n.Caveats)
	n.Lines = from.notes
	s.Notify(n)
	if s.Options.ReadOnly {
		return
	}

	if len(from.found.Tables) > 0 {
		s.offer(TopicOpen, previewLabel, s.previewSource)
	}
	s.amend(TopicOpen, func(n *Notice) {
		if slices.ContainsFunc(from.found.Files, func(file solver.ImportedFile) bool { return file.MergedLinks > 0 }) {
			n.Remedies = []Remedy{{"Keep the parallel links apart", s.keepApart}}
		}
		for _, problem := range from.reading.problems(from.found) {
			if problem.Remedy != "" && len(n.Remedies) < mostRemedies {
				n.Remedies = append(n.Remedies, Remedy{problem.Remedy, func() { s.mendSource(problem) }})
			}
		}
	})
}

// Caveats are those of the plan, and then those of reading its files.
func (d *Document) Caveats() []string {
	return slices.Concat(caveat.Of(d.Plan), d.Inferences(), d.readingCaveats())
}

func (d *Document) readingCaveats() []string {
	if d.source == nil {
		return nil
	}
	return d.source.caveats
}

// Counts lists how many of each thing a plan has, and marks what is generated.
func Counts(p *plan.Plan) string {
	text := spell.Count(len(p.Nodes), "node") + ", " + spell.Count(len(p.Links), "link") + ", "
	if len(p.Demands) > 0 && !p.Generated.Demands {
		text += spell.Count(len(p.Demands), "demand") + ", "
	}
	if p.Generated.Lightpaths {
		return text + spell.Count(len(p.Lightpaths), "generated lightpath")
	}
	return text + spell.Count(len(p.Lightpaths), "lightpath")
}

// builtCounts is a further sentence, so that the user sees that backups, parallel links and risks were read. It is empty if there are none.
func builtCounts(p *plan.Plan) string {
	var counts []string
	add := func(count int, noun string) {
		if count > 0 {
			counts = append(counts, spell.Count(count, noun))
		}
	}
	add(connections(p), "protected connection")
	add(p.CountParallelLinks(), "parallel link")
	add(len(p.Risks), "shared risk")
	if counts == nil {
		return ""
	}
	return " It has " + spell.List(counts) + "."
}
