package ui

import (
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/svg"
)

// equippedGrid opens a grid of installed equalizers with long names, which hold markup.
func equippedGrid(side int) (a *App, names []string) {
	var nodes []map[string]any
	for v := range side * side {
		names = append(names, fmt.Sprintf("<b>Exchange & hub %03d", v))
		nodes = append(nodes, map[string]any{"id": names[v], "x": v % side, "y": v / side, "site": "installed"})
	}
	file, _ := json.Marshal(map[string]any{"format": "lightfence", "version": 1, "nodes": nodes, "lightpaths": []any{map[string]any{"route": names}}})

	a, host := openExample("six-node")
	a.State.Opening.OpenText(string(file))
	host.Settle()
	return a, names
}

var textElements = regexp.MustCompile(`<text[^>]*>([^<]*)</text>`)

// lettering is what a drawing shows as text. Tooltips are no part of it.
func lettering(drawing string) string {
	var texts []string
	for _, element := range textElements.FindAllStringSubmatch(drawing, -1) {
		texts = append(texts, html.UnescapeString(element[1]))
	}
	return strings.Join(texts, " ")
}

func TestAPictureListsTheEqualizersThatItCannotName(t *testing.T) {
	for side, crowded := range map[int]bool{2: false, 16: true} {
		a, names := equippedGrid(side)
		text := lettering(string(svg.File(a.netmap.Picture())))
		if strings.Contains(text, "no room for their names") != crowded {
			t.Errorf("with %d equalizers it says %s", len(names), text)
		}
		for _, name := range names {
			if count := strings.Count(text, name); count != 1 {
				t.Errorf("of %d equalizers, %q is named %d times", len(names), name, count)
			}
		}
	}
}

func TestTheScreenCountsTheEqualizersThatItCannotName(t *testing.T) {
	for side, crowded := range map[int]bool{2: false, 16: true} {
		a, names := equippedGrid(side)
		text := lettering(a.HTML("map-labels"))
		unnamed := 0
		if note := regexp.MustCompile(`Zoom in to name (\d+) more equalizers`).FindStringSubmatch(text); note != nil {
			unnamed, _ = strconv.Atoi(note[1])
		}
		if named := strings.Count(text, "<b>Exchange"); named+unnamed != len(names) || (unnamed > 0) != crowded {
			t.Errorf("of %d equalizers, %d are named and %d counted", len(names), named, unnamed)
		}
	}
}
