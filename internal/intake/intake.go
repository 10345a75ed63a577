// Package intake holds what the readers, the command line and the page must agree on about a file that is read.
package intake

import "slices"

// MaxBytes is the size of the largest file, also once it is unpacked from gzip.
const MaxBytes = 64 << 20

// MostLoaded is how much of a file to hand to the readers, so that they refuse a larger one without its being loaded whole.
const MostLoaded = MaxBytes + 1

var choices = map[string][]string{
	"as":        {"links", "demands", "nodes", "routes", "risks", "nothing"},
	"decimal":   {"point", "comma"},
	"unit":      {"km", "m", "mi", "none"},
	"header":    {"yes", "no"},
	"paths":     {"first", "all"},
	"separator": {"comma", "semicolon", "tab", "bar", "space", "aligned", "none"},
	"parallel":  {"merge", "apart"},
	"confirm":   {"yes", "no"},
}

// Choices lists the answers that an option takes. It is nil for one that takes any text.
func Choices(option string) []string { return choices[option] }

// Allows reports whether an option takes an answer in lower case. A decimal mark may also be given as itself.
func Allows(option, answer string) bool {
	isMark := option == "decimal" && (answer == "." || answer == ",")
	return isMark || choices[option] == nil || slices.Contains(choices[option], answer)
}
