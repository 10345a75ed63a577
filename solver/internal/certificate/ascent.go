package certificate

// ascentSweeps brings the bound within about a percent of the relaxation's.
const ascentSweeps = 1500

// ascend proposes prices for a part that is too large for a tableau. It is the method of multipliers, with one row's price set at a time.
func ascend(p *part, a *allowance) []guess {
	// A column's share is its value in the relaxation, less a penalty for the weight that the prices leave unpaid.
	// stiffness is what it gains for each unit that they pay.
	share := make([]float64, len(p.weight))
	stiffness := make([]float64, len(p.weight))
	unpaid := make([]float64, len(p.weight))
	for c, weight := range p.weight {
		unpaid[c] = float64(weight)
		stiffness[c] = 1 / float64(max(weight, 1))
	}
	guesses := make([]guess, len(p.rows))

	for sweep := 0; sweep < ascentSweeps && !a.over(); sweep++ {
		for c := range share {
			share[c] = max(share[c], 0) - float64(stiffness[c]*unpaid[c])
		}

		for i, row := range p.rows {
			shortfall := 1.0
			resistance := 0.0
			for _, c := range row {
				shortfall -= max(share[c], 0)
				resistance += stiffness[c]
			}
			a.spend(4 * len(row))

			rise := max(shortfall/resistance, -guesses[i].price)
			if rise == 0 {
				continue
			}
			guesses[i] = guess{int32(i), guesses[i].price + rise}
			for _, c := range row {
				unpaid[c] -= rise
				share[c] += float64(stiffness[c] * rise)
			}
		}
	}
	return guesses
}
