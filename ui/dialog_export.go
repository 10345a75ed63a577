package ui

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/lightfence/lightfence/internal/caveat"
	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/control"
	"github.com/lightfence/lightfence/ui/state"
	"github.com/lightfence/lightfence/ui/view"
)

// exportDialog offers the plan, its tables, the map and the report as files.
type exportDialog struct {
	app  *App
	form control.Form
}

func (*exportDialog) Title() string { return "Export" }

func (d *exportDialog) Render(v *view.Scope, done func()) g.Node {
	s := d.app.State.Exports
	file := func(format solver.Format, label string, needsLightpaths bool) control.Button {
		return control.Button{ID: "export-" + string(format), Label: label, Disabled: needsLightpaths && !s.Routed(), Do: func() { done(); s.Export(format, nil) }}
	}
	netMap := d.app.netmap
	figure := func() *state.Figure {
		f := &state.Figure{Name: "map", Title: netMap.Caption(), Notes: s.MapNotes(), Draw: netMap.Figure}
		f.Width, f.Height = netMap.FigureSize(f.Title)
		f.Height += svg.FootnoteHeight(f.Width, f.Notes)
		return f
	}
	prepare := control.Button{ID: "export-figure", Label: "Size and title", Do: func() {
		s.Figure = figure()
		s.Host.Focus("figure-title")
	}}
	picture := func(id, label string, png bool) control.Button {
		return control.Button{ID: id, Label: label, Do: func() {
			done()
			s.ExportPicture("map", figure().File(), png)
		}}
	}
	plan := file(solver.PlanFile, "Plan file", false)
	plan.Class, plan.Icon = "primary", control.IconDownload
	return g.Group{
		exportCaveats(caveat.Of(s.Plan)),
		control.Section("The plan, with its equalizers", control.Buttons(v, plan, file(solver.GraphML, "GraphML", false), file(solver.GML, "GML", false))),
		control.Section("Tables as CSV", control.Buttons(v,
			file(solver.NodesCSV, "Nodes", true), file(solver.LinksCSV, "Links", true), file(solver.LightpathsCSV, "Lightpaths", true))),
		control.Section("Pictures", control.Buttons(v, picture("export-svg", "Map as SVG", false), picture("export-png", "Map as PNG", true), prepare)),
		control.Section("For a manager",
			g.Iff(s.Priced(), func() g.Node { return d.currency(v) }),
			control.Buttons(v, control.Button{ID: "print", Label: "Print a one-page report", Do: func() { done(); d.app.State.Report.Print() }})),
		exportCertificate(v, d.app.State.Certifying, done),
		control.Section("For another solver", control.Buttons(v, file(solver.LP, "Placement model as an LP file", true))),
		control.Section("Lightfence itself",
			g.If(!s.Options.SingleFile, h.P(h.A(h.ID("offline-copy"), h.Href("lightfence.html"), h.Download("lightfence.html"), g.Text("Download the whole app as one file")),
				g.Text(". It works from a disk or a USB stick, with no network."))),
			control.Buttons(v, control.Button{ID: "licences", Label: "Licence notices", Class: "link", Do: s.Host.DownloadLicences})),
	}
}

func (d *exportDialog) currency(v *view.Scope) g.Node {
	const longest = 8
	s := d.app.State
	return control.Pair(d.form.Text(v, control.Text{ID: "currency", Label: "Currency of the costs", Value: s.Settings.Currency, Placeholder: "Optional: €, USD", Set: func(text string) error {
		text = strings.TrimSpace(text)
		if utf8.RuneCountInString(text) > longest || strings.ContainsFunc(text, unicode.IsDigit) {
			return errors.New("enter a sign or a short code, such as € or USD")
		}
		s.Configure(func(c *state.Settings) { c.Currency = text })
		return nil
	}}))
}

func exportCertificate(v *view.Scope, s *state.Certifying, done func()) g.Node {
	offer, available := s.Offer()
	button := control.Button{ID: "export-certificate", Label: "Certificate as a VIPR file", Disabled: !available, Do: func() {
		done()
		s.Export()
	}}
	return control.Section("A proof that anyone can check", control.Buttons(v, button), control.Hint(offer))
}

func exportCaveats(caveats []string) g.Node {
	return g.If(len(caveats) > 0, h.Div(h.ID("export-caveats"), h.Class("doubt"),
		caveatList(caveats),
		control.Hint("The files say so too, except the tables: CSV has no place for a note, so pass this on with them.")))
}
