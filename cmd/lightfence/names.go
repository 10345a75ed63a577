package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lightfence/lightfence/internal/nodename"
	"github.com/lightfence/lightfence/solver/plan"
)

// nodeNames maps each node's id to what text calls it: its label if no other node
// has that as a label or an id, and else its id. So a printed name can be typed back.
type nodeNames map[string]string

func namesOf(p *plan.Plan) nodeNames {
	uses := map[string]int{}
	for _, node := range p.Nodes {
		uses[node.ID]++
		uses[node.Label]++
	}
	names := nodeNames{}
	for _, node := range p.Nodes {
		names[node.ID] = node.ID
		if uses[node.Label] == 1 {
			names[node.ID] = node.Name()
		}
	}
	return names
}

func (names nodeNames) join(ids []string, separator string) string {
	if len(ids) == 0 {
		return "none"
	}
	words := make([]string, len(ids))
	for i, id := range ids {
		words[i] = names[id]
	}
	return strings.Join(words, separator)
}

// route also names the links, which a route has if some hop has a choice.
func (names nodeNames) route(nodes, links []string) string {
	text := names.join(nodes, " > ")
	if named := slices.DeleteFunc(slices.Clone(links), func(id string) bool { return id == "" }); len(named) > 0 {
		text += " (on " + strings.Join(named, ", ") + ")"
	}
	return text
}

// ids finds the nodes that the user typed, each once. The names match as those of a table do.
func (names nodeNames) ids(typed []string) ([]string, error) {
	var nodes []plan.Node
	for _, id := range slices.Sorted(maps.Keys(names)) {
		nodes = append(nodes, plan.Node{ID: id, Label: names[id]})
	}
	index := nodename.NewIndex(nodes)

	var ids []string
	for _, name := range typed {
		v, _ := index.Find(name)
		switch {
		case v == nodename.Nobody && strings.TrimSpace(name) != "":
			return nil, fmt.Errorf("the plan has no node %q; %s", nodename.Clean(name), names.suggest(nodename.Clean(name)))
		case v != nodename.Nobody && !slices.Contains(ids, nodes[v].ID):
			ids = append(ids, nodes[v].ID)
		}
	}
	return ids, nil
}

// suggest lists names that begin as the typed one does, or else any.
func (names nodeNames) suggest(typed string) string {
	const shown = 8
	letters := []rune(strings.ToLower(typed))
	start := string(letters[:min(len(letters), 2)])
	var all, alike []string
	for _, name := range names {
		all = append(all, name)
		if strings.HasPrefix(strings.ToLower(name), start) {
			alike = append(alike, name)
		}
	}
	if len(alike) == 0 {
		alike = all
	}
	slices.Sort(alike)
	return "use names such as " + strings.Join(alike[:min(len(alike), shown)], ", ")
}

// findLightpath returns the position of the first lightpath with a name.
func findLightpath(p *plan.Plan, name string) (int, error) {
	for l := range p.Lightpaths {
		if p.LightpathName(l) == name {
			return l, nil
		}
	}
	if len(p.Lightpaths) == 0 {
		return 0, fmt.Errorf(`the plan has no lightpath %q, nor any other; "lightfence route" gives it some`, name)
	}
	return 0, fmt.Errorf("the plan has no lightpath %q; use a name such as %q", name, p.LightpathName(0))
}
