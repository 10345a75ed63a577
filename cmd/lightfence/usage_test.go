package main

import (
	"strings"
	"testing"

	"github.com/alecthomas/kong"
	"github.com/google/go-cmp/cmp"
)

func TestBadUsage(t *testing.T) {
	for line, message := range map[string]string{
		"":                                       "Usage: lightfence <command>",
		"plaec":                                  `did you mean "place"`,
		"place":                                  "there is no input",
		"place - -":                              "only once",
		"place f --frobnicate":                   "unknown flag --frobnicate",
		"place f --target":                       "--target: the value is missing",
		"place f --target 0":                     "a whole number, 1 or more",
		"place f --target 2.5":                   "a whole number",
		"place f --target 99999999999999999999":  "a whole number",
		"place f --budget -1":                    "a number, 0 or more",
		"place f --budget NaN":                   "--budget",
		"place f --budget Inf":                   "--budget",
		"place f --target 3 --budget 0":          "can't be used together",
		"design f --target 3 --budget 1":         "can't be used together",
		"place f --method best":                  `"exact","grasp","greedy"`,
		"route f --method exact":                 `"attack-aware"`,
		"place f --greedy-function 5":            "from 1 up to 4",
		"place f --iterations 0":                 "--iterations",
		"place f --patience 0":                   "--patience",
		"place f --rcl-size 0":                   "--rcl-size",
		"place f --seed -1":                      "--seed",
		"place f --time-limit -1s":               "such as 500ms",
		"place f --time-limit soon":              "such as 500ms",
		"place f --workers 0":                    "--workers",
		"place f --traffic-f 1.5":                "from 0 up to 1",
		"place f -o - --json":                    "cannot share standard output",
		"place f -o nodes.csv":                   "lightfence export",
		"demands f --transceivers 0":             "--transceivers",
		"route f --max-extra-hops -1":            "0 or more",
		"route f --max-km 0":                     "above 0",
		"route f -k 0":                           "from 1 up to 1000",
		"design f --effort 1e9":                  "above 0 up to 1000000",
		"design f --effort 0":                    "above 0",
		"study f --cases 0":                      "--cases",
		"study f -o -":                           "give -o a folder",
		"sweep f -o curve.csv":                   "use --csv curve.csv",
		"sweep f -o - --csv -":                   "same destination",
		"export f --json":                        "cannot share standard output",
		"export f -o table.csv":                  "add --format nodes-csv",
		"export f --format gml --target 3":       "only to --format lp",
		"info f --encoding other.csv=iso-8859-2": "not one of the input files",
		"info f --as pictures":                   "one of links, demands",
		"info f --decimal f=":                    "the value is missing",
		"serve --port 65536":                     "from 0 up to 65535",
		"serve --host=":                          "--host is empty",
	} {
		lightfence(t, strings.Fields(line)...).fails(exitUsage, message, "--help")
	}
}

func TestTimeLimit(t *testing.T) {
	for line, want := range map[string]float64{
		"":                               60,
		"--method grasp":                 0,
		"--time-limit 1m30s":             90,
		"--time-limit 2.5":               2.5,
		"--time-limit 0":                 0,
		"--time-limit none":              0,
		"--time-limit 1s --method grasp": 1,
	} {
		var c placeCommand
		if _, err := kong.Must(&c, valueMappers()...).Parse(strings.Fields(line)); err != nil {
			t.Fatal(err)
		}
		if got := c.request("", c.defaultTimeLimit()).TimeLimit; got != want {
			t.Errorf("%q gives a limit of %v s, want %v", line, got, want)
		}
	}
}

func TestFilesLast(t *testing.T) {
	app := newParser(&commands{}).Model
	for line, want := range map[string]string{
		"place a --json b":             "place --json -- a b",
		"--json place a -o c b":        "place --json -o c -- a b",
		"place a --target=3 - -oc":     "place --target=3 -oc -- a -",
		"place a --budget -1 b":        "place --budget -1 -- a b",
		"place a -- --json -b":         "place -- a --json -b",
		"place --example nsfnet":       "place --example nsfnet",
		"place a --prune b --target":   "place --prune --target",
		"eval --equalizers place a -h": "eval --equalizers place -h -- a",
	} {
		if diff := cmp.Diff(strings.Fields(want), filesLast(app, strings.Fields(line))); diff != "" {
			t.Errorf("%q (-want +got):\n%s", line, diff)
		}
	}
}
