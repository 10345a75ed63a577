package csvtable

import (
	"bytes"
	"encoding/csv"
	"testing"
)

func TestWrite(t *testing.T) {
	for cell, want := range map[string]string{
		"Paris":   "Paris",
		"-3.5":    "-3.5",
		"+1e3":    "+1e3",
		"=1+1":    "'=1+1",
		"-1+1":    "'-1+1",
		"-Inf":    "'-Inf",
		"@SUM(1)": "'@SUM(1)",
		"\t=1":    "\"'\t=1\"",
		"'=1":     "''=1",
		"'s-Hert": "'s-Hert",
		"a;=1":    `"a;=1"`,
		`a "b"`:   `"a ""b"""`,
		"Köln":    "\uFEFFKöln",
	} {
		got := Write([][]string{{cell, "x"}})
		if string(got) != want+",x\n" {
			t.Errorf("%q is written as %q, want %q", cell, got, want)
		}
		row, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(got, []byte("\uFEFF")))).Read()
		if err != nil || Text(row[0]) != cell {
			t.Errorf("%q reads back as %q, %v", cell, row, err)
		}
	}
}
