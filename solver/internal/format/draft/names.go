package draft

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/lightfence/lightfence/solver/plan"
)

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
	name = WholeNumber(strings.TrimSuffix(strings.TrimSpace(name[:min(len(name), 2*MaxName)]), "."))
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
		if x, ok := Number(text); ok && x < 1e9 && x == float64(int(x)) {
			return strconv.Itoa(int(x))
		}
	}
	return text
}

// ParseSite reads the words for a node's site.
func ParseSite(text string) (site plan.Site, ok bool) {
	switch Fold(text) {
	case "installed", "existing", "equipped":
		return plan.Installed, true
	case "forbidden", "excluded", "not allowed":
		return plan.Forbidden, true
	case "allowed", "candidate", "free", "open":
		return "", true
	}
	return "", Blank(text)
}

// ParseFlag reads the words for yes and no. A blank is no.
func ParseFlag(text string) (yes, ok bool) {
	switch Fold(text) {
	case "1", "true", "yes", "y", "x", "✓", "wahr", "ja", "vrai", "oui", "si", "sim":
		return true, true
	case "0", "false", "no", "n", "falsch", "nein", "faux", "non", "nao":
		return false, true
	}
	return false, Blank(text)
}

// Roadm returns the site of a GNPy uid such as "roadm Paris".
func Roadm(uid string) (site string, ok bool) {
	const prefix = "roadm"
	if len(uid) <= len(prefix) || !strings.EqualFold(uid[:len(prefix)], prefix) {
		return "", false
	}
	site = strings.TrimLeft(uid[len(prefix):], " _-")
	if site == "" || len(site) == len(uid)-len(prefix) {
		return uid, true
	}
	return site, true
}

// Equalizers is the set of the ids that have one.
func Equalizers(p *plan.Plan) map[string]bool {
	equipped := map[string]bool{}
	for _, id := range p.Equalizers {
		equipped[id] = true
	}
	return equipped
}
