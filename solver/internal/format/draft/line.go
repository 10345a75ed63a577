package draft

import (
	"math"
	"slices"

	"github.com/lightfence/lightfence/internal/globe"
)

// OnGlobe reports whether a point could be longitude and latitude.
func OnGlobe(point [2]float64) bool { return math.Abs(point[0]) <= 360 && math.Abs(point[1]) <= 90 }

// KmAlong is the length of a line on the globe, or zero if it is not on it. Rounding hides the last bits, in which processors differ.
func KmAlong(points [][2]float64) float64 {
	km := 0.0
	for i, point := range points {
		if !OnGlobe(point) {
			return 0
		}
		if i > 0 {
			km += globe.Km(points[i-1], point)
		}
	}
	return max(math.Round(10*km), 1) / 10
}

// OnDateLine reports whether a point is where a map is cut, at 180°.
func OnDateLine(point [2]float64) bool {
	return math.Abs(math.Abs(point[0])-180) < 0.001 && OnGlobe(point)
}

// Apart is measured along the further axis, which needs no rounding that could differ between processors.
func Apart(a, b [2]float64) float64 { return max(math.Abs(a[0]-b[0]), math.Abs(a[1]-b[1])) }

// gap is zero for two ends that meet, also across the date line.
func gap(a, b [2]float64) float64 {
	if OnDateLine(a) && OnDateLine(b) && math.Abs(a[1]-b[1]) < 0.001 {
		return 0
	}
	return Apart(a, b)
}

// Join chains the parts of a line, in whatever order and direction they come. It bridges gaps up to a size, the smallest first.
func Join(parts [][][2]float64, bridged float64) (lines [][][2]float64) {
	for len(parts) > 0 {
		line := parts[0]
		parts = parts[1:]
		for len(parts) > 0 {
			i, atStart, turned, size := nearestPart(line, parts)
			if size > bridged {
				break
			}

			part := parts[i]
			parts[i] = parts[0]
			parts = parts[1:]
			if turned {
				slices.Reverse(part)
			}
			if atStart {
				line, part = part, line
			}
			line = append(line, part...)
		}
		lines = append(lines, slices.Compact(line))
	}
	return lines
}

// nearestPart finds the part to put at one end of a line, and says whether it must be turned round for that.
func nearestPart(line [][2]float64, parts [][][2]float64) (found int, atStart, turned bool, size float64) {
	const searched = 256 // keeps a shape of very many parts from taking quadratic time
	size = math.Inf(1)
	for i := 0; i < min(len(parts), searched) && size > 0; i++ {
		first, last := parts[i][0], parts[i][len(parts[i])-1]
		start, end := line[0], line[len(line)-1]
		for way, g := range [...]float64{gap(end, first), gap(end, last), gap(start, last), gap(start, first)} {
			if g < size {
				found, atStart, turned, size = i, way >= 2, way%2 == 1, g
			}
		}
	}
	return found, atStart, turned, size
}
