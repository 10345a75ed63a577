package main

import (
	"strings"
	"testing"
)

// Scripts rely on these keys, even where the value is zero or empty.
func TestJSONKeys(t *testing.T) {
	const caveats = " generated stopped caveats warnings notes"
	const placement = "target equalizers cost maxLAR congestion optimal lowerBound method unprotected floor claim exposed" + caveats
	for line, keys := range map[string]string{
		"info":                 "nodes links demands lightpaths caveats warnings name files equalizers generated",
		"eval":                 "congestion maxLAR unprotected floor equalizers cost worst exposed" + caveats,
		"place --budget 0":     placement + " whyNotFewer",
		"place --count 1":      placement + " whyNotFewer",
		"place --method grasp": placement + " whyNotFewer",
		"sweep":                "points method claim" + caveats,
		"stress":               "maxLAR congestion worstMaxLAR equalizers scenarios" + caveats,
		"demands":              "demands pairs" + caveats,
		"route":                "congestion maxLAR lightpaths meanHops meanKm method before exposed" + caveats,
		"design --budget 0":    placement + " before after twoStep worstMaxLAR worstScenario",
		"assign":               "method wavelengths lowerBound optimal inBandRadius inBandLowerBound equalizers" + caveats,
		"study --cases 1":      "rows means files stopped warnings",
	} {
		got := lightfence(t, strings.Fields(line+" --example six-node --seed 2 --time-limit 1m --json")...)
		object := got.object()
		for key := range strings.FieldsSeq(keys) {
			if object[key] == nil {
				t.Errorf("%s lacks %s", line, key)
			}
		}
		if len(object) != len(strings.Fields(keys)) || strings.Contains(got.stdout, "null") {
			t.Errorf("%s has a null, or a key that is not promised: %s", line, got.stdout)
		}
	}
}

func TestExamples(t *testing.T) {
	listed := lightfence(t, "examples", "--json").object()["examples"].([]any)
	if len(listed) < 5 {
		t.Errorf("the examples are %v", listed)
	}
	for _, entry := range listed {
		name := entry.(map[string]any)["name"].(string)
		lightfence(t, "examples").prints(name)
		lightfence(t, "place", "--example", name, "--json").has(`{"optimal": true}`)
	}
	lightfence(t, "place", "--example", "atlantis").fails(exitFailed, "nobel-eu")
}
