package draft

import "strings"

// Rival is one of the tables or lists in a file that could each be the network.
type Rival struct {
	// Name is the answer that chooses it, and Called what a message calls it.
	Name, Called string
	// Stated is true if the user has said that it holds links.
	Stated bool
}

// TakesAll reports whether the user wants every rival read, as one network.
func (o *Origin) TakesAll() bool { return o.Answer(Choose) == "all" }

// Chooses reports whether the user has chosen a rival.
func (o *Origin) Chooses(r Rival) bool {
	answer := o.Answer(Choose)
	return r.Stated || answer != "" && strings.EqualFold(answer, r.Name)
}

// AskWhich fails with the question which rival is the network. Its format takes their names.
func (o *Origin) AskWhich(format string, rivals []Rival, further ...Answer) {
	var names []string
	var answers []Answer
	for _, r := range rivals {
		names = append(names, r.Name)
		answers = append(answers, Answer{Value: r.Name, Label: "Only " + r.Called})
	}
	why := o.Errorf(Nowhere, format, Quoted(names))
	o.Fail(o.Ask(why, Choose, append(answers, further...)...))
}
