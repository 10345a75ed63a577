package ui

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/spell"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/netmap"
	"github.com/lightfence/lightfence/ui/panel"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// previewTrial is what the shown mapping gives: a small map with its counts, or the reason why there is none.
type previewTrial struct {
	preview *state.Preview
	store   *state.Store
	netmap  *netmap.Map
}

func (t previewTrial) Render(v *view.Scope) g.Node {
	trial := &t.preview.Trial
	return h.Div(v.ID(), h.Class("trial"), h.Aria("busy", strconv.FormatBool(t.preview.Running())),
		g.Iff(trial.Plan != nil, func() g.Node { return v.Memo("preview-map", trial.Drawing, t.thumbnail) }),
		h.Div(h.ID("preview-outcome"), h.Class("stack"), h.Role("status"), t.outcome(v)),
		g.Iff(t.preview.Changed(), func() g.Node {
			return control.Buttons(v, control.Button{ID: "preview-over", Label: "Start over", Icon: control.IconUndo, Do: func() {
				t.preview.StartOver()
				t.store.Host.Focus("preview-cancel") // this button goes
			}})
		}),
		panel.Template(v, t.store))
}

func (t previewTrial) thumbnail(v *view.Scope) g.Node {
	trial := &t.preview.Trial
	v.Identity = trial.Drawing
	return h.Div(v.ID(), t.netmap.Thumbnail("Map of the network as it is read", trial.Plan, trial.Drawing))
}

func (t previewTrial) outcome(v *view.Scope) g.Node {
	trial := &t.preview.Trial
	switch {
	case trial.Err != nil:
		return t.failure(v)
	case trial.Plan == nil:
		return control.Hint("Reading…")
	}
	// A topology gets its lightpaths only when it is opened.
	counts := strings.TrimSuffix(state.Counts(trial.Plan), ", 0 lightpaths")
	return g.Group{h.P(h.Strong(g.Text(counts))), caveatList(trial.Caveats)}
}

// gist is the outcome in a few words, for a screen on which the map is out of sight.
func (t previewTrial) gist() string {
	switch trial := &t.preview.Trial; {
	case trial.Plan != nil:
		return spell.Count(len(trial.Plan.Nodes), "node") + "\n" + spell.Count(len(trial.Plan.Links), "link")
	case trial.Err != nil:
		return "No map yet"
	default:
		return ""
	}
}

func (t previewTrial) failure(v *view.Scope) g.Node {
	p := t.preview
	err, culprit := p.Trial.Err, p.Culprit()
	message := control.Sentence(err.Message)

	var visit g.Node
	if culprit != nil && culprit != p.Shown {
		visit = control.Buttons(v, control.Button{Label: "Show " + tableName(culprit), Do: func() { p.Show(slices.Index(p.Tables, culprit)) }})
	}
	switch {
	case err.NeedsNetwork:
		return g.Group{h.P(g.Text(message)), visit}
	case err.Choice == nil:
		return g.Group{h.P(h.Class("fault"), g.Text(message)), visit}
	case culprit != nil && culprit.Doubt == err:
		return g.Group{control.Hint("The map comes once you say what " + tableName(culprit) + " holds."), visit}
	default:
		return g.Group{h.P(g.Text(message)), answerButtons(v, err.Choice, func(value string) { p.Pick(err, value) }), visit}
	}
}
