package handin

import (
	"encoding/json"
	"strings"

	"github.com/lightfence/lightfence/internal/envelope"
)

// shareLink is what a share link says of a hand-in.
type shareLink struct {
	Equalizers []string `json:"equalizers"`
	Attempt    struct {
		Student string `json:"student"`
	} `json:"attempt"`
	// Plan is the packed plan file, which has neither.
	Plan []byte `json:"-"`
}

// findLinks returns the snapshot of each share link in a text, such as a mail or a column of a spreadsheet.
func findLinks(text string) []string {
	var snapshots []string
	for _, rest := range strings.Split(text, "#share=")[1:] {
		snapshots = append(snapshots, envelope.Bare(rest))
	}
	return snapshots
}

// openLink reads a snapshot.
func openLink(snapshot string) (shareLink, error) {
	var link shareLink
	pieces, err := envelope.Open(snapshot)
	if err != nil {
		return link, err
	}
	if json.Unmarshal(pieces[0], &link) != nil {
		return link, envelope.ErrDamaged
	}
	link.Plan = pieces[1]
	return link, nil
}
