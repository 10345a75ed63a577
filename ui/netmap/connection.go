package netmap

import (
	g "maragu.dev/gomponents"

	"github.com/lightfence/lightfence/internal/svg"
	"github.com/lightfence/lightfence/ui/atlas"
)

// connection draws a working lightpath as a whole band, and its backups as broken ones. They are wider than a signal, which may run on them.
func (m *Map) connection(f *atlas.Frame) g.Node {
	width := max(9, min(15, f.Radius*2.2))
	var bands g.Group
	for at, lightpath := range m.scene.Connection {
		bands = append(bands, connectionBand(course(f, m.store.Plan.Lightpaths[lightpath]), width, at > 0))
	}
	return bands
}

func connectionBand(d string, width float64, isBackup bool) g.Node {
	look := svg.Attrs("stroke-width", svg.Num(width), "stroke-opacity", "0.55")
	if isBackup {
		dashes := svg.Num(width*0.7) + " " + svg.Num(width*0.35)
		return lines("backup", strandColours[0], svg.Path(d, look, svg.Attrs("stroke-dasharray", dashes, "stroke-linecap", "butt")))
	}
	return lines("working", choiceColour, svg.Path(d, look))
}

func (m *Map) connectionEntries() []entry {
	if m.scene.Connection == nil {
		return nil
	}
	return []entry{{connectionBand("M5 10H15", 8, false), "Working lightpath"}, {connectionBand("M3 10H17", 8, true), "Backup"}}
}
