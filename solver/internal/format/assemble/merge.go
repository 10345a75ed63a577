package assemble

import (
	"cmp"
	"slices"

	"github.com/lightfence/lightfence/solver/internal/format/draft"
	"github.com/lightfence/lightfence/solver/plan"
)

// mergeIfAsked merges the parallel links that a plan came with, and reports whether it did. Ids stay only if risks need them.
func (b *builder) mergeIfAsked() bool {
	asker := slices.IndexFunc(b.drafts, func(d *draft.Draft) bool {
		cameWithPlan := d.Plan != nil || b.isOpen
		return cameWithPlan && len(b.parallel) > 0 && d.Answer(draft.Parallel) == draft.MergeParallel
	})
	if asker < 0 {
		return false
	}

	p := b.plan
	b.nameLinks()
	var links []plan.Link
	keptAs := map[string]string{}
	for i, link := range p.Links {
		twins := b.linksBetween(b.endsOf(link))
		if len(twins) > 0 && twins[0] != i {
			keptAs[link.ID] = p.Links[twins[0]].ID
			continue
		}
		for _, twin := range twins {
			link.Km = max(link.Km, p.Links[twin].Km)
		}
		if len(p.Risks) == 0 {
			link.ID = ""
		}
		links = append(links, link)
	}
	b.drafts[asker].NoteParallel(len(p.Links) - len(links))
	p.Links = links

	for i := range p.Lightpaths {
		p.Lightpaths[i].Links = nil
	}
	for i, risk := range p.Risks {
		var ids []string
		for _, id := range risk.Links {
			ids = append(ids, cmp.Or(keptAs[id], id))
		}
		p.Risks[i].Links = distinct(ids)
	}
	return true
}

// distinct keeps the first of each.
func distinct(ids []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(ids, func(id string) bool {
		repeated := seen[id]
		seen[id] = true
		return repeated
	})
}
