package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// manualPages returns the text of each page by its path.
func manualPages(t *testing.T) map[string]string {
	docs, _ := filepath.Glob("../../docs/*.md")
	top, _ := filepath.Glob("../../*.md")
	pages := map[string]string{}
	for _, path := range append(docs, top...) {
		pages[path] = content(t, path)
	}
	return pages
}

func TestEveryCommandAndFlagHasHelp(t *testing.T) {
	for _, command := range newParser(&commands{}).Model.Children {
		help := lightfence(t, command.Name, "--help").prints("Usage: lightfence "+command.Name, "Example")
		if alike := lightfence(t, "help", command.Name); alike.stdout != help.stdout {
			t.Errorf("help %s prints\n%s", command.Name, alike.stdout)
		}
		for _, flag := range command.Flags {
			if !flag.Hidden && (flag.Help == "" || !strings.Contains(help.stdout, "--"+flag.Name)) {
				t.Errorf("the help of %s does not explain --%s", command.Name, flag.Name)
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

func TestFlagsInTheManualExist(t *testing.T) {
	model := newParser(&commands{}).Model
	var known []string
	for _, node := range append(slices.Clone(model.Children), model.Node) {
		for _, flag := range node.Flags {
			known = append(known, flag.Name)
		}
	}

	named := 0
	for path, text := range manualPages(t) {
		for _, flag := range regexp.MustCompile("`--([a-z-]+)").FindAllStringSubmatch(text, -1) {
			named++
			if !slices.Contains(known, flag[1]) && !strings.HasSuffix(path, "performance.md") { // those are the benchmark's
				t.Errorf("%s names --%s, which no command has", path, flag[1])
			}
		}
	}
	if named == 0 {
		t.Error("the manual names no flag")
	}
}

func TestCommandsInTheManualRun(t *testing.T) {
	for path, text := range manualPages(t) {
		lines := regexp.MustCompile(`(?m)^lightfence .*`).FindAllString(text, -1)
		if len(lines) == 0 {
			continue
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			if testing.Short() {
				t.Skip("the studies and designs take some seconds")
			}
			t.Chdir(t.TempDir())
			for _, line := range lines {
				piped := ""
				for command := range strings.SplitSeq(line, " | ") {
					piped = runOn(t.Context(), t, &console{stdin: strings.NewReader(piped)}, strings.Fields(command)[1:]...).exits(exitDone).stdout
				}
			}
		})
	}
}

func TestTheTutorialShowsWhatItsCommandsPrint(t *testing.T) {
	_, session, _ := strings.Cut(content(t, "../../docs/tutorial.md"), "```console\n$ lightfence ")
	session, _, _ = strings.Cut(session, "```")
	steps := strings.Split(session, "$ lightfence ")
	if len(steps) < 5 {
		t.Fatalf("the tutorial has %d commands", len(steps))
	}

	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("../../docs/tutorial")))
	t.Chdir(folder)
	for _, step := range steps {
		command, shown, _ := strings.Cut(step, "\n")
		pattern := strings.ReplaceAll(regexp.QuoteMeta(shown), `\.\.\.`+"\n", `(?:.*\n)*`)
		if printed := lightfence(t, strings.Fields(command)...).exits(exitDone).stdout; !regexp.MustCompile(`\A` + pattern + `\z`).MatchString(printed) {
			t.Errorf("%s prints\n%s\nand the tutorial shows\n%s", command, printed, shown)
		}
	}
}

// pythonWithPandas skips the test if there is none, except in CI, which installs it.
func pythonWithPandas(t *testing.T) string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if exec.CommandContext(t.Context(), python, "-c", "import pandas").Run() == nil {
			return python
		}
	}
	if os.Getenv("CI") != "" {
		t.Fatal("there is no Python with pandas")
	}
	t.Skip("there is no Python with pandas; on Debian, install python3-pandas")
	return ""
}

func TestThePythonSampleGivesATable(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the command")
	}
	python, bin := pythonWithPandas(t), t.TempDir()
	if output, err := exec.CommandContext(t.Context(), "go", "build", "-o", bin, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))

	_, sample, _ := strings.Cut(content(t, "../../docs/cli.md"), "```python\n")
	sample, rest, _ := strings.Cut(sample, "```")
	printed, err := exec.CommandContext(t.Context(), python, "-c", sample).Output()
	must(t, err)
	if !strings.Contains(rest, "```\n"+string(printed)+"```") {
		t.Errorf("the sample prints\n%s\nwhich the manual does not show", printed)
	}
}

// reports has the types of what each command prints with --json.
var reports = map[string][]any{
	"info": {infoReport{}}, "eval": {evalReport{}}, "place": {placeReport{}}, "check": {checkReport{}}, "sweep": {sweepReport{}},
	"stress": {stressReport{}}, "demands": {demandsReport{}}, "route": {routeReport{}, additionReport{}}, "design": {designReport{}},
	"protect": {protectReport{}}, "assign": {assignReport{}}, "study": {studyReport{}}, "export": {exportReport{}},
	"template": {templateReport{}}, "examples": {examplesReport{}}, "serve": {serveReport{}},
}

// keysOf lists the JSON keys of a struct, with those of the structs that it embeds.
func keysOf(object reflect.Type) (keys []string) {
	for field := range object.Fields() {
		name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
		switch {
		case field.Anonymous && field.Type.Kind() == reflect.Pointer:
			keys = append(keys, keysOf(field.Type.Elem())...)
		case field.Anonymous:
			keys = append(keys, keysOf(field.Type)...)
		case field.IsExported() && name != "history" && name != "-" && (name != "steps" || object.Name() != "Placement"): // only the page asks for GRASP's
			keys = append(keys, name)
		}
	}
	return keys
}

// documentedKeys lists the keys in the manual by command. The shared ones are under the empty name.
func documentedKeys(t *testing.T) map[string][]string {
	keys, names := map[string][]string{}, []string{""}
	for _, row := range regexp.MustCompile("(?m)^\\|(?: ([a-z, ]*?) ?\\|)? (`[^|]*) \\|").FindAllStringSubmatch(content(t, "../../docs/json.md"), -1) {
		if row[1] != "" {
			names = strings.Split(row[1], ", ")
		}
		for _, name := range names {
			keys[name] = append(keys[name], strings.Split(strings.ReplaceAll(row[2], "`", ""), ", ")...)
		}
	}
	return keys
}

func TestTheManualHasEveryJSONKeyAndNoOther(t *testing.T) {
	documented, printed := documentedKeys(t), map[string][]string{}
	for _, command := range newParser(&commands{}).Model.Children {
		for _, report := range reports[command.Name] {
			printed[command.Name] = append(printed[command.Name], keysOf(reflect.TypeOf(report))...)
		}
		if len(printed[command.Name]) == 0 {
			t.Errorf("%s has no report here", command.Name)
		}
		for _, key := range printed[command.Name] {
			printed[""] = append(printed[""], key)
			if !slices.Contains(documented[command.Name], key) && !slices.Contains(documented[""], key) {
				t.Errorf("the manual lacks the key %s of %s", key, command.Name)
			}
		}
	}

	for command, keys := range documented {
		for _, key := range keys {
			if !slices.Contains(printed[command], key) {
				t.Errorf("the manual has the key %s for %q, which is never printed", key, command)
			}
		}
	}
}
