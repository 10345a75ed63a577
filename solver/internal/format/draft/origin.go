package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lightfence/lightfence/internal/spell"
)

// Nowhere is the position of what concerns a file as a whole.
const Nowhere = -1

// The options that settle an ambiguous file.
const (
	As        = "as"
	Encoding  = "encoding"
	Decimal   = "decimal"
	Columns   = "columns"
	Unit      = "unit"
	Header    = "header"
	Paths     = "paths"
	Choose    = "table"
	Rows      = "rows"
	Skip      = "skip"
	Separator = "separator"
	Rename    = "rename"
	Parallel  = "parallel"
	Confirm   = "confirm"
	// Misfit is given by Read, not by the user. It is the fault that a file's Optional tables led to, and leaves them out.
	Misfit = "misfit"
)

// Origin is an input file, or a sheet of one, as messages speak of it.
type Origin struct {
	// File is the file's name, and Index its position in the request.
	File  string
	Index int
	// Answers maps an option to the value that the user chose.
	Answers map[string]string
	// Known is what the other files say of the network. It is nil at the first reading.
	Known *Known
	// Place turns a position into words, such as "line 12".
	Place func(at int) string
	*Record
}

// Record is what has been made of a file so far. The sheets of a workbook share one.
type Record struct {
	// Format names the kind of file for people.
	Format string
	Drafts []*Draft
	// Tables has every table of the file, also those that are not read.
	Tables []*Table
	// Notes are the assumptions made, as whole sentences.
	Notes []string
	// Caveats are those of the Notes that change the answer.
	Caveats []string
	// Inferences say what was taken for what where nothing declares it, and Remedies are the options that change that.
	Inferences, Remedies []string
	// Sheets has the rows of the file's tables, Problems what the user could mend in them, and NodeIDs what a name could be mapped to.
	Sheets   []*Sheet
	Problems []*Problem
	NodeIDs  []string
	// Merged counts the parallel links that were merged into others.
	Merged int
	// Heeded has the keys of the Answers that a reader had a use for.
	Heeded map[string]bool
	// Err is the first fault. Once it is set the parsers yield nothing more, so readers need not check each step.
	Err error
}

// NewOrigin starts the record of a file.
func NewOrigin(file string, index int, answers map[string]string) *Origin {
	return &Origin{File: file, Index: index, Answers: answers, Record: &Record{Heeded: map[string]bool{}}}
}

// BaseName is the file's name without its folder.
func (o *Origin) BaseName() string { return o.File[strings.LastIndexAny(o.File, `/\`)+1:] }

// NewDraft adds an empty draft to the record.
func (o *Origin) NewDraft() *Draft {
	d := &Draft{Origin: o}
	o.Drafts = append(o.Drafts, d)
	return d
}

// Fail records err, which may be nil, unless there is a fault already.
func (o *Origin) Fail(err error) {
	if o.Err == nil {
		o.Err = err
	}
}

// Failf records a fault at a place.
func (o *Origin) Failf(at int, format string, args ...any) {
	if o.Err == nil {
		o.Err = o.Errorf(at, format, args...)
	}
}

// Answer is the user's choice for an option, in lower case, or empty.
func (o *Origin) Answer(option string) string {
	if _, given := o.Answers[option]; given {
		o.Heeded[option] = true
	}
	return o.Peek(option)
}

// Peek is Answer for a reader that may yet have no use for it.
func (o *Origin) Peek(option string) string {
	return strings.ToLower(strings.TrimSpace(o.Answers[option]))
}

// Errorf returns an error that begins with the file's name and the place.
func (o *Origin) Errorf(at int, format string, args ...any) error {
	where := o.File
	if at != Nowhere && o.Place != nil {
		where += ", " + o.Place(at)
	}
	return &Fault{error: fmt.Errorf("%s: %w", where, fmt.Errorf(format, args...)), Origin: o, At: at}
}

// Fault is an error at a place in a file.
type Fault struct {
	error
	Origin *Origin
	At     int
}

// Inferf records a reading from shape, position or values. The option changes it, and is empty if none does.
func (o *Origin) Inferf(option, format string, args ...any) {
	o.Inferences = appendNew(o.Inferences, fmt.Sprintf(format, args...))
	if option != "" {
		o.Remedies = appendNew(o.Remedies, "--"+option)
	}
}

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// Notef records an assumption, once.
func (o *Origin) Notef(format string, args ...any) {
	o.Notes = appendNew(o.Notes, fmt.Sprintf(format, args...))
}

// NoteCount records an assumption about some things, unless there are none. The sentence has a %s for their Count.
func (o *Origin) NoteCount(sentence string, n int, noun string) {
	if n > 0 {
		o.Notef(sentence, spell.Count(n, noun))
	}
}

// Caveatf records an assumption that changes the answer: one about which nodes, links or lightpaths there are.
func (o *Origin) Caveatf(format string, args ...any) {
	o.Notef(format, args...)
	o.Caveats = appendNew(o.Caveats, fmt.Sprintf(format, args...))
}

// CaveatCount is NoteCount for an assumption that changes the answer.
func (o *Origin) CaveatCount(sentence string, n int, noun string) {
	if n > 0 {
		o.Caveatf(sentence, spell.Count(n, noun))
	}
}

// Question is the error for a file that only its owner can make sense of.
type Question struct {
	error
	File    int
	Option  string
	Answers []Answer
}

func (q *Question) Unwrap() error { return q.error }

// Answer is one way to settle a Question.
type Answer struct{ Value, Label string }

// Ask turns an error about the file into a Question.
func (o *Origin) Ask(why error, option string, answers ...Answer) error {
	return &Question{error: why, File: o.Index, Option: option, Answers: answers}
}

// NeedsNetwork is the error for demands or routes whose network was not given.
type NeedsNetwork struct{ Err error }

func (e *NeedsNetwork) Error() string { return e.Err.Error() }

// Lines returns the Place for byte offsets into text. It adds the column where a line is too long to search by eye.
func Lines(text string) func(at int) string {
	const longLine = 200
	return func(at int) string {
		before := text[:min(at, len(text))]
		place := "line " + strconv.Itoa(1+strings.Count(before, "\n"))
		if line := before[strings.LastIndexByte(before, '\n')+1:]; len(line) > longLine {
			place += ", column " + strconv.Itoa(1+utf8.RuneCountInString(line))
		}
		return place
	}
}

// List joins the first few items, and counts the rest. Only those few are spelled.
func List(n, few int, spell func(i int) string) string {
	items := make([]string, min(n, few))
	for i := range items {
		items[i] = spell(i)
	}
	if n > few {
		return strings.Join(items, ", ") + " and " + strconv.Itoa(n-few) + " more"
	}
	return strings.Join(items, ", ")
}

// Quoted lists the first few names.
func Quoted(names []string) string {
	return List(len(names), 5, func(i int) string { return fmt.Sprintf("%.40q", names[i]) })
}
