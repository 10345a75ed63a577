package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lightfence/lightfence/solver/internal/format/cell"
	"github.com/lightfence/lightfence/solver/internal/format/column"
	"github.com/lightfence/lightfence/solver/internal/format/draft"
)

// band reads a wavelength's number, a frequency, or slots such as 4-7 and [4, 5, 6, 7]. It is nil if the row has none.
func (r *routeReader) band(row Row, role column.Role) *draft.Band {
	text := row.Cell(r.Column(role))
	if cell.IsEmptyList(text) {
		return nil
	}

	number, _ := cell.SplitUnit(text)
	centre, isNumber := draft.Number(strings.Replace(number, ",", ".", 1))
	if isNumber && centre >= 0 && (r.separator != ',' || !strings.Contains(text, ",")) {
		return &draft.Band{Centre: centre}
	}

	var slots []int
	for _, item := range cell.Split(text) {
		slot, err := strconv.Atoi(item)
		if err != nil {
			r.Notef("A wavelength such as %.40q is no number, and was left out.", text)
			return nil
		}
		slots = append(slots, slot)
	}
	if slots == nil {
		return nil
	}

	// A list with gaps is one wavelength for each hop, which changes on the way.
	first, last := slices.Min(slots), slices.Max(slots)
	isRange := len(slots) == 2 && !cell.IsBracketed(text)
	if !isRange && first != last && last-first+1 != len(slots) {
		return nil
	}
	return draft.Slots(first, last-first+1)
}
