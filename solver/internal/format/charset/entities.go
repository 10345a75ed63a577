package charset

import (
	"html"
	"strconv"
	"strings"
)

// Unescape replaces the character entities of XML and GML. An ampersand that starts none stays, as in AT&T.
func Unescape(text string) string {
	const longest = 12
	if strings.IndexByte(text, '&') < 0 {
		return text
	}
	var out strings.Builder
	out.Grow(len(text))
	for {
		before, after, found := strings.Cut(text, "&")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), longest)], ";")
		if character := entity(name); closed && character != "" {
			out.WriteString(character)
			text = after[len(name)+1:]
		} else {
			out.WriteByte('&')
			text = after
		}
	}
}

// entity is empty for an unknown name.
func entity(name string) string {
	switch name {
	case "quot":
		return `"`
	case "amp":
		return "&"
	}
	if digits, numeric := strings.CutPrefix(name, "#"); numeric {
		base := 10
		if hex, ok := strings.CutPrefix(strings.ToLower(digits), "x"); ok {
			digits, base = hex, 16
		}
		code, err := strconv.ParseUint(digits, base, 21)
		if err != nil {
			return ""
		}
		return string(rune(code))
	}
	if character := html.UnescapeString("&" + name + ";"); !strings.HasSuffix(character, ";") {
		return character
	}
	return ""
}
