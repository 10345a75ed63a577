package assemble

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// applyRenames gives names the spelling that the user has asked for. Two nodes that then have one name are merged.
func applyRenames(drafts []*draft.Draft) {
	// A table of nodes speaks for the files that use its ids.
	shared := map[string]string{}
	for _, d := range drafts {
		if d.Role == draft.AsNodes {
			maps.Copy(shared, renameListed(d))
		}
	}

	for _, d := range drafts {
		keys := renameListed(d)
		if len(d.Nodes) == 0 {
			maps.Copy(keys, shared)
		}
		if len(keys) > 0 {
			renameUses(d, keys)
		}
	}
}

// renameListed renames or merges the nodes that a draft lists. It returns the new key for each that has changed, listed or not.
func renameListed(d *draft.Draft) map[string]string {
	keys := map[string]string{}
	find := func(name string) int {
		return slices.IndexFunc(d.Nodes, func(node draft.Node) bool {
			return nodename.Clean(node.Name) == name || nodename.Clean(node.Key) == name
		})
	}
	for _, option := range slices.Sorted(maps.Keys(d.Answers)) {
		old, isRename := strings.CutPrefix(option, draft.Rename+":")
		if !isRename || nodename.Clean(d.Answers[option]) == "" {
			continue
		}

		name := finalName(d.Answers, old)
		old = nodename.Clean(old)
		from, to := find(old), find(name)
		if from >= 0 {
			d.Heeded[option] = true
		}
		switch {
		case from < 0 && to < 0:
			keys[old] = name
		case from < 0:
			keys[old] = d.Nodes[to].Key
		case to >= 0 && to != from:
			keys[nodename.Clean(d.Nodes[from].Key)] = d.Nodes[to].Key
			d.Nodes = slices.Delete(d.Nodes, from, from+1)
		case d.Nodes[from].Name != "":
			d.Nodes[from].Name = name
		default:
			keys[old] = name
			d.Nodes[from].Key = name
		}
	}
	return keys
}

// finalName follows a chain of renames, as of A to B and B to C. Names that lead in a circle become the first of them in the alphabet.
func finalName(answers map[string]string, name string) string {
	var chain []string
	for !slices.Contains(chain, name) {
		chain = append(chain, name)
		name = cmp.Or(nodename.Clean(answers[draft.Scoped(draft.Rename, name)]), name)
	}
	return slices.Min(chain[slices.Index(chain, name):])
}

func renameUses(d *draft.Draft, keys map[string]string) {
	seen := map[string]string{}
	rename := func(key *string) {
		name, known := seen[*key]
		if !known {
			old := nodename.Clean(*key)
			name = cmp.Or(keys[old], *key)
			seen[*key] = name
			if keys[old] != "" {
				d.Heeded[draft.Scoped(draft.Rename, old)] = true
			}
		}
		*key = name
	}

	for _, pairs := range [...][]draft.Pair{d.Links, d.Demands, d.Pairs} {
		for i := range pairs {
			rename(&pairs[i].From)
			rename(&pairs[i].To)
		}
	}
	for i := range d.Routes {
		route := &d.Routes[i]
		for hop := 0; hop < len(route.Stops) && !d.ByLinks; hop++ {
			rename(&route.Stops[hop])
		}
		if !d.Equipment {
			route.Compact()
		}
		if annotations := route.Annotations; annotations != nil {
			rename(&annotations.From)
			rename(&annotations.To)
			for r := range annotations.Regenerators {
				rename(&annotations.Regenerators[r])
			}
		}
	}
}

// noteNearNames points out the new names that a table uses once, and that are a letter away from a common one.
func (b *builder) noteNearNames(m *match, firstNew int) {
	const mostRare = 1000 // with more, rare names are the rule
	counts := make([]int, len(b.plan.Nodes))
	for key, count := range m.counts {
		counts[m.nodes[key]] += *count
	}

	var common []string
	var rare []draft.Node
	for v, node := range b.plan.Nodes {
		if counts[v] > 1 || v < firstNew {
			common = append(common, node.ID)
		}
	}
	for _, node := range m.missing {
		if counts[m.nodes[node.Key]] == 1 && !b.listed[nodename.Clean(node.Key)] {
			rare = append(rare, node)
		}
	}

	speller := nodename.NewSpeller(common)
	var slips []string
	for _, node := range rare[:min(len(rare), mostRare)] {
		if meant := speller.Mistyped(node.Key); meant != "" && len(slips) < draft.MaxProblems {
			m.Report(draft.Problem{Kind: draft.NearName, At: node.At, Name: node.Key, Nearest: meant})
			slips = append(slips, fmt.Sprintf("%.40q and %.40q", node.Key, meant))
		}
	}
	if len(slips) > 0 {
		m.Caveatf("A name that is used once is a letter away from a common one, and they were read as two nodes: %s. If they are one, merge them with --rename.", strings.Join(slips, "; "))
	}
}

// noteRepeatedIDs points out the ids that stand on several rows of a table of routes.
func noteRepeatedIDs(d *draft.Draft) {
	firstAt := make(map[string]int, len(d.Routes))
	var repeated []string
	for _, route := range d.Routes {
		at, seen := firstAt[route.ID]
		if !seen {
			firstAt[route.ID] = route.At
		} else if route.ID != "" && at != route.At && len(repeated) < draft.MaxProblems && !slices.Contains(repeated, route.ID) {
			repeated = append(repeated, route.ID)
			d.Report(draft.Problem{Kind: draft.RepeatedID, At: route.At, Name: route.ID})
		}
	}
	if len(repeated) > 0 {
		d.Caveatf("An id is repeated, and each of its rows was counted as a lightpath: %s. If a row is a copy, leave it out with --skip.", draft.Quoted(repeated))
	}
}
