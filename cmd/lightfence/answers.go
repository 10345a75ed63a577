package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// answerFlags settle ambiguous files. Each is named for the option of a solver.Choice.
type answerFlags struct {
	As        []string `group:"answers" sep:"none" placeholder:"KIND" help:"What a table holds, such as links or routes."`
	Encoding  []string `group:"answers" sep:"none" placeholder:"NAME" help:"The encoding of text that is not Unicode, such as windows-1250."`
	Decimal   []string `group:"answers" sep:"none" placeholder:"MARK" help:"The decimal mark: point or comma."`
	Unmatched []string `group:"answers" sep:"none" placeholder:"ACTION" help:"What to do with names that match no node."`
}

// answers returns the answers for each file. One that names its file wins over one that does not.
func (f *answerFlags) answers(paths []string) ([]map[string]string, error) {
	answers := make([]map[string]string, len(paths))
	for i := range answers {
		answers[i] = map[string]string{}
	}
	for _, flag := range []struct {
		option string
		given  []string
	}{{"as", f.As}, {"encoding", f.Encoding}, {"decimal", f.Decimal}, {"unmatched", f.Unmatched}} {
		for _, given := range flag.given {
			cut := strings.LastIndex(given, "=")
			file, value := given[:max(cut, 0)], given[cut+1:]
			matched := false
			for i, path := range paths {
				named := file != "" && (filepath.Clean(file) == filepath.Clean(path) || file == filepath.Base(path))
				if named || file == "" && answers[i][flag.option] == "" {
					answers[i][flag.option] = value
				}
				matched = matched || named
			}
			if file != "" && !matched {
				return nil, fmt.Errorf("--%s names %s, which is not one of the input files", flag.option, file)
			}
		}
	}
	return answers, nil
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
