package gml

import (
	"iter"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/charset"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

type scanner struct {
	origin    *draft.Origin
	text      string
	at, depth int
}

// entry is a key with its value, or with the opening of its list.
type entry struct {
	at         int
	key, value string
	list       bool
}

func (e entry) is(key string) bool { return len(e.key) == len(key) && strings.EqualFold(e.key, key) }

func (e entry) text() string { return charset.Unescape(e.value) }

// entries yields the entries of the list that has just opened, or of the file. It skips the lists that the caller does not enter.
func (s *scanner) entries() iter.Seq[entry] {
	return func(yield func(entry) bool) {
		for depth := s.depth; s.depth >= depth && s.origin.Err == nil; {
			direct := s.depth == depth
			s.skipSpace()
			if s.at == len(s.text) {
				if s.depth > 0 {
					s.origin.Failf(s.at, "the GML ends before its closing ]; the file is cut short, so get it again")
				}
				return
			}
			if s.text[s.at] == ']' && s.depth > 0 {
				s.at++
				s.depth--
			} else if e := s.entry(); direct && s.origin.Err == nil && !yield(e) {
				return
			}
		}
	}
}

func (s *scanner) entry() entry {
	e := entry{at: s.at}
	e.key = s.word()
	if e.key == "" || e.key[0] < 'A' {
		found, _, _ := strings.Cut(s.text[e.at:], "\n")
		s.origin.Failf(e.at, "the GML has %.20q where a key should be; check the quotes and brackets before it", found)
		return e
	}
	s.skipSpace()
	switch rest := s.text[s.at:]; {
	case strings.HasPrefix(rest, "["):
		e.list = true
		s.at++
		s.depth++
		if s.depth > draft.MaxDepth {
			s.origin.Fail(s.origin.TooDeep(e.at))
		}
	case strings.HasPrefix(rest, `"`):
		e.value = s.quoted()
	default:
		e.value = s.word()
		if e.value == "" {
			s.origin.Failf(e.at, "the key %.40q has no value; give it one, or get the whole file again", e.key)
		}
	}
	return e
}

// quoted takes a quote as the string's end only before a space or a bracket, since some programs leave inner quotes bare.
func (s *scanner) quoted() string {
	for end := s.at + 1; ; {
		length := strings.IndexByte(s.text[end:], '"')
		if length < 0 {
			s.origin.Failf(s.at, "the GML has a string that is not closed; add the quote, or get the whole file again")
			return ""
		}
		end += length + 1
		if end == len(s.text) || s.text[end] <= ' ' || s.text[end] == ']' {
			value := s.text[s.at+1 : end-1]
			s.at = end
			return value
		}
	}
}

func (s *scanner) word() string {
	text, start, at := s.text, s.at, s.at
	for at < len(text) && text[at] > ' ' && text[at] != '[' && text[at] != ']' && text[at] != '"' {
		at++
	}
	s.at = at
	return text[start:at]
}

func (s *scanner) skipSpace() {
	text, at := s.text, s.at
	for at < len(text) && (text[at] <= ' ' || text[at] == '#') {
		if text[at] == '#' {
			comment, _, _ := strings.Cut(text[at:], "\n")
			at += len(comment)
		} else {
			at++
		}
	}
	s.at = at
}
