package nodename

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"
)

// Speller finds the name that a misspelt one was meant to be.
type Speller struct {
	names     []string
	spellings [][]rune
}

// NewSpeller knows the given names.
func NewSpeller(names []string) *Speller {
	s := &Speller{names: names}
	for _, name := range names {
		s.spellings = append(s.spellings, spelling(name))
	}
	return s
}

// spelling is the start of a folded name: enough to tell which is nearest, in bounded time.
func spelling(name string) []rune {
	const enough = 24
	letters := []rune(Fold(name[:min(len(name), 4*enough)]))
	return letters[:min(len(letters), enough)]
}

// Nearest returns the known name with the fewest edits from the given one, or "" if none is known.
func (s *Speller) Nearest(name string) string {
	to := spelling(name)
	best, fewest := "", math.MaxInt
	row := make([]int, len(to)+1)
	for i, from := range s.spellings {
		if max(len(from)-len(to), len(to)-len(from)) < fewest {
			if edits := editDistance(from, to, row); edits < fewest {
				best, fewest = s.names[i], edits
			}
		}
	}
	return best
}

// Mistyped returns a known name that the given one is a slip of the finger for, or "".
func (s *Speller) Mistyped(name string) string {
	const shortest = 4 // codes of three letters often differ in just one
	typed := spelling(name)
	for i, meant := range s.spellings {
		if len(meant) >= shortest && len(typed) >= shortest && isSlip(typed, meant) && !areOfOneSeries(name, s.names[i]) {
			return s.names[i]
		}
	}
	return ""
}

// IsMistyped is Mistyped for a single known name.
func IsMistyped(name, meant string) bool { return NewSpeller([]string{meant}).Mistyped(name) != "" }

// isSlip reports whether one letter was added, left out, replaced, or swapped with the next.
func isSlip(a, b []rune) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}

	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	single := max(len(a), len(b)) == 1
	return (swapped || single) && !slices.ContainsFunc(a, unicode.IsDigit) && !slices.ContainsFunc(b, unicode.IsDigit)
}

// areOfOneSeries knows names that a last letter tells apart on purpose, such as "Site A" and "Site B", or "popN" and "popS".
func areOfOneSeries(a, b string) bool {
	stem := func(name string) string {
		last, size := utf8.DecodeLastRuneInString(name)
		rest := name[:len(name)-size]
		before, _ := utf8.DecodeLastRuneInString(rest)
		if !unicode.IsLetter(before) || unicode.IsLower(before) && unicode.IsUpper(last) {
			return rest
		}
		return name
	}
	return stem(a) == stem(b)
}

// editDistance is Levenshtein's. It works in row, which has a place more than to.
func editDistance(from, to []rune, row []int) int {
	for j := range row {
		row[j] = j
	}
	for i, letter := range from {
		diagonal := row[0]
		row[0] = i + 1
		for j, other := range to {
			if letter != other {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(to)]
}
