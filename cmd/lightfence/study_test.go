package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestAStudysFiguresNameTheirNetworkAndConditions(t *testing.T) {
	t.Chdir(t.TempDir())
	p := sixNodes(t)
	p.Name = "<six> & co"
	figures := 0
	for _, file := range lightfence(t, "study", savePlan(t, p), "--cases", "1", "--seed", "4", "-o", "out", "--json").object()["files"].([]any) {
		if path := file.(string); strings.HasSuffix(path, ".svg") {
			figures++
			text := strings.Join(strings.Fields(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(content(t, path), " ")), " ")
			for _, part := range []string{"Network: &lt;six&gt; &amp; co.", "with seed 4.", "generated, not measured"} {
				if !strings.Contains(text, part) {
					t.Errorf("%s lacks %q: %s", path, part, text)
				}
			}
		}
	}
	if figures == 0 {
		t.Error("the study wrote no figure")
	}
}
