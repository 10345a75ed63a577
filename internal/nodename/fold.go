// Package nodename is the one matcher of the names of nodes, for tables, scenarios and what users type.
package nodename

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// longest bounds the work on a name that is far past the readers' limit.
const longest = 1000

// Clean returns a name as it looks: composed accents, single plain spaces, and nothing invisible.
func Clean(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\u200B' || r == '\uFEFF'
	})
	// The copy lets go of the file's text.
	return strings.Clone(norm.NFC.String(strings.Join(words, " ")))
}

// Fold is the same for names that differ only in case, accents, width, a final stop, or what stands between their words.
func Fold(name string) string {
	name = WholeNumber(strings.TrimSuffix(strings.TrimSpace(name[:min(len(name), longest)]), "."))
	var folded strings.Builder
	gap, base := false, ' '
	for _, r := range norm.NFKD.String(name) {
		switch {
		case unicode.Is(unicode.Mn, r) && base < 0x0530: // in later scripts a mark makes another letter
		case r == '_' || r == '-' && folded.Len() > 0 || unicode.IsSpace(r) || unicode.IsControl(r):
			gap = folded.Len() > 0
		default:
			if gap {
				folded.WriteByte(' ')
			}
			folded.WriteRune(unicode.ToLower(r))
			gap, base = false, r
		}
	}
	return folded.String()
}

// WholeNumber turns 12.0 and 1.200e+01, as programs write a node's number, into 12. Other text stays.
func WholeNumber(text string) string {
	if strings.HasPrefix(text, "\xEF\xBC") && Digits(norm.NFKC.String(text)) {
		return norm.NFKC.String(text) // full-width digits
	}
	if len(text) < 3 || text[0] > '9' {
		return text
	}
	if whole, fraction, _ := strings.Cut(text, "."); Digits(whole) && Digits(fraction) && strings.Trim(fraction, "0") == "" {
		return whole
	}
	if text[0] >= '0' && strings.IndexByte(text, '+') > 0 {
		if x, err := strconv.ParseFloat(text, 64); err == nil && x < 1e9 && x == float64(int(x)) {
			return strconv.Itoa(int(x))
		}
	}
	return text
}

// Digits reports whether text is a whole number without a sign.
func Digits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}
