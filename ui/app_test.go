package ui

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/lightfence/lightfence/internal/slow"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/state/statetest"
	"github.com/lightfence/lightfence/ui/view"
)

var (
	tags      = regexp.MustCompile(`<[^>]*data-on-[^>]*>`)
	listeners = regexp.MustCompile(`data-on-\w+="([^"]*)"`)
	values    = regexp.MustCompile(`<option value="([^"]*)"|type="radio"[^>]* value="([^"]*)"`)
	ids       = regexp.MustCompile(` id="([^"]*)"`)
)

const hostile = `<img src=x>"`

// act does to one of the page's controls what a user could.
func act(a *App, random *rand.Rand) {
	html := a.HTML(RootID)
	controls := tags.FindAllStringIndex(html, -1)
	at := controls[random.IntN(len(controls))]
	tag := html[at[0]:at[1]]
	if strings.Contains(tag, `id="example-`) && !strings.Contains(tag, "six-node") || strings.Contains(tag, `id="challenge"`) {
		return // larger networks only make the test slow
	}
	one := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	e := &view.Event{
		Value: one("", "0", "1", "2", "4", "2.5", "-3", "1 > 2 > 4", "4>6", hostile), Checked: random.IntN(2) == 0,
		Key: one("Enter", "ArrowRight", "ArrowUp", "PageUp", "+", "End"), X: 800 * random.Float64(), Y: 600 * random.Float64(), Pointer: random.IntN(2),
	}
	if strings.HasPrefix(tag, "<select") {
		tag, _, _ = strings.Cut(html[at[0]:], "</select>")
	}
	if offered := values.FindAllStringSubmatch(tag, -1); offered != nil {
		value := offered[random.IntN(len(offered))]
		e.Value = value[1] + value[2]
	}
	refs := listeners.FindAllStringSubmatch(tag, -1)
	a.Handler(refs[random.IntN(len(refs))][1])(e)
}

func TestNoSequenceOfActionsBreaksThePage(t *testing.T) {
	slow.Test(t)
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		host := &statetest.Host{Shared: statetest.Memory{}, Own: statetest.Memory{}}
		a := New(host, state.ParseOptions(state.Address{Query: map[string]string{"example": "six-node"}}), "")
		host.Redraw = func() { a.Draw() }
		host.Redraw()
		for step := range 400 {
			if waiting := host.Waiting(); waiting > 0 && random.IntN(3) > 0 {
				host.Finish(random.IntN(waiting))
			} else if random.IntN(8) == 0 {
				host.Dawdle()
			} else {
				act(a, random)
				a.Printing = step%50 == 0
				a.Draw()
			}
			html, seen := a.HTML(RootID), map[string]bool{}
			if strings.Contains(html, "<img") || strings.Contains(html, " NaN") {
				t.Fatalf("seed %d, step %d: users' markup or NaN in %s", seed, step, html)
			}
			for _, id := range ids.FindAllStringSubmatch(html, -1) {
				if seen[id[1]] {
					t.Fatalf("seed %d, step %d: two elements have the id %q", seed, step, id[1])
				}
				seen[id[1]] = true
			}
		}
	}
}

func TestTheAttackPanelFollowsEditsThatAreNotMeasuredYet(t *testing.T) {
	host := &statetest.Host{Shared: statetest.Memory{}, Own: statetest.Memory{}}
	a := New(host, state.ParseOptions(state.Address{Query: map[string]string{"example": "six-node", "panels": "attack"}}), "")
	host.Redraw = func() { a.Draw() }
	host.Settle()

	for range 2 {
		a.State.Editing.RemoveLightpath(0)
		a.Draw()
	}
	if html := a.HTML(RootID); strings.Contains(html, ">LP2<") || !strings.Contains(html, ">LP4<") {
		t.Errorf("the list is not that of the open plan: %s", html)
	}
}

var (
	markup      = regexp.MustCompile(`<[^>]*>`)
	pluralOfOne = regexp.MustCompile(`[^\d.,]1 (new |other |fresh )?(lightpath|node|link|equalizer|scenario|cut|draw|wavelength|hop|fibre|demand|attack|point|site|other)s\b.{0,20}`)
)

func TestOneOfAnythingIsSingular(t *testing.T) {
	host := &statetest.Host{Shared: statetest.Memory{}, Own: statetest.Memory{}}
	a := New(host, state.ParseOptions(state.Address{Query: map[string]string{"example": "none"}}), "")
	host.Redraw = func() { a.Draw() }
	a.State.Opening.OpenText(`{"format":"lightfence","version":1,"nodes":[{"id":"A"},{"id":"B"}],"links":[{"from":"A","to":"B"}],
		"lightpaths":[{"route":["A","B"],"wavelength":0}]}`)
	host.Settle()
	a.State.Arguing.Open = true
	a.State.Toggle(0)
	a.Printing = true

	for _, panel := range a.State.Options.Panels {
		if panel == state.PanelLearn {
			continue // it has a network of its own
		}
		a.State.Show(panel)
		host.Settle()
		a.State.Explorer.JamWorst()
		host.Settle()
		if found := pluralOfOne.FindAllString(markup.ReplaceAllString(a.HTML(RootID), "|"), -1); found != nil {
			t.Errorf("%s says %q", panel, found)
		}
	}
}

func TestOnATouchScreenNoPanelSaysClick(t *testing.T) {
	a, host := openExample("six-node")
	a.State.Touch = true
	for _, panel := range a.State.Options.Panels {
		a.State.Show(panel)
		host.Settle()
		if text := prose(a.HTML(RootID)); strings.Contains(strings.ToLower(text), "click") {
			t.Errorf("%s says %s", panel, text)
		}
	}
}

func TestThePreviewNamesThePlanThatFilesCouldJoin(t *testing.T) {
	a, host := openExample("six-node")
	example := a.State.Plan.Name
	a.State.Opening.OpenText("route\n1 > 2 > 4\n2 > 4\n")
	host.Settle()

	a.State.Notices[0].Action()
	host.Settle()
	if html := a.HTML(RootID); a.State.Plan.Name == example || !strings.Contains(html, "“"+example+"”</option>") {
		t.Errorf("with %q open, the page is %s", a.State.Plan.Name, prose(html))
	}
}
