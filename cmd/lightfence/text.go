package main

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/lightfence/lightfence/internal/spell"
)

// field is one labelled line of an answer. One without a value is left out.
type field struct{ label, value string }

// printFields prints labelled lines. On a terminal, a long value wraps under itself.
func (con *console) printFields(fields ...field) {
	var rows [][]string
	for _, f := range fields {
		if f.value != "" {
			rows = append(rows, []string{f.label, f.value})
		}
	}
	con.printTable("ll", rows)
}

// printTable prints rows in columns, each aligned left or right as its letter in sides says.
// On a terminal, a long last column wraps under itself.
func (con *console) printTable(sides string, rows [][]string) {
	last := len(sides) - 1
	room := con.stdoutColumns - 1
	for _, columnWidth := range columnWidths(rows)[:last] {
		room -= columnWidth + len(gutter)
	}
	var wrapped [][]string
	for _, row := range rows {
		for _, line := range wrap(printable(row[last]), room) {
			wrapped = append(wrapped, append(row[:last:last], line))
			row = make([]string, len(sides))
		}
	}
	for _, line := range align(sides, wrapped) {
		con.println(line)
	}
}

// printSentences prints a paragraph and an empty line.
func (con *console) printSentences(sentences ...string) {
	sentences = slices.DeleteFunc(slices.Clone(sentences), func(sentence string) bool { return sentence == "" })
	if len(sentences) == 0 {
		return
	}
	for _, line := range wrap(strings.Join(sentences, " "), con.stdoutColumns-1) {
		con.println(line)
	}
	con.println("")
}

const gutter = "  "

func align(sides string, rows [][]string) []string {
	widths := columnWidths(rows)
	lines := make([]string, len(rows))
	for i, row := range rows {
		cells := make([]string, len(row))
		for c, cell := range row {
			switch padding := widths[c] - displayWidth(cell); {
			case sides[c] == 'r':
				cells[c] = strings.Repeat(" ", padding) + cell
			case c < len(row)-1:
				cells[c] = cell + strings.Repeat(" ", padding)
			default:
				cells[c] = cell
			}
		}
		lines[i] = strings.Join(cells, gutter)
	}
	return lines
}

func columnWidths(rows [][]string) []int {
	var widths []int
	for _, row := range rows {
		for c, cell := range row {
			if c == len(widths) {
				widths = append(widths, 0)
			}
			widths[c] = max(widths[c], displayWidth(cell))
		}
	}
	return widths
}

// displayWidth counts the columns that text takes once it is printable.
func displayWidth(text string) int {
	total := 0
	for _, r := range printable(text) {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			total += 2
		default:
			total++
		}
	}
	return total
}

// wrap breaks text at spaces. It leaves it whole if there is too little room, as there is without a terminal.
func wrap(text string, room int) []string {
	const leastRoom = 20
	if room < leastRoom {
		return []string{text}
	}
	words := strings.Split(text, " ")
	lines := []string{words[0]}
	for _, word := range words[1:] {
		if line := &lines[len(lines)-1]; displayWidth(*line)+1+displayWidth(word) <= room {
			*line += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// number prints a cost or a bound as the page does, but without separators.
func number(value float64) string { return spell.Rounded(value) }

func fixed(value float64, decimals int) string { return strconv.FormatFloat(value, 'f', decimals, 64) }

// list makes a nil slice an empty one, which JSON prints as [].
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}
