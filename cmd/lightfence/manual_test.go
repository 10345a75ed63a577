package main

import (
	"regexp"
	"strings"
	"testing"
)

func manual(t *testing.T) string { return content(t, "../../docs/cli.md") }

func TestHelpAndManualCoverEveryCommandAndFlag(t *testing.T) {
	manual := manual(t)
	for _, command := range newParser(&commands{}).Model.Children {
		help := lightfence(t, command.Name, "--help").prints("Usage: lightfence "+command.Name, "Example")
		if alike := lightfence(t, "help", command.Name); alike.stdout != help.stdout {
			t.Errorf("help %s prints\n%s", command.Name, alike.stdout)
		}
		if !strings.Contains(manual, "\n## "+command.Name+"\n") {
			t.Errorf("the manual has no section on %s", command.Name)
		}
		for _, flag := range command.Flags {
			if !strings.Contains(manual, "`--"+flag.Name) && !strings.Contains(manual, "`-"+string(flag.Short)+" ") {
				t.Errorf("the manual lacks %s --%s", command.Name, flag.Name)
			}
		}
	}
}

func TestExamplesInTheHelpParse(t *testing.T) {
	for _, command := range newParser(&commands{}).Model.Children {
		lines := regexp.MustCompile(`\tlightfence (.*)`).FindAllStringSubmatch(command.Detail, -1)
		if len(lines) == 0 {
			t.Errorf("%s has no example", command.Name)
		}
		for _, line := range lines {
			if _, err := newParser(&commands{}).Parse(strings.Fields(line[1])); err != nil {
				t.Errorf("%s: %v", line[0], err)
			}
		}
	}
}

func TestCommandsInTheManualRun(t *testing.T) {
	lines := regexp.MustCompile(`(?m)^lightfence .*`).FindAllString(manual(t), -1)
	if len(lines) == 0 {
		t.Fatal("the manual has no commands")
	}
	t.Chdir(t.TempDir())
	for _, line := range lines {
		if strings.HasPrefix(line, "lightfence serve") { // never ends
			continue
		}
		piped := ""
		for command := range strings.SplitSeq(line, " | ") {
			args := strings.Fields(command)[1:]
			for i := range args {
				args[i] = strings.Trim(args[i], `"`)
			}
			piped = runOn(t.Context(), t, &console{stdin: strings.NewReader(piped)}, args...).exits(exitDone).stdout
		}
	}
}

// Scripts rely on these keys, even where the value is zero or empty.
func TestJSONKeys(t *testing.T) {
	const caveats = " generated stopped caveats warnings notes"
	const placement = "target equalizers cost maxLAR congestion optimal lowerBound method unprotected floor claim" + caveats
	for line, keys := range map[string]string{
		"info":                 "nodes links demands lightpaths caveats warnings name files equalizers generated",
		"eval":                 "congestion maxLAR unprotected floor equalizers cost worst" + caveats,
		"place --budget 0":     placement + " whyNotFewer",
		"place --count 1":      placement + " whyNotFewer",
		"place --method grasp": placement + " whyNotFewer",
		"sweep":                "points method claim" + caveats,
		"stress":               "maxLAR congestion worstMaxLAR equalizers scenarios" + caveats,
		"demands":              "demands pairs" + caveats,
		"route":                "congestion maxLAR lightpaths meanHops meanKm method before" + caveats,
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
