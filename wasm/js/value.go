//go:build js && wasm

// Package js makes safejs calls chainable: the first error travels along the chain, to be checked once at its end.
package js

import "github.com/hack-pad/safejs"

// Value is a JavaScript value, or the error that kept it from being reached.
// Its conversions give the zero value for anything of another type.
type Value struct {
	value safejs.Value
	Err   error
}

// Object is an object literal, as an argument.
type Object = map[string]any

// Global is the window, or the worker's scope.
var Global = Value{value: safejs.Global()}

func wrap(value safejs.Value, err error) Value { return Value{value, err} }

func unwrap(arg any) any {
	switch arg := arg.(type) {
	case Value:
		return arg.value
	case []any:
		return unwrapAll(arg)
	case Object:
		object := make(Object, len(arg))
		for name, field := range arg {
			object[name] = unwrap(field)
		}
		return object
	default:
		return arg
	}
}

func unwrapAll(args []any) []any {
	list := make([]any, len(args))
	for i, arg := range args {
		list[i] = unwrap(arg)
	}
	return list
}

// Get reads a property. It goes through Reflect, because Go cannot recover from a getter that throws, as localStorage's may.
func (v Value) Get(name string) Value {
	if v.Err != nil {
		return v
	}
	return wrap(reflect.Call("get", v.value, name))
}

var reflect, _ = safejs.Global().Get("Reflect")

// Call calls a method.
func (v Value) Call(method string, args ...any) Value {
	if v.Err != nil {
		return v
	}
	return wrap(v.value.Call(method, unwrapAll(args)...))
}

// New calls a constructor.
func (v Value) New(args ...any) Value {
	if v.Err != nil {
		return v
	}
	return wrap(v.value.New(unwrapAll(args)...))
}

// Do calls a method that is not expected to fail, and logs the error if it does.
func (v Value) Do(method string, args ...any) {
	if err := v.Call(method, args...).Err; err != nil {
		Global.Get("console").Call("error", method+": "+err.Error())
	}
}

// Set writes a property that is not expected to refuse, and logs the error if it does.
func (v Value) Set(name string, to any) { Value{reflect, v.Err}.Do("set", v, name, to) }

// Is reports whether two values are identical.
func (v Value) Is(w Value) bool { return v.Err == nil && v.value.Equal(w.value) }

// Truthy is JavaScript's idea of true.
func (v Value) Truthy() bool {
	truthy, _ := v.value.Truthy()
	return truthy
}

// String is the value of a string.
func (v Value) String() string {
	if v.value.Type() != safejs.TypeString {
		return ""
	}
	text, _ := v.value.String()
	return text
}

// Float is the value of a number.
func (v Value) Float() float64 {
	if v.value.Type() != safejs.TypeNumber {
		return 0
	}
	x, _ := v.value.Float()
	return x
}

// Int is the whole part of a number.
func (v Value) Int() int { return int(v.Float()) }

// Items lists an array, or anything like one.
func (v Value) Items() []Value {
	items := make([]Value, v.Get("length").Int())
	for i := range items {
		items[i] = wrap(v.value.Index(i))
	}
	return items
}

// Bytes copies a Uint8Array.
func (v Value) Bytes() []byte {
	if !v.Truthy() {
		return nil
	}
	data := make([]byte, v.Get("length").Int())
	n, _ := safejs.CopyBytesToGo(data, v.value)
	return data[:n]
}

// Bytes copies data into a new Uint8Array.
func Bytes(data []byte) Value {
	array := Global.Get("Uint8Array").New(len(data))
	if array.Err == nil {
		_, array.Err = safejs.CopyBytesToJS(array.value, data)
	}
	return array
}
