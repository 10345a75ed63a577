package chart

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

func TestAxisTicks(t *testing.T) {
	for _, test := range []struct{ values, want []float64 }{
		{[]float64{0, 17}, []float64{0, 5, 10, 15, 20}},
		{[]float64{37, 80}, []float64{30, 40, 50, 60, 70, 80}},
		{[]float64{3, 4}, []float64{3, 4}},
		{[]float64{7}, []float64{7, 8}},
		{[]float64{0, 2.5}, []float64{0, 0.5, 1, 1.5, 2, 2.5}},
		{nil, []float64{0, 1}},
	} {
		if got := newAxis(test.values, 6).ticks(); !slices.Equal(got, test.want) {
			t.Errorf("ticks for %v = %v, want %v", test.values, got, test.want)
		}
	}
}

func TestFilesAreXMLAndKeepTextAsText(t *testing.T) {
	const name = "<img src=x onerror=alert(1)>\"&"
	c := Chart{Title: name + "\x01", Series: []Series{{Name: name, Points: []Point{{X: 1, Y: 2}, {X: 2, Y: 1, Hollow: true}}}}}
	for kind, picture := range map[string]g.Node{
		"bars":   Bars(c, []string{name, "b"}),
		"curves": Curves(c),
		"table":  Table(c.Title, [][]string{{name, "b"}, {"1"}}, 1),
	} {
		var file struct {
			Texts []string `xml:"g>text"`
		}
		data := svg.File(picture)
		if err := xml.Unmarshal(data, &file); err != nil {
			t.Fatalf("%s: %v", kind, err)
		}
		if !slices.Contains(file.Texts, name) || strings.Contains(string(data), "NaN") {
			t.Errorf("%s: the name is not a text in\n%s", kind, data)
		}
	}
}

func TestBarsAreInProportion(t *testing.T) {
	var file struct {
		Bars []struct {
			Height float64 `xml:"height,attr"`
		} `xml:"g>rect"`
	}
	c := Chart{Series: []Series{{Points: []Point{{Y: 5}, {Y: 10}}}}}
	if err := xml.Unmarshal(svg.File(Bars(c, []string{"a", "b"})), &file); err != nil {
		t.Fatal(err)
	}
	if len(file.Bars) != 2 || file.Bars[1].Height != 2*file.Bars[0].Height || file.Bars[0].Height == 0 {
		t.Errorf("bars of 5 and 10 have the heights %v", file.Bars)
	}
}
