package draft

import "strings"

// Table is how a table was read, for people to see and to change.
type Table struct {
	// Name is that of the sheet or list, or empty if the file is just this table.
	Name   string
	Header []string
	Keyed  bool
	Rows   [][]string
	Holds  Role
	Matrix bool
	Roles  []string
	Unit   string
	// Sheet names the sheet that the table is in. LastRow is zero if it runs to the end.
	Sheet             string
	FirstRow, LastRow int
	// Doubted is set if the file's fault or question is about this table.
	Doubted bool

	// Stated is set if the user gave the columns, and Guessed if no title named the ends.
	Stated, Guessed bool
	// Optional is set for an array beside a network that only its name shows to be traffic.
	Optional bool
	// Weak is set if only the places of its columns speak for the reading.
	Weak bool
	// Offer returns the mapping as an answer to the option Columns, with some roles replaced by others.
	Offer func(replaced map[string]string) Answer
	// Decided is called when an Undecided table has got its role.
	Decided func()
}

// Scoped is the key of an option that speaks of one table.
func Scoped(option, table string) string { return option + ":" + table }

// AnswerFor is the user's choice for a table, or else for its whole file, in lower case.
func (o *Origin) AnswerFor(option string, t *Table) string {
	if t != nil {
		if answer := o.Answer(Scoped(option, t.Name)); answer != "" {
			return answer
		}
	}
	return o.Answer(option)
}

// AskAbout turns an error about a table, which may be nil, into a Question.
func (o *Origin) AskAbout(t *Table, why error, option string, answers ...Answer) error {
	if t == nil {
		return o.Ask(why, option, answers...)
	}

	t.Doubted = true
	if t.Name != "" {
		option = Scoped(option, t.Name)
	}
	return o.Ask(why, option, answers...)
}

// Called is how a message speaks of a table.
func (t *Table) Called() string {
	if t == nil || t.Name == "" {
		return "the table"
	}
	return `the table "` + strings.ToValidUTF8(t.Name[:min(len(t.Name), 60)], "") + `"`
}
