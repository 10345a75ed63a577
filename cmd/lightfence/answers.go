package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver"
)

// answerFlags settle ambiguous files. Each is named for the option of a solver.Choice.
type answerFlags struct {
	As        []string `group:"answers" sep:"none" placeholder:"KIND" help:"What a table that does not say holds: links, demands, nodes, routes, risks or nothing."`
	Columns   []string `group:"answers" sep:"none" placeholder:"ROLE=COLUMN,…" help:"Which column has which role, by its header or its number from 1, such as from=2,to=3,km=Length."`
	Unit      []string `group:"answers" sep:"none" placeholder:"UNIT" help:"The unit of lengths: km, m or mi, or none if the numbers are not lengths."`
	Table     []string `group:"answers" sep:"none" placeholder:"NAME" help:"Which sheet or list is the network, or all."`
	Header    []string `group:"answers" sep:"none" placeholder:"ANSWER" help:"Whether a table's first row is a header: yes or no."`
	Paths     []string `group:"answers" sep:"none" placeholder:"WHICH" help:"Which of several paths for one pair are lit: first or all."`
	Parallel  []string `group:"answers" sep:"none" placeholder:"HOW" help:"What becomes of several links between two nodes: merge or apart. By default they stay apart if routes name their links."`
	Encoding  []string `group:"answers" sep:"none" placeholder:"NAME" help:"The encoding of text that is not Unicode, such as windows-1250."`
	Decimal   []string `group:"answers" sep:"none" placeholder:"MARK" help:"The decimal mark: point or comma."`
	Separator []string `group:"answers" sep:"none" placeholder:"NAME" help:"What parts the cells of a text: comma, semicolon, tab, bar, space, aligned or none."`
	Rows      []string `group:"answers" sep:"none" placeholder:"FIRST-LAST,…" help:"The rows to read, such as 3-16 or 5-. Each range is one table."`
	Skip      []string `group:"answers" sep:"none" placeholder:"ROW,…" help:"The rows to leave out, such as 7,12-14."`
	Rename    []string `group:"answers" sep:"none" placeholder:"OLD=NEW" help:"Read a name as another. If a node has that name, the two are merged."`
	Confirm   bool     `group:"answers" help:"Accept a reading that is inferred, which drops its caveat."`
}

// answerSheet holds the answers for each input file.
type answerSheet struct {
	paths   []string
	answers []map[string]string
}

// answers returns the answers for each file.
func (f *answerFlags) answers(paths []string) ([]map[string]string, error) {
	s := answerSheet{paths: paths, answers: make([]map[string]string, len(paths))}
	for i := range paths {
		s.answers[i] = map[string]string{}
		if f.Confirm {
			s.answers[i][solver.ConfirmAnswer] = "yes"
		}
	}
	return s.answers, cmp.Or(
		s.settle("as", f.As),
		s.settle("columns", f.Columns),
		s.settle("unit", f.Unit),
		s.settle("table", f.Table),
		s.settle("header", f.Header),
		s.settle("paths", f.Paths),
		s.settle("parallel", f.Parallel),
		s.settle("encoding", f.Encoding),
		s.settle("decimal", f.Decimal),
		s.settle("separator", f.Separator),
		s.settle("rows", f.Rows),
		s.settle("skip", f.Skip),
		s.rename(f.Rename),
	)
}

// rename reads flags of the form [FILE=]OLD=NEW.
func (s answerSheet) rename(flags []string) error {
	for _, given := range flags {
		file, names, _ := strings.Cut(given, "=")
		if !strings.Contains(names, "=") || !slices.ContainsFunc(s.paths, named(file)) {
			file, names = "", given
		}
		old, name, _ := strings.Cut(names, "=")
		if strings.TrimSpace(old) == "" || strings.TrimSpace(name) == "" {
			return fmt.Errorf("--rename: %w", badValue(given, "two names, as in Amsterdm=Amsterdam"))
		}

		for i, path := range s.paths {
			if file == "" || named(file)(path) {
				s.answers[i][solver.RenameAnswer(old)] = name
			}
		}
	}
	return nil
}

// settle reads flags of the form [FILE=][TABLE:]VALUE. One that names its file wins over one that does not.
func (s answerSheet) settle(option string, flags []string) error {
	for _, given := range flags {
		file, value := s.cutFile(option, given)
		if file != "" && !slices.ContainsFunc(s.paths, named(file)) {
			return fmt.Errorf("--%s names %s, which is not one of the input files", option, file)
		}

		key, value := cutTable(option, value)
		if !intake.Allows(option, strings.ToLower(value)) {
			return fmt.Errorf("--%s: %w", option, badValue(value, "one of "+strings.Join(intake.Choices(option), ", ")))
		}

		isRows := option == "rows" || option == "skip"
		if _, err := intake.ParseRows(value); isRows && err != nil {
			return fmt.Errorf("--%s: %w", option, err)
		}

		for i, path := range s.paths {
			answers := s.answers[i]
			switch {
			case file != "" && !named(file)(path):
			case isRows && answers[key] != "", option == "columns" && answers[key] != "" && file == "" && len(s.paths) == 1:
				answers[key] += "," + value
			case file != "" || answers[key] == "":
				answers[key] = value
			}
		}
	}
	return nil
}

func named(file string) func(path string) bool {
	return func(path string) bool {
		return filepath.Clean(file) == filepath.Clean(path) || file == filepath.Base(path)
	}
}

// cutFile takes off the name of an input. Only a list of columns has equals signs of its own.
func (s answerSheet) cutFile(option, given string) (file, rest string) {
	for cut := strings.LastIndex(given, "="); cut > 0; cut = strings.LastIndex(given[:cut], "=") {
		if slices.ContainsFunc(s.paths, named(given[:cut])) {
			return given[:cut], given[cut+1:]
		}
	}

	cut := strings.LastIndex(given, "=")
	if cut < 0 || option == "columns" || option == "table" {
		return "", given
	}
	return given[:cut], given[cut+1:]
}

// cutTable moves the name of a table from the value to the key of the answer.
func cutTable(option, given string) (key, value string) {
	start, _, _ := strings.Cut(given, "=")
	cut := strings.LastIndex(start, ":")
	if cut < 0 || option == "table" {
		return option, given
	}
	return option + ":" + given[:cut], given[cut+1:]
}
