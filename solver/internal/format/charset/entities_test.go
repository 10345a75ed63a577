package charset

import (
	"html"
	"testing"
)

func TestEntities(t *testing.T) {
	for _, name := range append([]string{"lt", "gt", "amp", "apos", "quot", "#233", "#x1F310"}, latin1...) {
		text := "a&" + name + ";b"
		if got, want := Unescape(text), html.UnescapeString(text); got != want {
			t.Errorf("%s is %q, want %q", text, got, want)
		}
	}
	for _, text := range []string{"AT&T", "R&D;", "&copy", "&#x;", "&", "&#99999999;"} {
		if got := Unescape(text); got != text {
			t.Errorf("%s became %q", text, got)
		}
	}
}
