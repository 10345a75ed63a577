//go:build unix

package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

const beTheCommand = "LIGHTFENCE_TEST_AS_COMMAND"

// TestMain lets the test binary stand in for the command. It shows progress
// as on a terminal, which tells a test that the search has begun.
func TestMain(m *testing.M) {
	if os.Getenv(beTheCommand) != "" {
		con := systemConsole()
		con.stderrColumns = 80
		os.Exit(run(context.Background(), os.Args[1:], con))
	}
	os.Exit(m.Run())
}

// startSearch returns a process in the middle of an endless search.
func startSearch(t *testing.T, flags ...string) (process *exec.Cmd, stdout, stderr *bufio.Reader) {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	process = exec.CommandContext(ctx, self, append(append(hardSearch(t), "--time-limit", "none"), flags...)...)
	process.Env = append(os.Environ(), beTheCommand+"=1")
	outPipe, err := process.StdoutPipe()
	must(t, err)
	errPipe, err := process.StderrPipe()
	must(t, err)
	must(t, process.Start())
	stdout, stderr = bufio.NewReader(outPipe), bufio.NewReader(errPipe)
	for progress := ""; !strings.Contains(progress, "Placing"); {
		progress, err = stderr.ReadString('\r')
		must(t, err)
	}
	return process, stdout, stderr
}

func TestCtrlCPrintsTheBestAnswer(t *testing.T) {
	process, stdout, stderr := startSearch(t, "--json")
	must(t, process.Process.Signal(os.Interrupt))
	answer, _ := io.ReadAll(stdout)
	remarks, _ := io.ReadAll(stderr)
	_ = process.Wait()

	got := outcome{t, process.Args, process.ProcessState.ExitCode(), string(answer), string(remarks)}
	got.has(`{"stopped": true, "optimal": false, "target": 2}`).says("interrupted")
	if got.number("maxLAR") > 2 || got.number("lowerBound") >= got.number("cost") {
		t.Errorf("the answer misses its target, or its bound is not below its cost: %s", answer)
	}
}

func TestSecondCtrlCExitsAtOnce(t *testing.T) {
	// The plan overfills the pipe that nobody reads, so the process cannot finish.
	process, stdout, _ := startSearch(t, "-o", "-")
	must(t, process.Process.Signal(os.Interrupt))
	_, err := stdout.Peek(1)
	must(t, err)

	// An interrupt right after the first counts as its echo, so they go on until the process has ended.
	go func() {
		for range time.Tick(interruptEcho / 4) {
			if process.Process.Signal(os.Interrupt) != nil {
				return
			}
		}
	}()
	_ = process.Wait()
	if status := process.ProcessState.ExitCode(); status != exitInterrupted {
		t.Errorf("status %d, want %d", status, exitInterrupted)
	}
}
