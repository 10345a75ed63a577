package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/lightfence/lightfence/internal/intake"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/solver/plan"
)

// standardStream stands for standard input or output where a file's name is expected.
const standardStream = "-"

// inputFlags say where a command's plan comes from.
type inputFlags struct {
	Files   []string `arg:"" optional:"" name:"file" help:"The topology, then any files of demands or routes; - is standard input."`
	Example string   `placeholder:"NAME" help:"Use a built-in network: see \"lightfence examples\"."`
	answerFlags
	// onTop says that the demands are to be added to the lightpaths.
	onTop bool
	// scenarioPaths are further files that the answers may name.
	scenarioPaths []string
}

func (in *inputFlags) check() error {
	if len(in.Files) == 0 && in.Example == "" {
		return errors.New("there is no input; name a file, or try --example nobel-eu")
	}
	if i := slices.Index(in.Files, standardStream); i >= 0 && slices.Contains(in.Files[i+1:], standardStream) {
		return errors.New(`standard input can be read only once; give "-" once`)
	}
	return nil
}

// read returns the solver's account of the input, without printing its warnings.
func (in *inputFlags) read(ctx context.Context, con *console) (*solver.Response, error) {
	if err := in.check(); err != nil {
		return nil, usageError{err}
	}
	answers, err := in.answers(slices.Concat(in.Files, in.scenarioPaths))
	if err != nil {
		return nil, usageError{err}
	}
	req := solver.Request{Task: solver.Read, Routing: solver.RoutingOptions{Add: in.onTop}}
	if in.Example != "" {
		if req.Plan, err = example(ctx, in.Example); err != nil || len(in.Files) == 0 {
			return &solver.Response{Plan: req.Plan, Import: &solver.Import{}}, err
		}
	}
	for i, path := range in.Files {
		file, err := readFile(path, con.stdin)
		if err != nil {
			return nil, err
		}
		file.Answers = answers[i]
		req.Files = append(req.Files, file)
	}
	res, err := solver.Do(ctx, req, nil)
	if failure, ok := errors.AsType[*solver.Error](err); ok {
		return nil, &ambiguousFile{error: err, failure: failure, paths: in.Files}
	}
	if err == nil && in.Example != "" && !res.Import.Added {
		return nil, errors.New("the files hold a network of their own; leave out --example")
	}
	return res, err
}

// load returns the plan that the input holds.
func (in *inputFlags) load(ctx context.Context, con *console) (*plan.Plan, error) {
	res, err := in.read(ctx, con)
	if err != nil {
		return nil, err
	}
	con.note(res.Notes...)
	return res.Plan, nil
}

// example returns a built-in network without its generated lightpaths, so that flags act on it as on a file.
func example(ctx context.Context, name string) (*plan.Plan, error) {
	res, err := solver.Do(ctx, solver.Request{Task: solver.Example, Name: name}, nil)
	if err != nil {
		return nil, err
	}
	p := res.Plan
	if p.Generated.Lightpaths {
		p.Demands = nil
		p.DemandKind = ""
		p.Lightpaths = nil
		p.Generated = plan.Generated{}
	}
	return p, nil
}

func readFile(path string, stdin io.Reader) (solver.File, error) {
	name, source := "standard input", stdin
	if path != standardStream {
		file, err := os.Open(path)
		if err != nil {
			return solver.File{}, unreadable(path, err)
		}
		defer file.Close()
		name, source = path, file
	}
	data, err := io.ReadAll(io.LimitReader(source, intake.MostLoaded))
	if err != nil {
		return solver.File{}, unreadable(name, err)
	}
	return solver.File{Name: name, Data: data}, nil
}

func unreadable(path string, err error) error {
	if info, statErr := os.Stat(path); statErr == nil && info.IsDir() {
		return fmt.Errorf("%s is a folder; name the files in it", path)
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot read %s: %w", path, cause(err))
	}
	if slices.ContainsFunc(solver.Examples(), func(e solver.ExampleInfo) bool { return e.Name == path }) {
		return fmt.Errorf("there is no file %s; for the built-in network, use --example %s", path, path)
	}
	return fmt.Errorf("there is no file %s; check its name and folder", path)
}

// cause strips the system call and the paths from a file error.
func cause(err error) error {
	if inner := errors.Unwrap(err); inner != nil {
		return inner
	}
	return err
}
