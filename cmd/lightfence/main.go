// Lightfence measures the worst jamming attack in a transparent optical network
// and places the power equalizers that limit it.
//
// The command is a thin shell around package solver. docs/cli.md is its manual.
package main

import (
	"context"
	"errors"
	"os"
	"runtime/debug"
	"strings"

	"github.com/alecthomas/kong"
)

// version is set by "./build.sh dist".
var version string

// The exit statuses.
const (
	exitDone        = 0
	exitFailed      = 1 // bad input or an impossible request
	exitUsage       = 2
	exitInterrupted = 130 // as shells report Ctrl-C
)

const description = `Measure the worst jamming attack (maxLAR) in a transparent optical network, and find the fewest nodes to equip with power equalizers.

Examples:

	lightfence place --example nobel-eu
	lightfence place network.gml routes.csv -o plan.json`

type commands struct {
	Info     infoCommand     `cmd:"" help:"Say what the files hold, and what was assumed."`
	Eval     evalCommand     `cmd:"" help:"Measure congestion and maxLAR."`
	Place    placeCommand    `cmd:"" help:"Place equalizers for a target, a budget or a count."`
	Check    checkCommand    `cmd:"" help:"Verify a certificate in exact arithmetic."`
	Sweep    sweepCommand    `cmd:"" help:"Find every point where more money buys a lower maxLAR."`
	Stress   stressCommand   `cmd:"" help:"Measure maxLAR when a link is cut or the traffic changes."`
	Demands  demandsCommand  `cmd:"" help:"Choose the node pairs that get a lightpath."`
	Route    routeCommand    `cmd:"" help:"Route the lightpaths."`
	Design   designCommand   `cmd:"" help:"Choose routes and equalizers together."`
	Protect  protectCommand  `cmd:"" help:"Give lightpaths a backup."`
	Assign   assignCommand   `cmd:"" help:"Give each lightpath a wavelength."`
	Study    studyCommand    `cmd:"" help:"Rerun the paper's experiment on a topology."`
	Export   exportCommand   `cmd:"" help:"Write a plan, a graph, a table or the placement model."`
	Template templateCommand `cmd:"" help:"Write a workbook and CSV files to fill with your own network."`
	Examples examplesCommand `cmd:"" help:"List the built-in networks."`
	Serve    serveCommand    `cmd:"" help:"Serve the built page on this machine."`

	JSON    bool             `help:"Print one JSON object in place of text."`
	Version kong.VersionFlag `help:"Print the version."`
}

// usageError is a mistake in the command line that shows only after it is parsed.
type usageError struct{ error }

func main() {
	os.Exit(run(context.Background(), os.Args[1:], systemConsole()))
}

// run carries out one command line and returns its exit status.
func run(ctx context.Context, args []string, con *console) int {
	var line commands
	answered := false // by --help or --version
	parser := newParser(&line, kong.BindFor(ctx), kong.Bind(con),
		kong.Writers(con.stdout, con.stderr), kong.Exit(func(int) { answered = true }))

	if len(args) == 0 {
		parser.Stdout = con.stderr
		_, _ = parser.Parse([]string{"--help"})
		return exitUsage
	}
	if args[0] == "help" {
		args = append(args[1:len(args):len(args)], "--help")
	}
	parsed, err := parser.Parse(filesLast(parser.Model, args))
	if answered {
		return exitDone
	}
	if failure, ok := errors.AsType[*kong.ParseError](err); ok {
		return con.failUsage(err, failure.Context)
	}
	con.json = line.JSON
	err = errors.Join(parsed.Run(), con.writeErr)
	if _, ok := errors.AsType[usageError](err); ok {
		return con.failUsage(err, parsed)
	}
	if err != nil {
		con.fail(err)
		return exitFailed
	}
	return exitDone
}

func newParser(line *commands, options ...kong.Option) *kong.Kong {
	return kong.Must(line, append(append(options, valueMappers()...),
		kong.Name("lightfence"), kong.Description(description), kong.ExplicitGroups(flagGroups),
		kong.HelpOptions{Compact: true, FlagsLast: true, WrapUpperBound: 100},
		kong.Vars{"version": "lightfence " + buildVersion(), "formats": formatNames()},
	)...)
}

func (con *console) failUsage(err error, parsed *kong.Context) int {
	command := "lightfence"
	if parsed != nil && parsed.Selected() != nil {
		command += " " + parsed.Selected().Name
	}
	con.fail(err)
	con.remark(`Run "` + command + ` --help" for its usage.`)
	return exitUsage
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "(development build)"
}
