package state

import (
	"fmt"
	"slices"
	"strings"
)

// Panel is a section of a tab beside the map. Its value is its name in the URL parameter "panels".
type Panel string

// The panels.
const (
	PanelPlace   Panel = "place"
	PanelAttack  Panel = "attack"
	PanelStress  Panel = "stress"
	PanelCurve   Panel = "tradeoff"
	PanelMethods Panel = "methods"
	PanelGRASP   Panel = "grasp"
	PanelRoutes  Panel = "routes"
	PanelStudy   Panel = "study"
	PanelEdit    Panel = "edit"
	PanelLearn   Panel = "learn"

	PanelCompare  Panel = "compare"
	PanelExercise Panel = "exercise"
	PanelTeach    Panel = "teach"

	PanelWavelengths Panel = "wavelengths"
	PanelPower       Panel = "power"
)

// allPanels has a line for each tab, in the page's order.
var allPanels = []Panel{
	PanelPlace, PanelCurve, PanelCompare,
	PanelAttack, PanelPower, PanelStress,
	PanelEdit, PanelRoutes, PanelWavelengths,
	PanelMethods, PanelGRASP, PanelStudy,
	PanelLearn, PanelExercise, PanelTeach,
}

// Address is how the page was reached.
type Address struct {
	// Base is the URL without its query and fragment, and Fragment what follows the "#".
	Base, Fragment string
	Query          map[string]string
	// Framed is true inside an iframe, and Reloaded if the user reloaded the tab.
	Framed, Reloaded bool
	// SingleFile is true if the page is the one-file edition.
	SingleFile bool
}

// Options are what the address asks of the page.
type Options struct {
	Address
	// Embedded pages show less, and never touch the visitor's storage.
	Embedded bool
	ReadOnly bool
	// AutoSize lets an embedded page take the height of its content.
	AutoSize bool
	// Presenting is the view for a projector.
	Presenting bool
	Panels     []Panel
	// Theme is "light", "dark", or empty to follow the system.
	Theme string

	faults []string
}

// ParseOptions reads the URL parameters. It notes values that it does not know, and goes on without them.
func ParseOptions(address Address) Options {
	on := func(name string) bool {
		value, given := address.Query[name]
		return given && value != "0" && value != "false"
	}
	o := Options{Address: address, Embedded: address.Framed || on("embed"), ReadOnly: on("readonly"), AutoSize: on("autosize")}
	o.Presenting = on("present")

	switch theme := address.Query["theme"]; theme {
	case "light", "dark":
		o.Theme = theme
	case "", "auto":
	default:
		o.faults = append(o.faults, fmt.Sprintf("There is no theme %q. Use light, dark or auto.", theme))
	}

	switch names := address.Query["panels"]; {
	case names == "none":
	case names == "" && o.Embedded:
		o.Panels = []Panel{PanelPlace, PanelAttack, PanelCurve}
	case names == "" || names == "all":
		o.Panels = slices.Clone(allPanels)
	default:
		for name := range strings.SplitSeq(names, ",") {
			o.addPanel(Panel(strings.TrimSpace(name)))
		}
	}
	if o.ReadOnly {
		o.Panels = slices.DeleteFunc(o.Panels, func(p Panel) bool { return p == PanelEdit || p == PanelRoutes || p == PanelLearn || p == PanelTeach })
	}
	return o
}

// Offers reports whether the page has a panel.
func (o *Options) Offers(panel Panel) bool { return slices.Contains(o.Panels, panel) }

func (o *Options) addPanel(panel Panel) {
	if !slices.Contains(allPanels, panel) {
		o.faults = append(o.faults, fmt.Sprintf("There is no panel %q. Use all, none, or some of %v with commas between.", panel, allPanels))
	} else if !o.Offers(panel) {
		o.Panels = append(o.Panels, panel)
	}
}
