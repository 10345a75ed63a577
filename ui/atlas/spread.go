package atlas

import "math"

// spread moves apart the nodes that would hide each other, such as several sites in one city.
func (f *Frame) spread() {
	const (
		tries       = 40
		goldenAngle = 2.39996
	)
	taken := boxes{}
	for v, home := range f.Points {
		if !f.Drawn(home, home) {
			continue
		}
		for try := range tries {
			sin, cos := math.Sincos(goldenAngle * float64(try))
			reach := 1.5 * f.Radius * math.Sqrt(float64(try))
			at := Point{home.X + reach*cos, home.Y + reach*sin}
			if box := around(at, f.Radius); taken.free(box) {
				taken.add(box)
				f.Points[v] = at
				break
			}
		}
	}
}
