package main

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/alecthomas/kong"
)

// seconds is a time limit. Zero stands for none.
type seconds float64

// valueMappers parse the flags that take numbers. The tags "min", "above" and "max" bound a value.
func valueMappers() []kong.Option {
	return []kong.Option{
		kong.KindMapper(reflect.Int, kong.MapperFunc(decodeNumber)),
		kong.KindMapper(reflect.Float64, kong.MapperFunc(decodeNumber)),
		kong.KindMapper(reflect.Uint64, kong.MapperFunc(decodeSeed)),
		kong.TypeMapper(reflect.TypeFor[seconds](), kong.MapperFunc(decodeSeconds)),
	}
}

// popValue takes the next word even if it begins with a dash, so that -1 is refused for its range.
func popValue(ctx *kong.DecodeContext) string {
	if token := ctx.Scan.Pop(); !token.IsEOL() {
		return token.String()
	}
	return ""
}

func decodeNumber(ctx *kong.DecodeContext, target reflect.Value) error {
	text := popValue(ctx)
	value, err := strconv.ParseFloat(text, 64)
	valid, wanted := err == nil && math.Abs(value) <= math.MaxFloat64, "a number"
	if target.CanInt() {
		_, err = strconv.ParseInt(text, 10, 32)
		valid, wanted = err == nil, "a whole number"
	}
	tag := ctx.Value.Tag
	bound := func(name string) float64 {
		limit, _ := tag.GetFloat(name)
		return limit
	}
	switch {
	case tag.Has("above"):
		valid, wanted = valid && value > bound("above"), wanted+" above "+tag.Get("above")
	case tag.Has("max"):
		valid, wanted = valid && value >= bound("min"), wanted+" from "+tag.Get("min")
	default:
		valid, wanted = valid && value >= bound("min"), wanted+", "+tag.Get("min")+" or more"
	}
	if tag.Has("max") {
		valid, wanted = valid && value <= bound("max"), wanted+" up to "+tag.Get("max")
	}
	if !valid {
		return badValue(text, wanted)
	}
	target.Set(reflect.ValueOf(value).Convert(target.Type()))
	return nil
}

func decodeSeed(ctx *kong.DecodeContext, target reflect.Value) error {
	text := popValue(ctx)
	seed, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return badValue(text, "a whole number, 0 or more")
	}
	target.SetUint(seed)
	return nil
}

func decodeSeconds(ctx *kong.DecodeContext, target reflect.Value) error {
	text := popValue(ctx)
	if strings.EqualFold(text, "none") {
		target.SetFloat(0)
		return nil
	}
	limit, err := time.ParseDuration(text)
	if err != nil && strings.Trim(text, "0123456789.") == "" {
		limit, err = time.ParseDuration(text + "s")
	}
	if err != nil || limit < 0 {
		return badValue(text, "a time such as 500ms, 10s or 2m, or none")
	}
	target.SetFloat(limit.Seconds())
	return nil
}

func badValue(text, wanted string) error {
	if text == "" {
		return fmt.Errorf("the value is missing; give %s", wanted)
	}
	return fmt.Errorf("cannot use %q; give %s", text, wanted)
}
