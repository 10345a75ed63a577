package solver

import "github.com/lightfence/lightfence/solver/internal/network"

// qualityChange compares two networks under the request's model. It is nil unless both have power levels and lightpaths.
func qualityChange(before, after *network.Network) *QualityChange {
	was, is := gsnrs(before, nil), gsnrs(after, nil)
	if len(was) == 0 || len(is) == 0 {
		return nil
	}
	return &QualityChange{Before: qualityOf(was), After: qualityOf(is)}
}

func qualityOf(gsnrs []float64) SignalQuality {
	lowest, sum := gsnrs[0], 0.0
	for _, db := range gsnrs {
		lowest = min(lowest, db)
		sum += db
	}
	return SignalQuality{LowestDB: lowest, MeanDB: sum / float64(len(gsnrs))}
}
