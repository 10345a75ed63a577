package draft

import (
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/plan"
)

// ParseSite reads the words for a node's site.
func ParseSite(text string) (site plan.Site, ok bool) {
	switch nodename.Fold(text) {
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
	switch nodename.Fold(text) {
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
