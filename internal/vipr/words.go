package vipr

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// words reads a file's words in turn. After the first fault it returns harmless values, so that a caller may ask for the fault later.
type words struct {
	rest string
	// line is the number of the line that pending comes from.
	line    int
	pending []string
	fault   error
}

func (w *words) need(holds bool, format string, args ...any) {
	if !holds && w.fault == nil {
		w.fault = fmt.Errorf("line %d: %s", w.line, fmt.Sprintf(format, args...))
	}
}

// more skips the comments, and reports whether a word is left.
func (w *words) more() bool {
	for len(w.pending) == 0 && w.rest != "" {
		var line string
		line, w.rest, _ = strings.Cut(w.rest, "\n")
		w.line++
		if !strings.HasPrefix(line, "%") {
			w.pending = strings.Fields(line)
		}
	}
	return len(w.pending) > 0
}

func (w *words) next() string {
	w.need(w.more(), "the file ends too early")
	if w.fault != nil {
		return ""
	}
	word := w.pending[0]
	w.pending = w.pending[1:]
	return word
}

// skip takes the next word if it is the given one.
func (w *words) skip(word string) bool {
	found := w.more() && w.pending[0] == word
	if found {
		w.next()
	}
	return found
}

func (w *words) expect(keywords ...string) {
	for _, keyword := range keywords {
		word := w.next()
		w.need(word == keyword, "%.40q stands where %s was expected", word, keyword)
	}
}

func (w *words) count() int {
	word := w.next()
	count, err := strconv.ParseUint(word, 10, 31)
	w.need(err == nil, "%.40q is not a count", word)
	return int(count)
}

// each reads a count, and then calls read that often, or until there is a fault.
func (w *words) each(read func()) { w.repeat(w.count(), read) }

func (w *words) repeat(count int, read func()) {
	for ; count > 0 && w.fault == nil; count-- {
		read()
	}
}

// index returns a number below limit, or 0 after a fault.
func (w *words) index(limit int) int {
	index := w.count()
	w.need(index < limit, "the index %d is not below %d", index, limit)
	if w.fault != nil {
		return 0
	}
	return index
}

// numeral leaves out what big.Rat would read in another base, and exponents, which could fill the memory.
var numeral = regexp.MustCompile(`^-?(\d+(\.\d+)?|(0|[1-9]\d*)/[1-9]\d*)$`)

func (w *words) number() *big.Rat {
	word := w.next()
	number := new(big.Rat)
	if whole, err := strconv.ParseInt(word, 10, 64); err == nil {
		return number.SetInt64(whole)
	}

	w.need(numeral.MatchString(word), "%.40q is not a decimal or a fraction", word)
	if w.fault == nil {
		number.SetString(word)
	}
	return number
}

// terms reads a count, and that many pairs of an index below limit and a factor.
func (w *words) terms(limit int) terms {
	read := terms{}
	w.each(func() {
		index := w.index(limit)
		w.need(read[index] == nil, "the index %d comes twice", index)
		read[index] = w.number()
	})
	read.dropZeros()
	return read
}
