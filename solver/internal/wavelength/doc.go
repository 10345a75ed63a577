// Package wavelength gives lightpaths their wavelengths. An assignment is a list with one wavelength a lightpath.
//
// # Searches
//
// Fewest starts from the best of first fit, first fit from the longest route down, and the plan's own wavelengths, and takes one
// wavelength away at a time. A lightpath that is left without takes the one whose holders weigh least, and those wait in turn. Each wait
// adds weight, so the hard lightpaths settle. Some routes need more wavelengths than their congestion, and an answer for those is never
// called proven.
//
// AttackAware first moves each lightpath to the free wavelength on which it meets the fewest others. A local search then aims one below
// the best radius. It may pass through clashes, and a segment or clash that no move helps gains weight. It never falls behind the plan's
// own wavelengths, if those fit.
//
// Curve runs AttackAware with the fewest wavelengths, with 10%, 25%, 50%, 100% and 200% to spare, and with the most allowed.
package wavelength
