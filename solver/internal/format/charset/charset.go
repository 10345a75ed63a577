// Package charset turns a file's bytes into UTF-8 text with \n line endings.
package charset

import (
	"bytes"
	"encoding/binary"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// codePages are the one-byte encodings that can be chosen or declared. The first is the default.
var codePages = []struct {
	name, label string
	table       *charmap.Charmap
}{
	{"windows-1252", "Western European (Windows)", charmap.Windows1252},
	{"windows-1250", "Central European (Windows)", charmap.Windows1250},
	{"windows-1251", "Cyrillic (Windows)", charmap.Windows1251},
	{"windows-1253", "Greek (Windows)", charmap.Windows1253},
	{"windows-1254", "Turkish (Windows)", charmap.Windows1254},
	{"iso-8859-2", "Central European (ISO)", charmap.ISO8859_2},
	{"iso-8859-15", "Western European (ISO)", charmap.ISO8859_15},
	{"macintosh", "Western European (Mac)", charmap.Macintosh},
	{"cp850", "Western European (DOS)", charmap.CodePage850},
}

// Numbered returns the code page that Windows knows by a number, or nil.
func Numbered(number int) *charmap.Charmap {
	name := canonical("cp" + strconv.Itoa(number))
	if number == 10000 {
		name = "macintosh"
	}
	for _, page := range codePages {
		if page.name == name {
			return page.table
		}
	}
	return nil
}

// canonical returns an encoding's name as codePages spells it.
func canonical(name string) string {
	name = strings.ToLower(name)
	switch name {
	case "utf-8", "utf8", "utf-16", "utf16":
		return "" // Unicode is recognised by itself
	case "iso-8859-1", "latin1", "latin-1":
		return "windows-1252" // its superset, as in browsers
	}
	return strings.Replace(name, "cp125", "windows-125", 1)
}

// Decode recognises Unicode by itself, whatever the file declares or the user
// says. Anything else is read by the user's answer, by its XML declaration, or
// as Windows-1252 if that makes sense of it.
func Decode(origin *draft.Origin, data []byte) (string, error) {
	text, wide := decodeWide(data)
	if !wide {
		text = string(data)
	}
	for strings.HasPrefix(text, "\uFEFF") {
		text = text[len("\uFEFF"):]
	}
	// Old DOS programs end a file with Ctrl-Z, and some pad it with zeros.
	text = strings.TrimRight(text, "\x00\x1a")
	if isBinary(text) {
		return "", origin.Errorf(draft.Nowhere, "the file is not text, gzip or an Excel workbook; save the network in one of the formats that Lightfence reads, such as CSV or GraphML")
	}
	if strings.IndexByte(text, '\r') >= 0 {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	if utf8.ValidString(text) {
		return text, nil
	}
	return decodeLegacy(origin, text)
}

// isBinary allows for the odd control character that an export leaves in a name.
func isBinary(text string) bool {
	head, controls := text[:min(len(text), 4096)], 0
	for i := range len(head) {
		if c := head[i]; c < '\t' || '\r' < c && c < ' ' && c != '\x1b' {
			controls++
		}
	}
	return controls > 1+len(head)/50
}

// decodeWide knows UTF-16 and UTF-32 by a byte-order mark, or by the zero bytes of their ASCII characters.
func decodeWide(data []byte) (text string, ok bool) {
	head := data[:min(len(data), 256)]
	var zeros [4]int
	for i, b := range head {
		if b == 0 {
			zeros[i%4]++
		}
	}
	even, odd, words := zeros[0]+zeros[2], zeros[1]+zeros[3], len(head)/4
	switch {
	case words > 0 && zeros[2] >= words && zeros[3] >= words && zeros[0] < words:
		return decodeUnits(data, 4, binary.LittleEndian), true
	case words > 0 && zeros[0] >= words && zeros[1] >= words && zeros[3] < words:
		return decodeUnits(data, 4, binary.BigEndian), true
	case bytes.HasPrefix(head, []byte{0xFF, 0xFE}), odd > words/2 && even <= odd/8:
		return decodeUnits(data, 2, binary.LittleEndian), true
	case bytes.HasPrefix(head, []byte{0xFE, 0xFF}), even > words/2 && odd <= even/8:
		return decodeUnits(data, 2, binary.BigEndian), true
	}
	return "", false
}

func decodeUnits(data []byte, size int, order binary.ByteOrder) string {
	var text strings.Builder
	text.Grow(len(data) / size)
	for ; len(data) >= size; data = data[size:] {
		r := rune(order.Uint16(data))
		if size == 4 {
			r = rune(order.Uint32(data))
		} else if utf16.IsSurrogate(r) && len(data) >= 4 {
			data = data[2:]
			r = utf16.DecodeRune(r, rune(order.Uint16(data)))
		}
		text.WriteRune(r)
	}
	return text.String()
}

func decodeLegacy(origin *draft.Origin, text string) (string, error) {
	name := canonical(origin.Answer(draft.Encoding))
	if name == "" {
		name = canonical(declared(text))
	}
	var answers []draft.Answer
	for _, page := range codePages {
		if page.name == name {
			return decodePage(text, page.table, false), nil
		}
		answers = append(answers, draft.Answer{Value: page.name, Label: page.label})
	}
	if name != "" && name != "us-ascii" {
		why := origin.Errorf(draft.Nowhere, "Lightfence cannot read the encoding %.40q; choose another, or save the file as UTF-8", name)
		return "", origin.Ask(why, draft.Encoding, answers...)
	}
	if at := notWestern(text); at >= 0 {
		origin.Place = draft.Lines(text)
		why := origin.Errorf(at, "the text is neither UTF-8 nor, it seems, Windows-1252; choose its encoding, or save it as UTF-8")
		return "", origin.Ask(why, draft.Encoding, answers...)
	}
	origin.Notef("The text is not UTF-8, and was read as Windows-1252.")
	return decodePage(text, codePages[0].table, true), nil
}

// decodePage can keep what is valid UTF-8, for a file that was put together from two encodings.
func decodePage(text string, table *charmap.Charmap, keepUTF8 bool) string {
	var out strings.Builder
	out.Grow(len(text))
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if size == 1 || !keepUTF8 {
			r, size = table.DecodeByte(text[0]), 1
		}
		out.WriteRune(r)
		text = text[size:]
	}
	return out.String()
}

// notWestern returns the offset of the first sign of another code page, or -1: a byte that Windows-1252
// lacks, a word of another alphabet, or a symbol inside a word, as in "Wroc³aw".
func notWestern(text string) int {
	const alphabetRun = 4
	isLetter := func(at int) bool { return 0 <= at && at < len(text) && 'a' <= text[at]|0x20 && text[at]|0x20 <= 'z' }
	run := 0
	for at, r := range text {
		if r < utf8.RuneSelf {
			run = 0
		} else if r == utf8.RuneError {
			western := codePages[0].table.DecodeByte(text[at])
			odd := western == 'ƒ' || !unicode.IsLetter(western) && !strings.ContainsRune("\u00A0\u00AD’‘“”„«»´–—…·•°€®™©§²¿¡", western)
			run++
			if run == alphabetRun || western == utf8.RuneError || odd && (run > 1 || isLetter(at-1) || isLetter(at+1) || at+1 < len(text) && text[at+1] >= utf8.RuneSelf) {
				return at
			}
		}
	}
	return -1
}

// declared returns the encoding that an XML declaration names.
func declared(text string) string {
	prolog, _, _ := strings.Cut(strings.TrimSpace(text[:min(len(text), 200)]), "?>")
	_, value, _ := strings.Cut(prolog, "encoding")
	words := strings.FieldsFunc(value, func(r rune) bool { return strings.ContainsRune(` ="'`, r) })
	if !strings.HasPrefix(prolog, "<?xml") || len(words) == 0 {
		return ""
	}
	return words[0]
}
