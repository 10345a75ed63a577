package state_test

import (
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/state/statetest"
)

type memory = statetest.Memory

// tab is a store with its host.
type tab struct {
	*state.Store
	host *statetest.Host
}

func openTab(saved memory, address state.Address) *tab {
	host := &statetest.Host{Shared: saved, Own: memory{}}
	store := state.New(host, state.ParseOptions(address))
	host.Redraw = store.Sync
	return &tab{store, host}
}

func (t *tab) settle() *tab {
	t.host.Settle()
	return t
}
