package xmldoc

import (
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

type scanner struct {
	origin *draft.Origin
	text   string
	at     int
	// open holds the names of the elements that have not ended.
	open []string
	// rooted is set once the document's element has begun, after which nothing is declared.
	rooted bool
	// entities are those that the document declares, and entityBytes is the text that they have given.
	entities    map[string]*entity
	entityBytes int
}

// characters is a run of text. It is literal in a CDATA section.
type characters struct {
	text    string
	literal bool
}

// next passes one tag, comment or run of text. It returns a start tag, or characters, or neither.
func (s *scanner) next() (Element, characters) {
	rest := s.text[s.at:]
	if len(rest) < 2 {
		s.cutShort()
		return Element{}, characters{}
	}
	if rest[0] != '<' {
		end := strings.IndexByte(rest, '<')
		if end < 0 {
			end = len(rest)
		}
		s.at += end
		return Element{}, characters{text: rest[:end]}
	}
	switch rest[1] {
	case '/':
		s.endTag()
	case '?':
		s.between("<?", "?>")
	case '!':
		return Element{}, s.declaration(rest)
	default:
		return s.startTag(rest), characters{}
	}
	return Element{}, characters{}
}

func (s *scanner) declaration(rest string) characters {
	switch bracket := strings.IndexAny(rest, "[>"); {
	case strings.HasPrefix(rest, "<!--"):
		s.between("<!--", "-->")
	case strings.HasPrefix(rest, "<![CDATA["):
		return characters{text: s.between("<![CDATA[", "]]>"), literal: true}
	case strings.HasPrefix(rest, "<!DOCTYPE") && !s.rooted:
		s.doctype()
	case bracket >= 0 && rest[bracket] == '[':
		s.between("<!", "]")
	default:
		s.between("<!", ">")
	}
	return characters{}
}

func (s *scanner) between(opener, closer string) string {
	inside, _, closed := strings.Cut(s.text[s.at+len(opener):], closer)
	if !closed {
		s.cutShort()
		return ""
	}
	s.at += len(opener) + len(inside) + len(closer)
	return inside
}

func (s *scanner) startTag(rest string) Element {
	end, local := 1, 1
	for ; end < len(rest) && rest[end] > ' ' && rest[end] != '>' && rest[end] != '/'; end++ {
		if rest[end] == ':' {
			local = end + 1
		}
	}
	name := rest[1:end]
	e := Element{scanner: s, Name: rest[local:end], At: s.at}
	for ; end < len(rest) && rest[end] != '>'; end++ {
		switch c := rest[end]; {
		case c == '<' || (c == '"' || c == '\'') && rest[end-1] != '=' && rest[end-1] > ' ':
			e.Name = ""
		case c == '"' || c == '\'':
			length := strings.IndexByte(rest[end+1:], c)
			if length < 0 {
				length = len(rest)
			}
			end += length + 1
		}
	}
	switch {
	case e.Name == "":
		s.origin.Failf(s.at, "the XML has a broken tag, %.30q; check its quotes and its closing >, and write a < in text as &lt;", rest)
	case end >= len(rest):
		s.cutShort()
	case len(s.open) == draft.MaxDepth:
		s.origin.Fail(s.origin.TooDeep(s.at))
	default:
		s.rooted = true
		e.attributes = rest[1+len(name) : end]
		s.at += end + 1
		if rest[end-1] != '/' {
			s.open = append(s.open, name)
			e.depth = len(s.open)
		}
		return e
	}
	return Element{}
}

func (s *scanner) endTag() {
	at := s.at
	name := strings.TrimSpace(s.between("</", ">"))
	switch last := len(s.open) - 1; {
	case last < 0:
		s.origin.Failf(at, "the XML has </%.40s> with no start tag; remove it", name)
	case s.open[last] != name:
		s.origin.Failf(at, "the XML has </%.40s> where </%.40s> should be; correct the tags", name, s.open[last])
	default:
		s.open = s.open[:last]
	}
}

func (s *scanner) cutShort() {
	missing := "its first element"
	if len(s.open) > 0 {
		missing = "</" + s.open[len(s.open)-1] + ">"
	}
	s.origin.Failf(s.at, "the XML ends before %.40s; the file is cut short, so get it again", missing)
}
