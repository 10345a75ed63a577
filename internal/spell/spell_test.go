package spell

import "testing"

func TestAmountsHaveSeparatorsAndNoNoise(t *testing.T) {
	for x, want := range map[float64]string{
		0: "0", 999: "999", -999: "-999", 75002: "75,002", -1234567.25: "-1,234,567.25", 0.30000000000000004: "0.3", 0.00001: "0.00001", 1e12: "1,000,000,000,000",
		1e12 + 1: "1,000,000,000,001", 1e9 + 0.001: "1,000,000,000.001",
	} {
		if got := Amount(x); got != want {
			t.Errorf("%v is spelled %q, not %q", x, got, want)
		}
	}
}

func TestASmallDifferenceOfLargeAmountsHasNoNoise(t *testing.T) {
	for amounts, want := range map[[2]float64]string{{75002.1, 75002}: "0.1", {3, 0.25}: "2.75", {1e9, 5}: "999,999,995"} {
		if got := Difference(amounts[0], amounts[1]); got != want {
			t.Errorf("the difference of %v is spelled %q, not %q", amounts, got, want)
		}
	}
}

func TestMoney(t *testing.T) {
	for currency, want := range map[string]string{"": "1,500", "€": "€1,500", "US$": "US$1,500", "EUR": "EUR 1,500", "kr.": "kr. 1,500"} {
		if got := Money(currency, 1500); got != want {
			t.Errorf("Money(%q) = %q, want %q", currency, got, want)
		}
	}
}

func TestMoneyHasWholeCentsAndRoundsNothingAway(t *testing.T) {
	for x, want := range map[float64]string{4000.5: "€4,000.50", 4000.25: "€4,000.25", 0.30000000000000004: "€0.30", 0.125: "€0.125", 4000: "€4,000"} {
		if got := Money("€", x); got != want {
			t.Errorf("Money(%v) = %q, want %q", x, got, want)
		}
	}
	if got := Money("", 1.5); got != "1.5" {
		t.Errorf("without a currency, 1.5 is %q", got)
	}
}
