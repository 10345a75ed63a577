package ui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/state/statetest"
	"github.com/lightfence/lightfence/ui/view"
)

const pricedPlan = `{"format":"lightfence","version":1,"name":"Row","nodes":[{"id":"A"},{"id":"B","cost":1500},{"id":"C","cost":2500.25},{"id":"D"}],
"lightpaths":[{"route":["A","B","C","D"]},{"route":["A","B"]},{"route":["B","C"]},{"route":["C","D"]},{"route":["D","C"]},{"route":["B","A"]}]}`

// prose is the text of some markup, with single spaces.
func prose(html string) string {
	return strings.Join(strings.Fields(markup.ReplaceAllString(html, " ")), " ")
}

func printed(a *App, host *statetest.Host) string {
	a.State.Report.Print()
	a.Printing = true
	host.Settle()
	return a.HTML("report")
}

func TestTheReportHasTheClaimTheShareAndTheCurrency(t *testing.T) {
	a, host := openExample("six-node")
	a.State.Opening.OpenText(pricedPlan)
	host.Settle()
	a.State.Placing.Solve(func(c *state.Settings) { c.Budget = new(2000.0) })
	if text := prose(printed(a, host)); !strings.Contains(text, "for a cost of 1,500.") {
		t.Errorf("without a currency it says %s", text)
	}

	a.State.Configure(func(c *state.Settings) { c.Currency = "€" })
	text := prose(printed(a, host))
	for _, want := range []string{
		a.State.Headline.Text(), "at a cost of €1,500", "B (€1,500)", "The goal is a budget of €2,000.", "Cost (€)",
		"can hit 50% of the 6 lightpaths, down from 66.7%.", "For a cost of €4,000.25 in all, €2,500.25 more than now", "Every point is proven.",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %s", want, text)
		}
	}

	again := state.New(&statetest.Host{Shared: host.Shared, Own: statetest.Memory{}}, state.ParseOptions(state.Address{}))
	other := again.Host.(*statetest.Host)
	other.Redraw = again.Sync
	if other.Settle(); again.Settings.Currency != "€" {
		t.Errorf("the saved work has the currency %q", again.Settings.Currency)
	}
}

func TestTheNextStepSaysWhereItLeavesACount(t *testing.T) {
	a, host := openExample("six-node")
	a.State.Opening.OpenText(pricedPlan)
	host.Settle()
	a.State.Placing.Solve(func(c *state.Settings) { c.Goal = state.Goal{Budget: new(1.0), ByCount: true} })
	if text := prose(printed(a, host)); !strings.Contains(text, "That takes 2 new equalizers, which is more than the goal allows.") {
		t.Error(text)
	}
}

func TestTheReportsMapIsThePlansWhateverTheScreenShows(t *testing.T) {
	a, host := openExample("six-node")
	a.State.Show(state.PanelAttack)
	a.State.Explorer.JamWorst()
	if html := printed(a, host); !strings.Contains(a.HTML("map"), "jammer-entry") || strings.Contains(html, "jammer-entry") {
		t.Error("the attack is not on the screen alone")
	}
}

// click presses the button that a tag's text matches.
func click(a *App, tag string) {
	a.Handler(listeners.FindStringSubmatch(tag)[1])(&view.Event{})
	a.Draw()
}

func TestEveryExportedFigureNamesItsNetworkAndConditions(t *testing.T) {
	a, host := openExample("six-node")
	s := a.State
	s.Assigning.Assign()
	host.Settle()
	s.SetModel(state.Model{InBand: true})
	s.Placing.Solve(func(c *state.Settings) { c.Scenarios.HoldCuts, c.Cases = true, 1 })
	host.Settle()
	s.Study.Run()

	downloads := regexp.MustCompile(`<button[^>]*(Download [^"]* as SVG|id="export-svg")[^>]*>`)
	for _, panel := range s.Options.Panels {
		s.Show(panel)
		host.Settle()
		for _, tag := range downloads.FindAllString(a.HTML("panel"), -1) {
			click(a, tag)
		}
	}
	click(a, regexp.MustCompile(`<button[^>]*id="export"[^>]*>`).FindString(a.HTML("bar")))
	click(a, downloads.FindString(a.HTML("dialog")))

	held := map[string]bool{"map.svg": true, "trade-off.svg": true, "grasp-progress.svg": true}
	var names []string
	for _, file := range host.Downloads {
		names = append(names, file.Name)
		text := prose(string(file.Data))
		if !strings.Contains(text, "Network: six-node") || !strings.Contains(text, "in-band crosstalk") ||
			strings.Contains(text, "after any single cut") != held[file.Name] || !held[file.Name] && !strings.Contains(text, "n normal operation") {
			t.Errorf("%s says: %s", file.Name, text)
		}
	}
	for _, name := range []string{"map", "trade-off", "grasp-progress", "histogram", "spare-wavelengths", " wavelengths", "table1", "figure5"} {
		if !strings.Contains(fmt.Sprint(names), name) {
			t.Errorf("%s is not among %v", name, names)
		}
	}
}
