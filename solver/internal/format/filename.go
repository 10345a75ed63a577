package format

import (
	"strings"
	"unicode"
)

// FileName turns a plan's name into a file name, without extension, that every system allows.
func FileName(name string) string {
	const maxLength = 60
	words := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
	letters := []rune(strings.Join(words, "-"))
	name = strings.TrimRight(string(letters[:min(len(letters), maxLength)]), "-")
	switch strings.ToLower(strings.TrimRight(name, "0123456789")) {
	case "con", "prn", "aux", "nul", "com", "lpt": // devices on Windows
		return name + "-plan"
	}
	if name == "" {
		return "plan"
	}
	return name
}
