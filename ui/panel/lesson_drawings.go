package panel

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
)

// These drawings are only ever shown in the page, so the stylesheet gives them their colours.

func drawing(label string, height float64, shapes ...g.Node) g.Node {
	return svg.Picture("chart sketch", label, chartWidth, height, shapes...)
}

func stroke(class, d string) g.Node { return svg.Path(d, g.Attr("class", class)) }

func note(x, y float64, text string) g.Node {
	return svg.Text(x, y, "middle", text, g.Attr("class", "muted"))
}

// spectrum draws the power on five wavelengths, with the jammer's in the middle.
func spectrum(x, base float64, class string, others, jammer float64) g.Node {
	bars := g.Group{stroke("outline", svg.Segment(x-6, base, x+84, base))}
	for i := range 5 {
		height, own := others, class
		if i == 2 {
			height, own = jammer, "jammer"
		}
		bars = append(bars, svg.Rect(x+17*float64(i), base-height, 10, height, g.Attr("class", "power "+own)))
	}
	return bars
}

func gainCompetition() g.Node {
	return drawing("Five wavelengths enter an amplifier. The jammer's leaves stronger, and the other four weaker than they should.", 112,
		spectrum(20, 88, "healthy", 22, 50), note(59, 105, "in"),
		stroke("outline", "M118 64H155M155 42V86L200 64ZM200 64H240"), note(178, 105, "amplifier"),
		spectrum(260, 88, "victim", 11, 82), note(299, 105, "out"))
}

func crosstalk() g.Node {
	return drawing("Three wavelengths run through a fibre. Power leaks from the jammer's into the other two.", 96,
		stroke("outline", "M20 8H340M20 72H340"),
		stroke("beam healthy", "M20 20H130M20 60H130"), stroke("beam victim", "M130 20H340M130 60H340"),
		stroke("beam jammer strong", "M20 40H340"),
		stroke("beam jammer leak", "M110 40L130 22M110 40L130 58M190 40L210 22M190 40L210 58M270 40L290 22M270 40L290 58"),
		note(180, 90, "one fibre"))
}

// passage draws a jamming signal that reaches a node where another lightpath joins it.
func passage(equalizes bool) g.Node {
	label, onward, joiner := "The jamming signal passes the node and harms a lightpath that joins it there.", "beam jammer strong", "beam victim"
	node, name := svg.Circle(180, 40, 15, g.Attr("class", "site")), "node"
	if equalizes {
		label = "The equalizer attenuates the jamming signal, and the lightpath that joins it there is unharmed."
		onward = "beam jammer"
		joiner = "beam healthy"
		node, name = stroke("equalizer", svg.Diamond(180, 40, 21)), "equalizer"
	}
	return drawing(label, 84,
		stroke("beam victim", "M20 28H180"), stroke("beam jammer strong", "M20 40H180"), stroke(onward, "M180 40H340"),
		stroke("beam healthy", "M110 80L175 52"), stroke(joiner, "M180 50H340"),
		node, note(180, 13, name), note(48, 60, "jammer"), note(235, 76, "another lightpath joins"))
}
