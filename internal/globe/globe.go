// Package globe measures distances on the Earth.
package globe

import "math"

// Km is the great-circle distance between two points of longitude and latitude, by the haversine formula.
// Its last bits may differ between processors, so round it before it goes into a plan.
func Km(a, b [2]float64) float64 {
	const earthRadius, radian = 6371, math.Pi / 180
	across, along := math.Sin((b[0]-a[0])*radian/2), math.Sin((b[1]-a[1])*radian/2)
	haversine := along*along + math.Cos(a[1]*radian)*math.Cos(b[1]*radian)*across*across
	return 2 * earthRadius * math.Asin(math.Sqrt(min(1, haversine)))
}
