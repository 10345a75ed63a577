package format

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// refusals has, for each option with only a few answers, the start of the error for any other.
var refusals = map[string]string{
	draft.As:        "a table cannot be read as %.20q",
	draft.Decimal:   "there is no decimal mark %.20q",
	draft.Unit:      "there is no unit %.20q",
	draft.Header:    "%.20q does not say whether there is a header",
	draft.Paths:     "%.20q does not say which paths are lit",
	draft.Separator: "there is no separator %.20q",
	draft.Parallel:  "%.20q does not say what becomes of parallel links",
	draft.Confirm:   "%.20q does not say whether the reading is right",
}

// checkAnswers refuses a value that could apply to no file.
func checkAnswers(origin *draft.Origin) {
	for _, key := range slices.Sorted(maps.Keys(origin.Answers)) {
		option, _, _ := strings.Cut(key, ":")
		value := origin.Answer(key)
		if _, err := intake.ParseRows(value); err != nil && (option == draft.Rows || option == draft.Skip) {
			origin.Failf(draft.Nowhere, "%w", err)
		}
		if value == "" || intake.Allows(option, value) {
			continue
		}

		choices := intake.Choices(option)
		last := len(choices) - 1
		origin.Failf(draft.Nowhere, refusals[option]+"; use %s or %s", value, strings.Join(choices[:last], ", "), choices[last])
	}
	clear(origin.Heeded)
}

// checkScopes refuses an answer for a table that the file lacks, which would otherwise be ignored unsaid.
func checkScopes(origin *draft.Origin) {
	var names []string
	for _, t := range origin.Tables {
		names = append(names, t.Name)
	}

	_, isQuestion := errors.AsType[*draft.Question](origin.Err)
	for _, key := range slices.Sorted(maps.Keys(origin.Answers)) {
		option, name, _ := strings.Cut(key, ":")
		if option == draft.Rename || slices.ContainsFunc(origin.Sheets, func(s *draft.Sheet) bool { return s.Name == name }) && (option == draft.Rows || option == draft.Skip) {
			continue
		}
		if key == draft.Choose && !strings.EqualFold(origin.Answers[key], "all") {
			name = origin.Answers[key]
		}
		if name != "" && len(names) > 1 && !slices.Contains(names, name) && (origin.Err == nil || isQuestion) {
			origin.Err = origin.Errorf(draft.Nowhere, "there is no table %.60q; the file has %s", name, draft.Quoted(names))
		}
	}
}

// hasLooseColumns reports whether columns are given without the name of their table.
func hasLooseColumns(file File) bool { return file.Answers[draft.Columns] != "" }

func withoutLooseColumns(files []File) []File {
	files = slices.Clone(files)
	for i := range files {
		files[i].Answers = maps.Clone(files[i].Answers)
		delete(files[i].Answers, draft.Columns)
	}
	return files
}

// target is a table of a file.
type target struct {
	file int
	*draft.Table
}

// scopeColumns gives each list of columns to the table that it is meant for. The command line passes one list to every file.
func scopeColumns(files []File, tables [][]*draft.Table) ([]File, error) {
	scoped := withoutLooseColumns(files)
	done := map[string]bool{"": true}
	for _, file := range files {
		list := file.Answers[draft.Columns]
		if done[list] {
			continue
		}
		done[list] = true

		var targets []target
		for i := range files {
			for _, t := range tables[i] {
				if files[i].Answers[draft.Columns] == list {
					targets = append(targets, target{i, t})
				}
			}
		}
		targets, err := narrow(targets, list, files)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.Name, err)
		}

		for _, t := range targets {
			answers := scoped[t.file].Answers
			answers[draft.Scoped(draft.Columns, t.Name)] = list
			if len(files) == 1 {
				holds := draft.Scoped(draft.As, t.Name)
				answers[holds] = cmp.Or(answers[holds], answers[draft.As])
			}
		}
	}
	return scoped, nil
}

// narrow keeps the tables that have the columns. Of several, it keeps the chosen one, the doubted one, or else the only one that is read.
func narrow(targets []target, list string, files []File) ([]target, error) {
	keep := func(test func(t target) bool) {
		if kept := slices.DeleteFunc(slices.Clone(targets), func(t target) bool { return !test(t) }); len(kept) > 0 {
			targets = kept
		}
	}
	fits := func(t target) bool {
		_, err := column.Parse(list, t.Header)
		return err == nil
	}
	keep(func(t target) bool { return t.Name != "" && t.Name == files[t.file].Answers[draft.Choose] })
	keep(fits)
	keep(func(t target) bool { return t.Doubted })
	keep(func(t target) bool { return t.Holds != draft.AsNothing })
	keep(func(t target) bool { return column.Suits(list, t.Header, t.Holds) })

	switch {
	case len(targets) == 0:
		return nil, nil // no file is a table, so none needs the answer
	case len(targets) == 1 || !fits(targets[0]):
		return targets[:1], nil
	case !strings.ContainsAny(list, "0123456789"):
		return targets, nil
	}
	return nil, errors.New("the columns could be those of several tables; say which file and table they are of")
}
