package column

import (
	"slices"
)

// Verdict reads a word such as "blocked" or "established".
func Verdict(text string) (lit, ok bool) {
	words := Words(text)
	negated := hasWord(words, "not no non")
	for _, word := range words {
		switch {
		case dictionary()[word] == blocked, hasWord([]string{word}, "fail failure reject unserved infeasible unrouted down inactive released"):
			return negated, true
		case dictionary()[word] == accepted, hasWord([]string{word}, "ok active up lit working primary"), dictionary()[word] == protection:
			return !negated, true
		}
	}
	return false, false
}

// IsVerdict reports whether Verdict knows the text.
func IsVerdict(text string) bool {
	_, ok := Verdict(text)
	return ok
}

// SaysLit reports whether the titles show that each route is a lightpath, and not a candidate: it has a wavelength or a verdict.
func (s *Sample) SaysLit() bool {
	return slices.ContainsFunc(s.profiles(), func(c profile) bool {
		if c.is(wavelength, blocked, accepted, protection) {
			return true
		}
		for text := range c.distinct {
			if len(c.distinct) <= 4 && classify(text).meaning == protection {
				return true
			}
		}
		return false
	})
}

// SaysRanked reports whether a title speaks of candidates, or of what they would be ranked by.
func (s *Sample) SaysRanked() bool {
	return slices.ContainsFunc(s.profiles(), func(c profile) bool {
		return c.is(km, cost, weight) || hasWord(c.words, "k rank candidate alternative")
	})
}
