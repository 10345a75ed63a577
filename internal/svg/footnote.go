package svg

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

const noteSize, noteLine, noteMargin = 11, 15, 12

func noteLines(width float64, sentences []string) []string {
	return Wrap(strings.Join(sentences, " "), (width-2*noteMargin)/noteSize)
}

// FootnoteHeight is what Footnoted adds to a drawing of a width.
func FootnoteHeight(width float64, sentences []string) float64 {
	if len(sentences) == 0 {
		return 0
	}
	return float64(len(noteLines(width, sentences))*noteLine + noteMargin - 3)
}

// Footnote sets sentences in small print below a drawing that ends at top.
func Footnote(top, width float64, sentences []string) g.Node {
	var note g.Group
	baseline := top - 3
	for _, line := range noteLines(width, sentences) {
		baseline += noteLine
		note = append(note, Text(noteMargin, baseline, "start", line, Attrs("fill", Muted, "font-size", Num(noteSize))))
	}
	return note
}

// Footnoted returns a File with sentences in small print below its drawing.
func Footnoted(file []byte, sentences []string) []byte {
	if len(sentences) == 0 {
		return file
	}
	drawing := strings.TrimSpace(string(file))
	width, height := dimension(drawing, "width"), dimension(drawing, "height")

	// The outer element has no role, so that the drawing keeps its own text alternative.
	return File(g.El("svg", canvas(width, height+FootnoteHeight(width, sentences)), g.Raw(drawing), Footnote(height, width, sentences)))
}

// dimension reads the width or the height of a rendered Picture. Escaped text holds no quotation mark, so the first match is its own.
func dimension(picture, name string) float64 {
	_, rest, _ := strings.Cut(picture, " "+name+`="`)
	number, _, _ := strings.Cut(rest, `"`)
	x, _ := strconv.ParseFloat(number, 64) // Num wrote it
	return x
}

// Wrap breaks text into lines of at most so many ems.
func Wrap(text string, ems float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && TextWidth(lines[last]+" "+word, 1) <= ems {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
