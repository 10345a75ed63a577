// Package shareddata finds the reference data that tests read from the folder
// "shared" beside the checkout. That data is not part of the project.
package shareddata

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Path returns the path of a shared file or folder, such as "instances/rwa-att.json".
// It skips the test if there is none.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	path := filepath.Join(checkout(tb), "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		tb.Skipf("no reference data at ../shared/%s", name)
	}
	return path
}

// checkout is the folder with go.mod. A test runs in its package's folder, and a build with -trimpath knows no source path.
func checkout(tb testing.TB) string {
	tb.Helper()
	for folder := started; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return folder
		}
	}
	tb.Skipf("no checkout, and so no reference data, around %q", started)
	return ""
}

// started is the first working folder, since a test may move to another.
var started, _ = os.Getwd()

// Read returns the bytes of a shared file.
func Read(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(Path(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// Table returns the rows of a shared TSV file, keyed by its header.
func Table(tb testing.TB, name string) []map[string]string {
	tb.Helper()
	lines := strings.Split(strings.TrimSpace(string(Read(tb, name))), "\n")
	header := strings.Split(lines[0], "\t")
	var rows []map[string]string
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			row[header[i]] = cell
		}
		rows = append(rows, row)
	}
	return rows
}
