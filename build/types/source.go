package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// source gives the types of packages as the compiler saw them, and their comments.
type source struct {
	types.Importer
	files *token.FileSet
	// folders and exports hold each package's source and compiled types, by its import path.
	folders, exports map[string]string
	// comments holds those of each file that has been parsed, by the line of the name that they describe.
	comments map[string]map[int]string
}

// load compiles a package and all that it imports.
func load(path string) (*source, error) {
	list := exec.Command("go", "list", "-export", "-deps", "-f", "{{.ImportPath}}\t{{.Dir}}\t{{.Export}}", path)
	list.Stderr = os.Stderr
	listed, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list %s: %w", path, err)
	}

	s := &source{files: token.NewFileSet(), folders: map[string]string{}, exports: map[string]string{}, comments: map[string]map[int]string{}}
	for line := range strings.Lines(string(listed)) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		s.folders[cells[0]], s.exports[cells[0]] = cells[1], cells[2]
	}
	s.Importer = importer.ForCompiler(s.files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(s.exports[path]) })
	return s, nil
}

// comment returns what stands above a type, a field or a constant, and at the end of its line.
func (s *source) comment(object types.Object) (string, error) {
	position := s.files.Position(object.Pos())
	file := filepath.Join(s.folders[object.Pkg().Path()], filepath.Base(position.Filename))
	if s.comments[file] == nil {
		comments, err := readComments(file)
		if err != nil {
			return "", err
		}
		s.comments[file] = comments
	}
	return s.comments[file][position.Line], nil
}

func readComments(file string) (map[int]string, error) {
	files := token.NewFileSet()
	tree, err := parser.ParseFile(files, file, nil, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}

	comments := map[int]string{}
	keep := func(node ast.Node, above, beside *ast.CommentGroup) {
		line := files.Position(node.Pos()).Line
		comments[line] = cmp.Or(comments[line], strings.TrimSpace(above.Text()+beside.Text()))
	}
	for node := range ast.Preorder(tree) {
		switch node := node.(type) {
		case *ast.GenDecl:
			keep(node, node.Doc, nil)
		case *ast.TypeSpec:
			keep(node, node.Doc, node.Comment)
		case *ast.ValueSpec:
			keep(node, node.Doc, node.Comment)
		case *ast.Field:
			keep(node, node.Doc, node.Comment)
		}
	}
	return comments, nil
}
