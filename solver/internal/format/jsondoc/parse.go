// Package jsondoc reads JSON in place. Unlike encoding/json it knows where each
// value stands, lets a reader count a list before allocating for it, and takes
// the NaN and Infinity that Python writes.
package jsondoc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

type document struct {
	origin *draft.Origin
	text   string
	// spans describes each object and array in the order of their openings, so that one is skipped in a step.
	spans []span
}

type span struct {
	end   int32 // the offset after the closing bracket
	next  int32 // the first span that is not inside this one
	count int32 // of members or items
}

// Parse checks the syntax of text and returns its documents, of which there may be a few in a row.
func Parse(origin *draft.Origin, text string) ([]Value, error) {
	const maxDocuments = 16
	d := &document{origin: origin, text: text}
	var roots []Value
	for at := d.skipSpace(0); at < len(text) || len(roots) == 0; at = d.skipSpace(at) {
		if len(roots) == maxDocuments || len(roots) > 0 && text[at] != '{' {
			return nil, d.expected(at, "the end of the file")
		}
		roots = append(roots, Value{doc: d, At: at, span: int32(len(d.spans))})
		var err error
		if at, err = d.check(at, 0); err != nil {
			return nil, err
		}
	}
	return roots, nil
}

// check returns the offset after the value that starts at the given one.
func (d *document) check(at, depth int) (int, error) {
	switch d.peek(at) {
	case '{':
		return d.checkContainer(at, depth, '}')
	case '[':
		return d.checkContainer(at, depth, ']')
	case '"':
		return d.checkString(at)
	}
	end := d.wordEnd(at)
	if !isLiteral(d.text[at:end]) {
		return 0, d.expected(at, "a value")
	}
	return end, nil
}

func isLiteral(word string) bool {
	digits := 0
	for digits < len(word) && '0' <= word[digits] && word[digits] <= '9' {
		digits++
	}
	if digits == len(word) {
		return digits > 0
	}
	if word == "true" || word == "false" || word == "null" {
		return true
	}
	_, err := strconv.ParseFloat(word, 64)
	return err == nil
}

func (d *document) checkContainer(at, depth int, closer byte) (int, error) {
	if depth == draft.MaxDepth {
		return 0, d.origin.TooDeep(at)
	}
	if len(d.spans) == draft.MaxContainers {
		return 0, d.origin.Limit(at, len(d.spans)+1, draft.MaxContainers, "objects and arrays")
	}
	self, count := len(d.spans), int32(0)
	if self == cap(d.spans) {
		d.spans = slices.Grow(d.spans, min(3*self, draft.MaxContainers-self)) // append would copy far more often
	}
	d.spans = append(d.spans, span{})
	var err error
	for at = d.skipSpace(at + 1); d.peek(at) != closer; at = d.skipSpace(at) {
		if count > 0 {
			if d.peek(at) != ',' {
				return 0, d.expected(at, "a comma or "+string(closer))
			}
			at = d.skipSpace(at + 1)
			if d.peek(at) == closer {
				break // a comma left over from editing
			}
		}
		if closer == '}' {
			if at, err = d.checkKey(at); err != nil {
				return 0, err
			}
		}
		if at, err = d.check(at, depth+1); err != nil {
			return 0, err
		}
		count++
	}
	d.spans[self] = span{end: int32(at + 1), next: int32(len(d.spans)), count: count}
	return at + 1, nil
}

func (d *document) checkKey(at int) (int, error) {
	if d.peek(at) != '"' {
		return 0, d.expected(at, "a key in double quotes")
	}
	at, err := d.checkString(at)
	if err != nil {
		return 0, err
	}
	at = d.skipSpace(at)
	if d.peek(at) != ':' {
		return 0, d.expected(at, "a colon")
	}
	return d.skipSpace(at + 1), nil
}

func (d *document) checkString(at int) (int, error) {
	end, escaped := d.stringEnd(at)
	if end < 0 {
		return 0, d.origin.Errorf(at, "the JSON has a string that is not closed on its line; add the quote, or get the whole file again")
	}
	if escaped {
		if _, ok := unescape(d.text[at:end]); !ok {
			return 0, d.origin.Errorf(at, `the JSON has a string with a bad escape or a control character; write a backslash as \\`)
		}
	}
	return end, nil
}

func (d *document) expected(at int, what string) error {
	if at >= len(d.text) {
		return d.origin.Errorf(at, "the JSON ends where %s should follow; the file is cut short, so get it again", what)
	}
	found, _, _ := strings.Cut(d.text[at:], "\n")
	return d.origin.Errorf(at, "the JSON has %.20q where %s should be; correct it there", found, what)
}

func (d *document) peek(at int) byte {
	if at < len(d.text) {
		return d.text[at]
	}
	return 0
}

func (d *document) skipSpace(at int) int {
	text := d.text
	for at < len(text) && text[at] <= ' ' {
		at++
	}
	return at
}

// stringEnd returns the offset after the string that starts at the given one, or -1.
func (d *document) stringEnd(at int) (end int, escaped bool) {
	text := d.text
	for at++; at < len(text) && text[at] != '\n'; at++ {
		switch text[at] {
		case '"':
			return at + 1, escaped
		case '\\':
			at++
			escaped = true
		}
	}
	return -1, false
}

func (d *document) wordEnd(at int) int {
	text := d.text
	for at < len(text) && text[at] > ' ' && text[at] != ',' && text[at] != ']' && text[at] != '}' {
		at++
	}
	return at
}
