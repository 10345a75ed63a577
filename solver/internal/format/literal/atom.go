package literal

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

const infinity = "Infinity"

// keywords has the JSON for the names of special values, without their modules and in lower case.
var keywords = map[string]string{
	"inf": infinity, "infinity": infinity, "infty": infinity, "maxsize": infinity, "maxint": infinity, "max_value": infinity, "int_max": infinity,
	"realmax": infinity, "intmax": infinity, "∞": infinity,
	"nan": "null", "none": "null", "null": "null", "true": "true", "false": "false", "true_": "true", "false_": "false",
}

// wrappers are the functions that keep the value that they are given.
var wrappers = strings.Fields(`array asarray matrix mat tensor list tuple set frozenset dict sparse double single logical
	float float16 float32 float64 int int8 int16 int32 int64 uint8 uint16 uint32 uint64 str str_ edgeview edgedataview outedgeview outedgedataview`)

// local is a name without its module or object.
func local(name string) string { return name[strings.LastIndexByte(name, '.')+1:] }

func isWrapper(name string) bool { return slices.Contains(wrappers, strings.ToLower(local(name))) }

// plainValue returns the JSON of a number, a special value or a known constant, or "".
func (t *translator) plainValue(word string) string {
	if nodename.Digits(word) {
		return word
	}
	if number := spellNumber(strings.ReplaceAll(word, "_", "")); number != "" {
		return number
	}

	name := strings.TrimLeft(word, "+-")
	value := keywords[strings.ToLower(local(name))]
	if value != "" && value != name {
		t.foreign = true
	}
	if value == "" && name == word {
		return t.constants[local(name)]
	}
	return value
}

// spellNumber writes 4.e+01 as 40. It is empty for other text.
func spellNumber(word string) string {
	const longestPlain = 1e15
	number, ok := draft.Number(word)
	if !ok {
		return ""
	}
	if math.Abs(number) < longestPlain && math.Abs(number) > 1/longestPlain {
		return strconv.FormatFloat(number, 'f', -1, 64)
	}
	return strconv.FormatFloat(number, 'g', -1, 64)
}

// atom writes a value that has no brackets of its own. What it does not understand counts as computed.
func (t *translator) atom(v *value, depth int) {
	start := t.at
	if b := t.peek(); b == '"' || b == '\'' {
		text, closed := t.quotation()
		if !closed {
			t.restOfLine()
			t.compute(v, start)
			return
		}
		t.foreign = t.foreign || b == '\''
		t.out = appendString(t.out, text)
		v.figures++
		return
	}

	if !t.accept("-") {
		t.accept("+")
	}
	t.word()
	word := t.text[start:t.at]
	switch next := t.peek(); {
	case word == "":
		t.at++
		t.compute(v, start)
	case (word == "u" || word == "b" || word == "r") && (next == '"' || next == '\''):
		t.atom(v, depth)
	case next == '(' && isWrapper(strings.TrimLeft(word, "+-")):
		t.unwrap(v, depth)
	default:
		t.named(v, word, start)
	}
}

func (t *translator) named(v *value, word string, start int) {
	if text := t.plainValue(word); text != "" {
		t.out = append(t.out, text...)
		v.figures++
		return
	}

	after := t.cursor
	after.skipSpace()
	isKey := after.peek() == ':' // as JavaScript writes it
	if !isLetter(word[0]) || !isKey && !v.bareNames {
		t.compute(v, start)
		return
	}

	// People write names such as New York or Saint-Malo without quotes.
	for !isKey && !t.atLineEnd() && !strings.ContainsRune(`,;:()[]{}#"`, rune(t.peek())) {
		t.at++
	}
	t.foreign = t.foreign || isKey
	t.out = appendString(t.out, strings.TrimSpace(t.text[start:t.at]))
	v.figures++
}

// unwrap writes the first argument of a call such as np.array([...], dtype=int) or float('inf').
func (t *translator) unwrap(v *value, depth int) {
	t.foreign = true
	t.at++
	t.skipLines()
	if t.accept(")") {
		t.out = append(t.out, "[]"...)
		return
	}

	start := len(t.out)
	t.item(v, depth+1)
	if text := t.out[start:]; len(text) > 2 && len(text) < 16 && text[0] == '"' {
		if special := keywords[strings.ToLower(strings.Trim(string(text), `"+-`))]; special != "" {
			t.out = append(t.out[:start], special...)
		}
	}

	t.skipLines()
	if t.peek() != ')' && t.peek() != ',' {
		v.noteComputed(t.at)
	}
	t.skipPast(")")
}

func (t *translator) compute(v *value, at int) {
	t.out = append(t.out, "null"...)
	v.noteComputed(at)
}
