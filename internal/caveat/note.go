package caveat

import "fmt"

// Note is a whole sentence on what was assumed, generated or left out.
type Note struct {
	Kind Kind   `json:"kind"`
	Text string `json:"text"`
	// Scenario names the one that the note is about. It is empty for the plan itself.
	Scenario string `json:"scenario,omitempty"`
}

// Kind says what a Note is about.
type Kind string

// The kinds of caveats, which are the notes that change the answer.
const (
	Reading  Kind = "reading"  // a file's nodes, links or lightpaths were merged, split or left out
	Inferred Kind = "inferred" // what a file's parts are was taken from their shape, position or values

	UnservedDemands      Kind = "unserved-demands"      // some demands have no lightpath
	UnaskedLightpaths    Kind = "unasked-lightpaths"    // some lightpaths have no demand
	GeneratedDemands     Kind = "generated-traffic"     // no file stated the traffic
	GeneratedRoutes      Kind = "generated-routes"      // no file stated the routes
	GeneratedWavelengths Kind = "generated-wavelengths" // no file stated the wavelengths
	ImpliedLinks         Kind = "implied-links"         // the links are only those that the routes use

	LostLightpaths Kind = "lost-lightpaths" // a failure loses lightpaths, which its figures do not count
	Limitation     Kind = "limitation"      // the figures cover less, or other things, than one might think
)

// The kinds of notes that leave the answer as it is.
const (
	Remark        Kind = "remark"
	IgnoredOption Kind = "ignored-option"
)

// IsCaveat reports whether the note changes the answer.
func (n Note) IsCaveat() bool { return n.Kind != Remark && n.Kind != IgnoredOption }

// String is the Text, after the name of its scenario.
func (n Note) String() string {
	if n.Scenario == "" {
		return n.Text
	}
	return n.Scenario + ": " + n.Text
}

// Notef formats a note of the kind.
func (k Kind) Notef(format string, args ...any) Note {
	return Note{Kind: k, Text: fmt.Sprintf(format, args...)}
}

// InScenario returns the notes as ones about a scenario.
func InScenario(name string, notes ...Note) []Note {
	var named []Note
	for _, note := range notes {
		note.Scenario = name
		named = append(named, note)
	}
	return named
}

// Notes gives each sentence the kind.
func Notes(kind Kind, sentences ...string) []Note {
	var notes []Note
	for _, text := range sentences {
		notes = append(notes, Note{Kind: kind, Text: text})
	}
	return notes
}

// Sentences lists each note's String.
func Sentences(notes []Note) []string {
	var sentences []string
	for _, note := range notes {
		sentences = append(sentences, note.String())
	}
	return sentences
}
