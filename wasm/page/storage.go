//go:build js && wasm

package page

import (
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/wasm/js"
)

// storage names one of the window's two, which is looked up at each use because even that may be refused.
type storage string

func (*page) Saved() state.Storage { return storage("localStorage") }

func (*page) Tab() state.Storage { return storage("sessionStorage") }

func (s storage) area() js.Value { return window.Get(string(s)) }

func (s storage) Keys() ([]string, error) {
	count := s.area().Get("length")
	keys := make([]string, count.Int())
	for i := range keys {
		keys[i] = s.area().Call("key", i).String()
	}
	return keys, count.Err
}

func (s storage) Get(key string) (string, error) {
	value := s.area().Call("getItem", key)
	return value.String(), value.Err
}

func (s storage) Set(key, value string) error { return s.area().Call("setItem", key, value).Err }

func (s storage) Remove(key string) error { return s.area().Call("removeItem", key).Err }
