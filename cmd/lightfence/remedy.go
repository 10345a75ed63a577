package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver"
)

// ambiguousFile is an error that the answerFlags may mend.
type ambiguousFile struct {
	error
	failure *solver.Error
	paths   []string
	// first is the place among the paths of the request's first file.
	first int
}

// remedy says which flags would mend the file, and offers the template.
func (e *ambiguousFile) remedy() []string {
	const template = `"lightfence template" writes a workbook and CSV files in the layout that always reads.`
	if e.failure.Choice == nil {
		return slices.Concat(e.mends(), e.columnsOnOffer(), []string{template})
	}
	return append(e.choices(), template)
}

// mends has the flags that map the unknown names, or else the one that skips the bad row.
func (e *ambiguousFile) mends() (lines []string) {
	if e.failure.Import == nil || e.failure.NeedsNetwork {
		return nil
	}

	for _, p := range e.failure.Import.Problems {
		switch {
		case p.Kind == solver.UnknownName && nodename.IsMistyped(p.Name, p.Nearest):
			lines = append(lines, fmt.Sprintf("If %.40q is %.40q, add --rename %s", p.Name, p.Nearest, shellWord(p.Name+"="+p.Nearest)))
		case p.Kind == solver.UnknownName && lines == nil:
			lines = append(lines, "To read a name as that of a node, use --rename OLD=NEW")
		case p.Kind == solver.BadRow && lines == nil:
			lines = append(lines, "To leave that row out, add "+e.flag("skip", p.File, p.Sheet, strconv.Itoa(p.Row)))
		}
	}
	return lines
}

// choices lists the flags that settle the question.
func (e *ambiguousFile) choices() []string {
	choice := e.failure.Choice
	option, table, _ := strings.Cut(choice.Option, ":")
	var rows [][]string
	for _, answer := range choice.Answers {
		rows = append(rows, []string{"  " + e.flag(option, choice.File, table, answer.Value), answer.Label})
	}

	lines := append([]string{"Run the command again with one of:"}, align("ll", rows)...)
	if option == "columns" {
		lines = append(lines, e.columnsOnOffer()...)
	}
	return lines
}

func (e *ambiguousFile) flag(option string, file int, table, value string) string {
	if table != "" {
		value = table + ":" + value
	}
	if len(e.paths) > 1 {
		value = e.paths[e.first+file] + "=" + value
	}
	if strings.HasPrefix(value, "-") {
		return "--" + option + "=" + shellWord(value) // or the value would read as a flag
	}
	return "--" + option + " " + shellWord(value)
}

// columnsOnOffer shows the columns of the table that the error is about, each with its first cell.
func (e *ambiguousFile) columnsOnOffer() []string {
	const most = 12
	tables := e.failure.Tables()
	i := slices.IndexFunc(tables, func(t solver.Table) bool { return t.Doubted })
	if i < 0 && !slices.ContainsFunc(tables, func(t solver.Table) bool { return t.Holds != "nothing" }) {
		i = slices.IndexFunc(tables, func(t solver.Table) bool { return len(t.Header) > 1 && len(t.Rows) > 1 })
	}
	if i < 0 || tables[i].Matrix || len(tables[i].Rows) == 0 || len(tables[i].Header) < 2 {
		return nil
	}

	t := tables[i]
	var rows [][]string
	for c, title := range t.Header[:min(len(t.Header), most)] {
		rows = append(rows, []string{fmt.Sprintf("  %d", c+1), fmt.Sprintf("%.30s", title), fmt.Sprintf("%.30q", t.Rows[0][c]), t.Roles[c]})
	}
	lines := append([]string{"To give these columns other roles, use " + e.flag("columns", t.File, t.Name, "ROLE=COLUMN,...") + ":"}, align("llll", rows)...)
	if len(t.Header) > most {
		lines = append(lines, fmt.Sprintf("  and %d more", len(t.Header)-most))
	}
	return lines
}
