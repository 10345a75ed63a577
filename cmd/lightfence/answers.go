package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// answerFlags settle ambiguous files. Each is named for the option of a solver.Choice.
type answerFlags struct {
	As       []string `group:"answers" sep:"none" placeholder:"KIND" help:"What a table without a header holds: links, demands, nodes or routes."`
	Encoding []string `group:"answers" sep:"none" placeholder:"NAME" help:"The encoding of text that is not Unicode, such as windows-1250."`
	Decimal  []string `group:"answers" sep:"none" placeholder:"MARK" help:"The decimal mark: point or comma."`
}

// answers returns the answers for each file.
func (f *answerFlags) answers(paths []string) ([]map[string]string, error) {
	answers := make([]map[string]string, len(paths))
	for i := range answers {
		answers[i] = map[string]string{}
	}
	// settle lets an answer that names its file win over one that does not.
	settle := func(option string, flags []string, allowed ...string) error {
		for _, given := range flags {
			cut := strings.LastIndex(given, "=")
			file, value := given[:max(cut, 0)], strings.ToLower(given[cut+1:])
			if allowed != nil && !slices.Contains(allowed, value) {
				return fmt.Errorf("--%s: %w", option, badValue(value, "one of "+strings.Join(allowed, ", ")))
			}
			named := func(path string) bool {
				return filepath.Clean(file) == filepath.Clean(path) || file == filepath.Base(path)
			}
			if file != "" && !slices.ContainsFunc(paths, named) {
				return fmt.Errorf("--%s names %s, which is not one of the input files", option, file)
			}
			for i, path := range paths {
				if file != "" && named(path) || file == "" && answers[i][option] == "" {
					answers[i][option] = value
				}
			}
		}
		return nil
	}
	return answers, cmp.Or(
		settle("as", f.As, "links", "demands", "nodes", "routes"),
		settle("encoding", f.Encoding),
		settle("decimal", f.Decimal, "point", "comma"),
	)
}

// ambiguousFile is an error that one of the answerFlags mends.
type ambiguousFile struct {
	error
	choice *solver.Choice
	paths  []string
}

// remedy lists the flags to choose from.
func (e *ambiguousFile) remedy() []string {
	file := ""
	if len(e.paths) > 1 {
		file = e.paths[e.choice.File] + "="
	}
	var rows [][]string
	for _, answer := range e.choice.Answers {
		flag := "--" + e.choice.Option + " "
		if strings.HasPrefix(file, "-") {
			flag = "--" + e.choice.Option + "=" // or the value would read as a flag
		}
		rows = append(rows, []string{"  " + flag + shellWord(file+answer.Value), answer.Label})
	}
	return append([]string{"Run the command again with one of:"}, align("ll", rows)...)
}
