// Package format recognises files by their content and turns them into a plan.
//
// Each reader fills a draft with what one file says, and package assemble makes
// one plan of the drafts.
package format

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/assemble"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// File is an input.
type File struct {
	Name    string
	Data    []byte
	Answers map[string]string
}

// Result is a valid plan and the account of how it was read.
type Result struct {
	Plan *plan.Plan
	// Formats names the format of each file.
	Formats []string
	// Files has the record of each, and NodeIDs the nodes that an unknown name could be mapped to.
	Files    []*draft.Origin
	NodeIDs  []string
	Warnings []string
	// Caveats are the first of the Warnings: those that change the answer.
	Caveats []string
	// Idle says which answers had no effect, and why.
	Idle []string
	// Added is true if the files went into the open plan.
	Added bool
	// Tables has those of each file.
	Tables [][]*draft.Table
}

// Read turns files into a plan. It never changes the open plan, which may be nil.
// With an error, the result has only the Tables, the Files and the NodeIDs.
func Read(files []File, open *plan.Plan) (*Result, error) {
	if len(files) == 0 {
		return &Result{}, errors.New("there is no file to read; give one or more")
	}

	result, err := readScoped(files, open)
	bound, changed := bindKinds(files, result)
	if changed {
		overruled, refusal := readScoped(bound, open)
		if refusal == nil || err != nil {
			files, result, err = bound, overruled, refusal
		} else {
			result.Idle = []string{fmt.Sprintf("The answer to --as had no effect, since the file cannot be read so: %v.", refusal)}
		}
	}

	if err != nil {
		if lesser := readWithoutOptional(files, open, err); lesser != nil {
			result, err = lesser, nil
		}
	}

	if question, asked := errors.AsType[*draft.Question](err); asked {
		return result, vetQuestion(question, files, open, result.Tables[question.File])
	}
	if err == nil && result.Idle == nil {
		result.Idle = idleAnswers(files, result)
	}
	return result, err
}

// readWithoutOptional keeps a network readable when an array beside it is not the traffic that its name suggests.
// It returns nil if the fault lies elsewhere.
func readWithoutOptional(files []File, open *plan.Plan, err error) *Result {
	fault, isPlaced := errors.AsType[*draft.Fault](err)
	if !isPlaced || !slices.ContainsFunc(fault.Origin.Tables, func(t *draft.Table) bool { return t.Optional }) {
		return nil
	}
	result, _ := readScoped(withAnswer(files, fault.Origin.Index, draft.Misfit, err.Error()), open)
	if result.Plan == nil {
		return nil
	}
	return result
}

// readScoped gives the columns that name no table to the one that they are meant for.
func readScoped(files []File, open *plan.Plan) (*Result, error) {
	if !slices.ContainsFunc(files, hasLooseColumns) {
		return read(files, open)
	}

	// Only a first reading shows which table the columns are meant for.
	first, _ := read(withoutLooseColumns(files), open)
	scoped, err := scopeColumns(files, first.Tables)
	if err != nil {
		return &Result{Tables: first.Tables, Files: first.Files}, err
	}
	return read(scoped, open)
}

func read(files []File, open *plan.Plan) (*Result, error) {
	origins := recogniseAll(files, open)
	result := &Result{Files: origins}
	for _, origin := range origins {
		result.Tables = append(result.Tables, origin.Tables)
	}

	// The order in which the files were given must not matter.
	sorted := slices.Clone(origins)
	slices.SortStableFunc(sorted, func(x, y *draft.Origin) int {
		return cmp.Or(cmp.Compare(files[x.Index].Name, files[y.Index].Name), bytes.Compare(files[x.Index].Data, files[y.Index].Data))
	})
	var drafts []*draft.Draft
	for i, origin := range sorted {
		if origin.Err != nil {
			forgetDoubts(sorted[i+1:])
			return result, origin.Err
		}
		drafts = append(drafts, origin.Drafts...)
	}

	whole := draft.NewOrigin(draft.List(len(sorted), 3, func(i int) string { return sorted[i].File }), 0, nil)
	p, added, err := assemble.Plan(whole, drafts, open)
	result.NodeIDs = whole.NodeIDs
	if err != nil {
		return result, err
	}

	noteWavelengths(whole, p)
	result.Plan, result.Added = p, added
	for _, origin := range origins {
		result.Formats = append(result.Formats, describe(origin))
		noteInferences(origin)
	}
	result.Caveats, result.Warnings = rankNotes(sorted, whole)
	return result, nil
}

// recogniseAll reads each file alone. One that leaves a question, or has a weak reading, is read again with the network of the others, or the open one.
func recogniseAll(files []File, open *plan.Plan) []*draft.Origin {
	origins := make([]*draft.Origin, len(files))
	var sure []*draft.Draft
	for i, file := range files {
		origins[i] = recogniseOne(file, i, nil)
		if !needsEvidence(origins[i]) {
			sure = append(sure, origins[i].Drafts...)
		}
	}

	var known *draft.Known
	for i, origin := range origins {
		isTables := len(origin.Tables) > 0 && len(files[i].Data) < draft.MaxBytes/8 // a limit is passed in any reading
		if !needsEvidence(origin) || !isTables {
			continue
		}
		if known == nil {
			known = cmp.Or(draft.KnownFrom(sure), draft.KnownOpen(open))
		}
		if known != nil {
			origins[i] = recogniseOne(files[i], i, known)
		}
	}
	return origins
}

func needsEvidence(origin *draft.Origin) bool {
	return origin.Err != nil || slices.ContainsFunc(origin.Drafts, func(d *draft.Draft) bool {
		return d.Table != nil && d.Table.Weak && d.Role != draft.AsNodes
	})
}

func recogniseOne(file File, index int, known *draft.Known) *draft.Origin {
	origin := draft.NewOrigin(cmp.Or(file.Name, fmt.Sprintf("File %d", index+1)), index, file.Answers)
	origin.Known = known
	if len(file.Data) > draft.MaxBytes {
		origin.Fail(origin.TooLarge("the file", draft.MaxBytes))
	}
	checkAnswers(origin)
	if origin.Err == nil {
		recognise(origin, file.Data)
	}
	checkScopes(origin)
	return origin
}

// forgetDoubts leaves only the table that the first fault is about marked.
func forgetDoubts(origins []*draft.Origin) {
	for _, origin := range origins {
		for _, t := range origin.Tables {
			t.Doubted = false
		}
	}
}

// describe adds to a file's format what its tables hold, as in "CSV (links)".
func describe(origin *draft.Origin) string {
	var contents []string
	for _, d := range origin.Drafts {
		content := string(d.Role)
		if d.Matrix && d.Role == draft.AsLinks {
			content = "adjacency matrix"
		} else if d.Matrix {
			content = "traffic matrix"
		}
		if content != "" && !d.Auxiliary && !slices.Contains(contents, content) {
			contents = append(contents, content)
		}
	}
	if len(contents) == 0 {
		return origin.Format
	}
	return origin.Format + " (" + strings.Join(contents, ", ") + ")"
}

// noteInferences puts what was inferred in front of a file's caveats, or once it is confirmed among its notes.
func noteInferences(origin *draft.Origin) {
	if len(origin.Inferences) == 0 {
		return
	}
	taken := strings.Join(origin.Inferences, " ")
	if origin.Answer(draft.Confirm) == "yes" {
		origin.Notef("This reading was confirmed. %s", taken)
		return
	}

	remedy := "Accept it with --confirm, or correct the file."
	if len(origin.Remedies) > 0 {
		remedy = "Change it with " + strings.Join(origin.Remedies, " or ") + ", or accept it with --confirm."
	}
	caveat := "This reading is inferred. " + taken + " " + remedy
	origin.Notes = slices.Insert(origin.Notes, 0, caveat)
	origin.Caveats = slices.Insert(origin.Caveats, 0, caveat)
}

// rankNotes returns the notes that change the answer, and all notes with those in front.
func rankNotes(files []*draft.Origin, whole *draft.Origin) (caveats, all []string) {
	var others []string
	for _, origin := range append(slices.Clone(files), whole) {
		for _, note := range origin.Notes {
			list := &others
			if slices.Contains(origin.Caveats, note) {
				list = &caveats
			}
			if origin != whole {
				note = Attribute(origin, note, len(files))
			}
			*list = append(*list, note)
		}
	}
	return caveats, slices.Concat(caveats, others)
}

// Attribute puts the name of its file in front of a note, if there are several files.
func Attribute(origin *draft.Origin, note string, files int) string {
	if files == 1 {
		return note
	}
	return origin.File + ": " + note
}
