package main

import (
	"cmp"
	"errors"
	"fmt"
	"go/constant"
	"go/types"
	"reflect"
	"regexp"
	"slices"
	"strings"
)

// renamed has the types whose Go name would hide one that TypeScript's users need.
var renamed = map[string]string{"Error": "Failure"}

// widened has the fields that take more than JSON: public/solver/request.js converts them.
var widened = map[string]string{"Request.files": "Iterable<InputFile>", "ScenarioOptions.files": "Iterable<InputFile>"}

// declarer writes a declaration for each named type that it comes across.
type declarer struct {
	*source
	out strings.Builder
	// met holds the types by their name in TypeScript, and waiting those that have no declaration yet.
	met     map[string]*types.Named
	waiting []*types.Named
	err     error
}

// declare describes the JSON of some types of a package, and of all that they hold.
func declare(path string, roots ...string) (string, error) {
	source, err := load(path)
	if err != nil {
		return "", err
	}
	pkg, err := source.Import(path)
	if err != nil {
		return "", err
	}

	d := &declarer{source: source, met: map[string]*types.Named{}}
	for _, name := range roots {
		d.spell(pkg.Scope().Lookup(name).Type())
	}
	for i := 0; i < len(d.waiting); i++ {
		d.declare(d.waiting[i])
	}
	return d.out.String(), d.err
}

func (d *declarer) fail(format string, args ...any) {
	d.err = errors.Join(d.err, fmt.Errorf(format, args...))
}

// spell returns a type as TypeScript writes it.
func (d *declarer) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return d.name(t)
	case *types.Pointer:
		return d.spell(t.Elem())
	case *types.Slice:
		if isBytes(t) {
			return "string"
		}
		return d.spell(t.Elem()) + "[]"
	case *types.Array:
		return "[" + strings.Join(slices.Repeat([]string{d.spell(t.Elem())}, int(t.Len())), ", ") + "]"
	case *types.Map:
		return "{ [key: string]: " + d.spell(t.Elem()) + " }"
	case *types.Struct:
		return d.object("", t)
	case *types.Basic:
		switch {
		case t.Info()&types.IsBoolean != 0:
			return "boolean"
		case t.Info()&types.IsNumeric != 0:
			return "number"
		case t.Info()&types.IsString != 0:
			return "string"
		}
	}
	d.fail("%s has no form in TypeScript; add one to build/types/declare.go", t)
	return "unknown"
}

func isBytes(t types.Type) bool { return types.Identical(t, types.NewSlice(types.Typ[types.Byte])) }

func (d *declarer) name(t *types.Named) string {
	if t.String() == "encoding/json.RawMessage" {
		return "unknown"
	}

	name := cmp.Or(renamed[t.Obj().Name()], t.Obj().Name())
	switch other := d.met[name]; {
	case other == nil:
		d.met[name] = t
		d.waiting = append(d.waiting, t)
	case other != t:
		d.fail("%s and %s would have one name in TypeScript; rename one of them", other, t)
	}
	return name
}

func (d *declarer) declare(t *types.Named) {
	for method := range t.Methods() {
		if method.Name() == "MarshalJSON" || method.Name() == "MarshalText" {
			d.fail("%s writes its own JSON; describe that in build/types/declare.go", t)
		}
	}

	name, comment := d.name(t), d.commentOn(t.Obj())
	if fields, ok := t.Underlying().(*types.Struct); ok {
		fmt.Fprintf(&d.out, "\n%sexport interface %s %s\n", jsDoc(comment, ""), name, d.object(name, fields))
		return
	}

	values, meanings := d.enum(t)
	definition := cmp.Or(strings.Join(values, " | "), d.spell(t.Underlying()))
	fmt.Fprintf(&d.out, "\n%sexport type %s = %s;\n", jsDoc(comment+meanings, ""), name, definition)
}

// enum returns the string constants of a type in the order of their source, and a list of their comments.
func (d *declarer) enum(t *types.Named) (values []string, meanings string) {
	pkg, err := d.Import(t.Obj().Pkg().Path()) // all of it, not only what another package uses
	if err != nil {
		d.fail("%w", err)
		return nil, ""
	}

	var constants []*types.Const
	for _, name := range pkg.Scope().Names() {
		if c, ok := pkg.Scope().Lookup(name).(*types.Const); ok && types.Identical(c.Type(), t) && c.Val().Kind() == constant.String {
			constants = append(constants, c)
		}
	}
	slices.SortStableFunc(constants, func(a, b *types.Const) int {
		return cmp.Compare(d.files.Position(a.Pos()).Line, d.files.Position(b.Pos()).Line)
	})

	for _, c := range constants {
		values = append(values, c.Val().ExactString())
		if comment := d.commentOn(c); comment != "" {
			meanings += "\n- `" + c.Val().ExactString() + "`: " + strings.ReplaceAll(comment, "\n", "\n  ")
		}
	}
	return values, meanings
}

// field is one key of a struct's JSON.
type field struct {
	*types.Var
	key      string
	optional bool
}

// jsonFields lists those of embedded structs too, unless an outer field has their key.
func jsonFields(s *types.Struct) (fields []field) {
	for i := range s.NumFields() {
		v, tag := s.Field(i), reflect.StructTag(s.Tag(i)).Get("json")
		key, options, _ := strings.Cut(tag, ",")
		inner, isStruct := v.Type().Underlying().(*types.Struct)
		switch {
		case v.Embedded() && key == "" && isStruct:
			for _, promoted := range jsonFields(inner) {
				if !slices.ContainsFunc(fields, promoted.sameKey) {
					fields = append(fields, promoted)
				}
			}
		case v.Exported() && tag != "-":
			own := field{Var: v, key: cmp.Or(key, v.Name()), optional: strings.Contains(options, "omit")}
			fields = append(slices.DeleteFunc(fields, own.sameKey), own)
		}
	}
	return fields
}

func (f field) sameKey(other field) bool { return f.key == other.key }

func (d *declarer) object(name string, s *types.Struct) string {
	fields := jsonFields(s)
	var body strings.Builder
	for _, f := range fields {
		key, spelt, comment := f.key, cmp.Or(widened[name+"."+f.key], d.spell(f.Type())), withKeys(d.commentOn(f.Var), fields)
		if _, isPointer := f.Type().(*types.Pointer); f.optional {
			key += "?"
		} else if isPointer {
			spelt += " | null"
		}
		if isBytes(f.Type()) {
			comment += "\nBytes, as base64."
		}
		fmt.Fprintf(&body, "%s  %s: %s;\n", jsDoc(comment, "  "), key, spelt)
	}
	return "{\n" + body.String() + "}"
}

func (d *declarer) commentOn(object types.Object) string {
	comment, err := d.comment(object)
	d.err = errors.Join(d.err, err)
	return comment
}

var word = regexp.MustCompile(`\w+`)

// withKeys has a comment call its struct's fields by their JSON keys, and nil by its effect.
func withKeys(comment string, fields []field) string {
	keys := map[string]string{"nil": "absent"}
	for _, f := range fields {
		if len(f.Name()) > 1 { // "A" is more often the article
			keys[f.Name()] = "`" + f.key + "`"
		}
	}
	return word.ReplaceAllStringFunc(comment, func(w string) string { return cmp.Or(keys[w], w) })
}

func jsDoc(comment, indent string) string {
	comment = strings.ReplaceAll(strings.TrimSpace(comment), "*/", "* /")
	switch {
	case comment == "":
		return ""
	case !strings.Contains(comment, "\n"):
		return indent + "/** " + comment + " */\n"
	}
	return indent + "/**\n" + indent + " * " + strings.ReplaceAll(comment, "\n", "\n"+indent+" * ") + "\n" + indent + " */\n"
}
