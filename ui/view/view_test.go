package view

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// page is a title around a counter and a memoized footer.
type page struct {
	title, footer  string
	count, footers int
}

func (p *page) render(v *Scope) g.Node {
	return h.Div(v.ID(), g.Text(p.title),
		v.Part("counter", func(v *Scope) g.Node { return h.Button(v.ID(), v.Click(func() { p.count++ }), g.Textf("%d", p.count)) }),
		v.Memo("footer", p.footer, func(v *Scope) g.Node {
			p.footers++
			v.Identity = p.footer
			return h.P(v.ID(), g.Text(p.footer))
		}))
}

func TestOnlyThePartThatChangedIsPatched(t *testing.T) {
	p, screen := &page{title: "A", footer: "x"}, &Screen{}
	for _, step := range []struct {
		name   string
		change func()
		want   []Patch
	}{
		{"first draw", func() {}, []Patch{{"app", `<div id="app">A<button id="counter" data-on-click="counter:0">0</button><p id="footer">x</p></div>`, true}}},
		{"nothing", func() {}, nil},
		{"click", func() { screen.Handler("counter:0")(&Event{}) }, []Patch{{"counter", `<button id="counter" data-on-click="counter:0">1</button>`, false}}},
		{"new identity", func() { p.footer = "y" }, []Patch{{"footer", `<p id="footer">y</p>`, true}}},
		{"parent", func() { p.title = "B" }, []Patch{{"app", `<div id="app">B<button id="counter" data-on-click="counter:0">1</button><p id="footer">y</p></div>`, false}}},
	} {
		step.change()
		if diff := cmp.Diff(step.want, screen.Draw("app", p.render)); diff != "" {
			t.Errorf("%s: %s", step.name, diff)
		}
	}
	if p.footers != 2 {
		t.Errorf("the footer was rendered %d times for two keys", p.footers)
	}
}

func TestUsersTextCannotForgeAPart(t *testing.T) {
	p, screen := &page{title: "\x00footer\x00<b>"}, &Screen{}
	want := "<div id=\"app\">\uFFFDfooter\uFFFD&lt;b&gt;<button id=\"counter\" data-on-click=\"counter:0\">0</button><p id=\"footer\"></p></div>"
	if got := screen.Draw("app", p.render)[0].HTML; got != want {
		t.Errorf("got %q", got)
	}
}

func TestAHandlerThatIsGoneIsNil(t *testing.T) {
	screen := &Screen{}
	screen.Draw("app", (&page{}).render)
	for _, ref := range []string{"", "counter", "counter:1", "counter:-1", "other:0"} {
		if screen.Handler(ref) != nil {
			t.Errorf("%q has a handler", ref)
		}
	}
}
