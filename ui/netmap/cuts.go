package netmap

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/solver"
	"github.com/lightfence/lightfence/ui/atlas"
)

// A grade is how far a cut raises maxLAR. The grades are multiples of the normal maxLAR, so that
// a better placement makes a paler map. They differ by width too, and none is green, which means proven.
var grades = [...]struct {
	class, colour string
	width         float64
}{
	{"fibres", fibreColour, 0.2},
	{"grade-1", "#d9a21b", 0.45},
	{"grade-2", "#e2661c", 0.85},
	{"grade-3", "#a8123e", 1.35},
}

// gradeLimits holds the highest maxLAR of each grade but the last.
func gradeLimits(normal int) [len(grades) - 1]int {
	return [...]int{normal, normal * 4 / 3, normal * 5 / 3}
}

func grade(normal, maxLAR int) int {
	limits := gradeLimits(normal)
	at, _ := slices.BinarySearch(limits[:], maxLAR)
	return at
}

// graded is a line of a grade, where the widest mark has the given size. One whose cut loses lightpaths is broken.
func graded(level int, d string, size float64, loses bool) g.Node {
	width := max(0.7, grades[level].width*size)
	dashes := svg.Attrs("stroke-dasharray", svg.Num(4+width/2)+" "+svg.Num(2+width/3), "stroke-linecap", "butt")
	return lines(grades[level].class, grades[level].colour, svg.Path(d, g.Attr("stroke-width", svg.Num(width)), g.If(loses, dashes)))
}

// linksByCut draws the worst cuts last. A link whose cut is not measured is left faint.
func linksByCut(f *atlas.Frame, table *solver.StressTable) g.Node {
	var whole, broken [len(grades)]strings.Builder
	measured := 0
	for _, cut := range table.Scenarios {
		if cut.Kind != solver.CutScenario {
			continue
		}
		paths := &whole
		if cut.Lost > 0 {
			paths = &broken
		}
		paths[grade(table.MaxLAR, cut.MaxLAR)].WriteString(fibre(f, f.OnLink(cut.Index)))
		measured++
	}

	var untried strings.Builder
	for link := measured; link < len(f.Links); link++ {
		untried.WriteString(fibre(f, f.OnLink(link)))
	}

	size := max(3.5, min(f.Radius*1.3, 6.5))
	drawn := g.Group{g.If(untried.Len() > 0, notTried(untried.String()))}
	for level := range grades {
		drawn = append(drawn,
			g.If(whole[level].Len() > 0, graded(level, whole[level].String(), size, false)),
			g.If(broken[level].Len() > 0, graded(level, broken[level].String(), size, true)))
	}
	return drawn
}

func notTried(d string) g.Node {
	return lines("fibres", fibreColour, svg.Path(d, g.Attr("stroke-dasharray", "1 4")))
}

const swatchLine = "M3 10H17"

// cutEntries gives each grade that is on the map the range of its cuts.
func cutEntries(table *solver.StressTable) (list []entry) {
	var lowest, highest [len(grades)]int
	var found [len(grades)]bool
	loses := false
	for _, cut := range table.Scenarios {
		if cut.Kind != solver.CutScenario {
			continue
		}
		level := grade(table.MaxLAR, cut.MaxLAR)
		if !found[level] || cut.MaxLAR < lowest[level] {
			lowest[level] = cut.MaxLAR
		}
		highest[level] = max(highest[level], cut.MaxLAR)
		found[level] = true
		loses = loses || cut.Lost > 0
	}

	list = append(list, entry{nil, "maxLAR if the link is cut:"})
	for level := range grades {
		text := strconv.Itoa(lowest[level])
		if highest[level] > lowest[level] {
			text += "–" + strconv.Itoa(highest[level])
		}
		if level == 0 {
			text = strconv.Itoa(table.MaxLAR) + " or less"
		}
		if found[level] {
			list = append(list, entry{graded(level, swatchLine, 6, false), text})
		}
	}

	if loses {
		list = append(list, entry{lines("severed", svg.Ink, svg.Path("M1 10h7M12 10h7", svg.Attrs("stroke-width", "3", "stroke-linecap", "butt"))), "Lightpaths are lost"})
	}
	if len(table.Scenarios) < table.Total {
		list = append(list, entry{notTried(swatchLine), "Not tried"})
	}
	return list
}
