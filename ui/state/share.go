package state

import (
	"fmt"
	"strings"

	"github.com/lightfence/lightfence/internal/envelope"
)

const (
	sharePrefix = "share="
	// maxLink is well within what browsers take, and about what mail and chat programs leave whole.
	maxLink = 16000
)

// ShareLink is a link that carries the plan and its settings. It is empty until the plan is packed.
func (s *Saving) ShareLink() (link string, tooLong bool) { return s.link(&s.Document) }

func (s *Store) link(d *Document) (link string, tooLong bool) {
	if d.Plan == nil || !d.packed() {
		return "", false
	}
	link = s.Options.Base + "#" + sharePrefix + d.snapshot().encode()
	return link, len(link) > maxLink
}

// EmbedCode is an iframe that shows what a share link does.
func EmbedCode(link string) string {
	src := strings.NewReplacer("#", "?embed=1#", "&", "&amp;", `"`, "%22", "<", "%3C").Replace(link)
	return `<iframe title="Lightfence" width="100%" height="640" loading="lazy" sandbox="allow-scripts allow-downloads allow-modals" src="` + src + `"></iframe>`
}

// OpenLink opens the plan in a URL's fragment, and reports whether the fragment is a share link's.
func (s *Opening) OpenLink(fragment string) bool {
	text, isLink := strings.CutPrefix(fragment, sharePrefix)
	if !isLink {
		return false
	}
	snap, err := decodeSnapshot(envelope.Bare(text))
	if err != nil {
		s.refuse("This share link cannot be opened.", fmt.Errorf("%w; ask its sender for the whole link, or for the plan file", err))
		return true
	}
	s.openSnapshot("The share link", snap, &work{linked: true})
	return true
}
