package main

import (
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// filesLast moves the files behind the flags, since kong ends a list of arguments at the first flag.
func filesLast(app *kong.Application, args []string) []string {
	takesValue := map[string]bool{}
	for _, command := range app.Children {
		for _, flag := range command.Flags {
			takesValue["--"+flag.Name] = !flag.IsBool()
			takesValue["-"+string(flag.Short)] = !flag.IsBool()
		}
	}
	var flags, words []string
	for i := 0; i < len(args); i++ {
		switch arg := args[i]; {
		case arg == "--":
			words, i = append(words, args[i+1:]...), len(args)
		case arg == standardStream || !strings.HasPrefix(arg, "-"):
			words = append(words, arg)
		case !takesValue[arg]:
			flags = append(flags, arg)
		case i+1 == len(args):
			return slices.Concat(words[:min(1, len(words))], flags, args[i:]) // for kong to report the missing value
		default:
			flags = append(flags, arg, args[i+1])
			i++
		}
	}
	if len(words) < 2 {
		return append(words, flags...)
	}
	return slices.Concat(words[:1], flags, []string{"--"}, words[1:])
}
