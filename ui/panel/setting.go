package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// settingFields draws number fields that are bound to the store's settings.
type settingFields struct {
	v     *view.Scope
	form  *control.Form
	store *state.Store
	// apply is the store's Solve or Configure.
	apply func(func(*state.Settings))
}

// count binds a whole number whose zero stands for the default.
func (f settingFields) count(id, label, byDefault string, most float64, at func(*state.Settings) *int) g.Node {
	return f.number(control.Number{ID: id, Label: label, Placeholder: byDefault, Min: 1, Max: most, Whole: true, Value: control.Given(*at(&f.store.Settings))},
		func(c *state.Settings, x *float64) { *at(c) = int(control.OrZero(x)) })
}

// limit binds a whole number that may be zero, and whose absence stands for the default.
func (f settingFields) limit(id, label, byDefault string, most float64, at func(*state.Settings) **int) g.Node {
	field := control.Number{ID: id, Label: label, Placeholder: byDefault, Max: most, Whole: true}
	if given := *at(&f.store.Settings); given != nil {
		field.Value = new(float64(*given))
	}
	return f.number(field, func(c *state.Settings, x *float64) {
		*at(c) = nil
		if x != nil {
			*at(c) = new(int(*x))
		}
	})
}

// amount binds any positive number whose zero stands for the default.
func (f settingFields) amount(id, label, byDefault string, most float64, at func(*state.Settings) *float64) g.Node {
	return f.number(control.Number{ID: id, Label: label, Placeholder: byDefault, Max: most, Value: control.Given(*at(&f.store.Settings))},
		func(c *state.Settings, x *float64) { *at(c) = control.OrZero(x) })
}

func (f settingFields) wavelengths(id, byDefault string) g.Node {
	return f.count(id, "Wavelengths a fibre", byDefault, 1e6, func(c *state.Settings) *int { return &c.Wavelengths })
}

func (f settingFields) seed(id string) g.Node {
	return f.number(control.Number{ID: id, Label: "Random seed", Max: 1e15, Whole: true, Value: new(float64(f.store.Settings.Seed))},
		func(c *state.Settings, x *float64) {
			c.Seed = 1
			if x != nil {
				c.Seed = uint64(*x)
			}
		})
}

func (f settingFields) number(field control.Number, store func(*state.Settings, *float64)) g.Node {
	field.Set = func(x *float64) error {
		f.apply(func(c *state.Settings) { store(c, x) })
		return nil
	}
	return f.form.Number(f.v, field)
}
