package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/term"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/solver"
)

// console is the user's end of a run. All that it prints is safe for a terminal.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	// stdoutColumns and stderrColumns are the width of a terminal, and zero for a file or a pipe.
	stdoutColumns, stderrColumns int

	json bool
	// notes holds the warnings printed so far, for the JSON object.
	notes []solver.Note
	// writeErr is the first failure to write to stdout.
	writeErr error
}

func systemConsole() *console {
	return &console{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr,
		stdoutColumns: columns(os.Stdout), stderrColumns: columns(os.Stderr),
	}
}

func columns(file *os.File) int {
	if !term.IsTerminal(int(file.Fd())) {
		return 0
	}
	if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}

func (con *console) write(data []byte) {
	if _, err := con.stdout.Write(data); err != nil && con.writeErr == nil {
		con.writeErr = fmt.Errorf("cannot write to standard output: %w", cause(err))
	}
}

// println prints one line of the answer.
func (con *console) println(line string) {
	con.write([]byte(strings.TrimRight(printable(line), " ") + "\n"))
}

// printJSON prints the answer as one object.
func (con *console) printJSON(answer any) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(answer); err != nil {
		return err
	}
	con.write([]byte(escape(encoded.String(), "\n")))
	return nil
}

// printFile copies a file's content to stdout: as it is, unless a terminal would obey it.
func (con *console) printFile(data []byte) {
	if con.stdoutColumns > 0 {
		data = []byte(escape(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n\t"))
	}
	con.write(data)
}

// remark prints a line that is not part of the answer.
func (con *console) remark(line string) {
	fmt.Fprintln(con.stderr, printable(line))
}

// note prints the warnings that have not been printed yet.
func (con *console) note(notes ...solver.Note) {
	for _, note := range notes {
		if !slices.Contains(con.notes, note) {
			con.notes = append(con.notes, note)
			con.remark("warning: " + note.String())
		}
	}
}

// warn prints warnings that leave the answer as it is.
func (con *console) warn(sentences ...string) { con.note(caveat.Notes(caveat.Remark, sentences...)...) }

func (con *console) warnings() []string { return list(caveat.Sentences(con.notes)) }

func (con *console) fail(err error) {
	con.remark("lightfence: " + err.Error())
	if ambiguous, ok := errors.AsType[*ambiguousFile](err); ok {
		for _, line := range ambiguous.remedy() {
			con.remark(line)
		}
	}
	if failure, ok := errors.AsType[*solver.Error](err); ok && failure.Kind == solver.InternalFault {
		con.remark("Nothing is wrong with the input. This is lightfence " + buildVersion() + ".")
	}
}

// printable keeps text on one line, and a terminal from obeying it.
func printable(text string) string { return escape(text, "") }

// escape writes control characters, other than those to keep, in a notation that JSON also reads.
func escape(text, keep string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) && !strings.ContainsRune(keep, r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// shellWord quotes a word of a suggested command line, if it needs it.
func shellWord(word string) string {
	if strings.ContainsAny(word, "$`!") { // which a shell acts on even in double quotes
		return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	if strings.ContainsAny(word, " '\"&|;<>()[]{}*?#") {
		return strconv.Quote(word)
	}
	return word
}
