package jsondoc

import (
	"encoding/json"
	"iter"
	"strings"
)

// Value is a place in a document. The zero Value stands for one that is absent,
// and every method answers for it, so that look-ups can be chained.
type Value struct {
	doc *document
	// At is the value's offset in the text.
	At   int
	span int32
}

func (v Value) first() byte {
	if v.doc == nil {
		return 0
	}
	return v.doc.text[v.At]
}

// Exists reports whether the value is there and is not null.
func (v Value) Exists() bool { return v.doc != nil && !strings.HasPrefix(v.doc.text[v.At:], "null") }

// IsObject reports whether the value is an object.
func (v Value) IsObject() bool { return v.first() == '{' }

// IsArray reports whether the value is an array.
func (v Value) IsArray() bool { return v.first() == '[' }

// IsString reports whether the value is a string.
func (v Value) IsString() bool { return v.first() == '"' }

// Len is the number of members or items.
func (v Value) Len() int {
	if !v.IsObject() && !v.IsArray() {
		return 0
	}
	return int(v.doc.spans[v.span].count)
}

// Text is a string's content, or any other value as it is written. It is empty for null.
func (v Value) Text() string {
	if !v.Exists() {
		return ""
	}
	if v.IsString() {
		text, _ := v.doc.stringAt(v.At)
		return text
	}
	return v.doc.text[v.At:v.after().At]
}

// Members yields the keys and values of an object.
func (v Value) Members() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		if !v.IsObject() {
			return
		}
		member := v.inside()
		for range v.Len() {
			key, end := v.doc.stringAt(member.At)
			member.At = v.doc.skipPunctuation(end)
			if v.doc.origin.Err != nil || !yield(key, member) {
				return
			}
			member = member.next()
		}
	}
}

// Items yields the items of an array with their positions.
func (v Value) Items() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		if !v.IsArray() {
			return
		}
		item := v.inside()
		for i := range v.Len() {
			if v.doc.origin.Err != nil || !yield(i, item) {
				return
			}
			item = item.next()
		}
	}
}

// First is the first item of an array.
func (v Value) First() Value {
	if !v.IsArray() || v.Len() == 0 {
		return Value{}
	}
	return v.inside()
}

// Texts returns the Text of each item of an array.
func (v Value) Texts() []string {
	texts := make([]string, 0, v.Len())
	for _, item := range v.Items() {
		texts = append(texts, item.Text())
	}
	return texts
}

// Get returns the member with the earliest of the given keys, in any case and with any YANG module prefix.
func (v Value) Get(keys ...string) Value {
	var found Value
	for key, member := range v.Members() {
		for rank, wanted := range keys {
			prefix := len(key) - len(wanted)
			if (prefix == 0 || prefix > 0 && key[prefix-1] == ':') && strings.EqualFold(key[prefix:], wanted) && member.Exists() {
				found, keys = member, keys[:rank]
				break
			}
		}
		if len(keys) == 0 {
			break
		}
	}
	return found
}

func (v Value) inside() Value {
	return Value{doc: v.doc, At: v.doc.skipSpace(v.At + 1), span: v.span + 1}
}

func (v Value) after() Value {
	switch v.first() {
	case '{', '[':
		s := v.doc.spans[v.span]
		v.At, v.span = int(s.end), s.next
	case '"':
		v.At, _ = v.doc.stringEnd(v.At)
	default:
		v.At = v.doc.wordEnd(v.At)
	}
	return v
}

func (v Value) next() Value {
	v = v.after()
	v.At = v.doc.skipPunctuation(v.At)
	return v
}

func (d *document) skipPunctuation(at int) int { return d.skipSpace(d.skipSpace(at) + 1) }

func (d *document) stringAt(at int) (text string, end int) {
	end, escaped := d.stringEnd(at)
	if !escaped {
		return d.text[at+1 : end-1], end
	}
	text, _ = unescape(d.text[at:end])
	return text, end
}

func unescape(quoted string) (text string, ok bool) {
	err := json.Unmarshal([]byte(quoted), &text)
	return text, err == nil
}
