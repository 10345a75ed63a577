package state_test

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/solver"
)

// workbook stands in for the reader, so that a test decides what is doubted. Any input is these sheets.
type workbook struct {
	sheets []solver.Table
	// asks is an option that must be answered once the sheets are settled.
	asks string
}

func sheet(name, holds, roles string, rows ...string) solver.Table {
	t := solver.Table{Name: name, Holds: holds, Roles: strings.Fields(roles), Unit: "km"}
	t.Header = make([]string, len(t.Roles))
	for _, row := range rows {
		t.Rows = append(t.Rows, strings.Fields(row))
	}
	return t
}

func inDoubt(t solver.Table) solver.Table {
	t.Doubted = true
	return t
}

// tables gives the sheets as the answers map them, and the first question that those leave open.
func (w workbook) tables(answers map[string]string) (tables []solver.Table, option string) {
	for _, t := range w.sheets {
		t.Holds = cmp.Or(answers["as:"+t.Name], t.Holds)
		t.Roles = slices.Clone(t.Roles)
		columns := answers["columns:"+t.Name]
		for c, column := range strings.FieldsFunc(columns, func(r rune) bool { return r == ',' }) {
			t.Roles[c], _, _ = strings.Cut(column, "=")
		}

		t.Doubted = t.Doubted && option == "" && columns == "" && t.Holds != "nothing"
		if t.Doubted && t.Holds == "" {
			option = "as:" + t.Name
		} else if t.Doubted {
			option = "columns:" + t.Name
		}
		tables = append(tables, t)
	}
	if option == "" && answers[w.asks] == "" {
		option = w.asks
	}
	return tables, option
}

func (w workbook) read(ctx context.Context, req solver.Request, _ func(solver.Progress)) (*solver.Response, error) {
	tables, option := w.tables(req.Files[0].Answers)
	if option != "" {
		return nil, &solver.Error{Message: option + "?", Choice: &solver.Choice{Option: option}, Import: &solver.Import{Tables: tables}}
	}

	req.Files = nil
	for _, t := range tables {
		if t.Holds == "nothing" {
			continue
		}
		from, to := slices.Index(t.Roles, "from"), slices.Index(t.Roles, "to")
		if from < 0 || to < 0 {
			return nil, &solver.Error{Message: "an end is missing", Import: &solver.Import{Tables: tables}}
		}
		text := "from,to\n"
		for _, row := range t.Rows {
			text += row[from] + "," + row[to] + "\n"
		}
		req.Files = append(req.Files, solver.File{Name: t.Name, Data: []byte(text), Answers: map[string]string{"as": t.Holds, "columns": "from=1,to=2"}})
	}

	res, err := solver.Do(ctx, req, nil)
	if err == nil {
		res.Import = &solver.Import{Files: res.Import.Files[:1], Added: res.Import.Added, Tables: tables}
	}
	return res, err
}

// drop opens a workbook, and lets all jobs end.
func (t *tab) drop(w workbook) *tab {
	t.host.Reader = w.read
	t.Opening.OpenText("the workbook")
	return t.settle()
}
